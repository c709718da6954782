import type { Regex } from "@org/openjd-expr-regex";
import { Budget, NO_LIMIT } from "../common/budget.js";
import { type DialectRules, PUBLISHED } from "../common/dialect.js";
import type { PathMappingRule } from "../paths/path-mapping.js";
import { type PathSyntax, POSIX } from "../paths/path-syntax.js";
import type { List } from "./value.js";

/** What conversions and built-ins see of an evaluation: its budget, its dialect and its paths. */
export class Context extends Budget {
  pathMappingRules: readonly PathMappingRule[] | "unresolved" | undefined = undefined;
  /** The patterns whose compiling has been charged for. */
  regexes: readonly Regex[] | undefined = undefined;
  /** The same, for text that is not ASCII. */
  wideRegexes: readonly Regex[] | undefined = undefined;
  /** Lists of paths from outside that have been put in the evaluator's format. */
  hostLists: Map<List, List> | undefined = undefined;

  /** The defaults are for converting what a caller hands in, which no expression pays for. */
  constructor(
    operationLimit: number = NO_LIMIT,
    memoryLimit: number = NO_LIMIT,
    public dialect: DialectRules = PUBLISHED,
    public paths: PathSyntax = POSIX,
  ) {
    super(operationLimit, memoryLimit);
  }
}
