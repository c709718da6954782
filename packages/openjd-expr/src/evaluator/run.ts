import type { Regex } from "@org/openjd-expr-regex";
import { type DialectRules, PUBLISHED } from "../dialect.js";
import type { ExpressionError } from "../errors.js";
import type { OverloadSet } from "../library/overload-set.js";
import type { PathMappingRule } from "../paths/path-mapping.js";
import { type PathSyntax, POSIX } from "../paths/path-syntax.js";
import type { Target } from "../values/target.js";
import type { List, Value } from "../values/value.js";
import { Budget, NO_LIMIT } from "./budget.js";
import type { CallSite } from "./call-site.js";

/** An expression, or a part of one, compiled. It leaves its result counted among the live bytes. */
export type Code = (run: Run) => Value;

/** What an evaluation sees of a `FunctionLibrary`. It never changes, so call sites can cache by it. */
export type Functions = ReadonlyMap<string, OverloadSet>;

/** What an evaluation sees of a `SymbolTable`. */
export interface FlatSymbols {
  readonly slots: ReadonlyMap<string, number>;
  readonly keys: readonly string[];
  readonly values: readonly Value[];
}

/** Watches an evaluation, for the editor services. */
export interface Observer {
  /** Sees each call before it is made. */
  call?(site: CallSite, args: readonly Value[], run: Run): void;
  /** Sees each error that is passed over, because it is in a part that may be skipped. */
  suppressed?(error: ExpressionError): void;
}

export const NO_SYMBOLS: FlatSymbols = { slots: new Map(), keys: [], values: [] };
const NO_FUNCTIONS: Functions = new Map();

/** Everything about one evaluation. Compiled code keeps none of it. */
export class Run extends Budget {
  symbols = NO_SYMBOLS;
  functions = NO_FUNCTIONS;
  pathMappingRules: readonly PathMappingRule[] | "unresolved" | undefined = undefined;
  target: Target | undefined = undefined;
  observer: Observer | undefined = undefined;
  /** The values of the loop variables, outermost first. */
  variables: Value[] | undefined = undefined;
  /** The patterns whose compiling has been charged for. */
  regexes: Map<string, Regex> | undefined = undefined;
  /** Lists of paths from outside that have been put in the evaluator's format. */
  hostLists: Map<List, List> | undefined = undefined;

  constructor(
    operationLimit: number,
    memoryLimit: number,
    readonly dialect: DialectRules,
    readonly paths: PathSyntax,
  ) {
    super(operationLimit, memoryLimit);
  }

  /** For converting what a caller hands in, which no expression pays for. */
  static unlimited(): Run {
    return new Run(NO_LIMIT, NO_LIMIT, PUBLISHED, POSIX);
  }
}
