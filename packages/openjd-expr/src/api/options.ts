import type { OperationBudget } from "../common/budget.js";
import type { ParseOptions } from "../common/dialect.js";
import type { FunctionLibrary } from "../library/function-library.js";
import type { HostPathFormat } from "../paths/path-syntax.js";
import type { ExprType } from "../types/expr-type.js";
import type { Symbols, SymbolTable } from "../values/symbol-table.js";

/** How to evaluate an expression or a format string. */
export interface EvaluateOptions extends ParseOptions {
  /** The symbols. A `SymbolTable` is faster when it is used more than once. */
  readonly values?: Symbols | SymbolTable | undefined;
  /** The built-ins by default. */
  readonly library?: FunctionLibrary | undefined;
  /** The type to convert the result to. */
  readonly targetType?: ExprType | string | undefined;
  /** This machine's by default, and `POSIX` in a browser. */
  readonly pathFormat?: HostPathFormat | undefined;
  /** Bytes of live values; 100 million by default. */
  readonly memoryLimit?: number | undefined;
  /** 10 million by default. */
  readonly operationLimit?: number | undefined;
  /** A further limit of operations, shared with other evaluations. */
  readonly budget?: OperationBudget | undefined;
}
