import { type Dialect, type DialectRules, rulesOf } from "./dialect.js";
import { invalidArgument } from "./errors.js";
import {
  DEFAULT_MEMORY_LIMIT,
  DEFAULT_OPERATION_LIMIT,
  limitOf,
  OperationBudget,
} from "./evaluator/budget.js";
import { type Code, Run } from "./evaluator/run.js";
import { DEFAULT_FUNCTIONS, FunctionLibrary } from "./library/function-library.js";
import { type HostPathFormat, pathSyntax } from "./paths/path-syntax.js";
import { type ExprType, toType } from "./types/expr-type.js";
import { type ExprValue, targetFor, wrap } from "./values/expr-value.js";
import { type Symbols, SymbolTable } from "./values/symbol-table.js";
import type { Target } from "./values/target.js";
import { SLOT_BYTES, sizeOf } from "./values/value.js";

/** How to read an expression or a format string. */
export interface ParseOptions {
  /** `2026-02` by default. A parsed expression keeps its dialect unless `evaluate` names another. */
  readonly dialect?: Dialect | undefined;
}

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

/** What expressions and format strings have in common: running their code under the options. */
export abstract class Evaluable {
  /** The most bytes that were live at once in the last `evaluate`. */
  peakMemoryUsage = 0;
  /** The operations that the last `evaluate` took. */
  operationCount = 0;
  private lastTargetType: ExprType | string | undefined = undefined;
  private lastTarget: Target | undefined = undefined;

  /** @internal */
  startRun(options: EvaluateOptions, parsedAs: DialectRules): Run {
    const { values, library, targetType, budget } = options;
    const dialect = rulesOf(options.dialect, parsedAs);
    const run = new Run(
      limitOf(options.operationLimit, DEFAULT_OPERATION_LIMIT),
      limitOf(options.memoryLimit, DEFAULT_MEMORY_LIMIT),
      dialect,
      pathSyntax(dialect, options.pathFormat),
    );
    if (values) run.symbols = values instanceof SymbolTable ? values : new SymbolTable(values);
    if (library && !(library instanceof FunctionLibrary)) {
      throw invalidArgument("The library must be a FunctionLibrary.");
    }
    run.functions = library?.functions ?? DEFAULT_FUNCTIONS;
    run.pathMappingRules = library?.pathMappingRules;
    if (targetType !== this.lastTargetType) {
      this.lastTarget = targetType ? targetFor(toType(targetType)) : undefined;
      this.lastTargetType = targetType;
    }
    run.target = this.lastTarget;
    if (budget) {
      if (!(budget instanceof OperationBudget)) {
        throw invalidArgument("The budget must be an OperationBudget.");
      }
      run.operations = budget.operations;
      run.steps = budget.steps;
      const own = options.operationLimit === undefined ? Infinity : run.operationLimit;
      run.operationLimit = Math.min(budget.limit, budget.operations + own);
    }
    return run;
  }

  /** @internal */
  finishRun(run: Run, code: Code, budget: OperationBudget | undefined): ExprValue {
    const before = run.operations;
    try {
      const value = run.target ? run.target.convert(run, code(run)) : code(run);
      run.hold(SLOT_BYTES + sizeOf(value));
      return wrap(value);
    } finally {
      this.peakMemoryUsage = run.peakMemory;
      this.operationCount = run.operations - before;
      if (budget) {
        budget.operations = run.operations;
        budget.steps = run.steps;
      }
    }
  }
}
