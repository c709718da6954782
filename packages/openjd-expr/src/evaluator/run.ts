import type { DialectRules } from "../common/dialect.js";
import type { ExpressionError, Span } from "../common/errors.js";
import { SLOT_BYTES } from "../common/sizes.js";
import type { Callee } from "../library/callee.js";
import { FunctionTable } from "../library/function-table.js";
import { type HostPathFormat, pathSyntax } from "../paths/path-syntax.js";
import { Context } from "../values/context.js";
import type { Target } from "../values/target.js";
import { sizeOf, type Value } from "../values/value.js";

/** What an evaluation sees of a `SymbolTable`. */
export interface FlatSymbols {
  readonly slots: ReadonlyMap<string, number>;
  readonly keys: readonly string[];
  readonly values: readonly Value[];
}

/** Watches an evaluation, for the editor services. */
export interface Observer {
  /** Sees each call before it is made. */
  call?(site: Callee & Span, args: readonly Value[], run: Run): void;
  /** Sees each error that is passed over, because it is in a part that may be skipped. */
  suppressed?(error: ExpressionError): void;
}

export const NO_SYMBOLS: FlatSymbols = { slots: new Map(), keys: [], values: [] };
const NO_FUNCTIONS = new FunctionTable();

/** Everything about one evaluation. Compiled code keeps none of it. */
export class Run extends Context {
  isBusy = false;
  /** The option that `paths` was chosen by. */
  pathFormat: HostPathFormat | undefined = "POSIX";
  symbols = NO_SYMBOLS;
  functions = NO_FUNCTIONS;
  target: Target | undefined = undefined;
  observer: Observer | undefined = undefined;
  /** The values of the loop variables, outermost first. */
  variables: Value[] | undefined = undefined;
  /** In a long chain, the value so far. */
  carried: Value = null;

  setFormat(dialect: DialectRules, pathFormat: HostPathFormat | undefined): void {
    this.paths = pathSyntax(dialect, pathFormat);
    this.dialect = dialect;
    this.pathFormat = pathFormat;
  }

  /** Runs a whole expression or format string, and converts its value to the target type. */
  resultOf(code: { evaluate(run: Run): Value }): Value {
    const { target } = this;
    const natural = code.evaluate(this);
    const value = target === undefined ? natural : target.convert(this, natural);
    this.hold(SLOT_BYTES + sizeOf(value));
    return value;
  }

  /** Forgets the evaluation, so that nothing of it stays alive or reaches the next one. */
  clear(): void {
    this.isBusy = false;
    this.operations = 0;
    this.steps = 0;
    this.memory = 0;
    this.peakMemory = 0;
    this.symbols = NO_SYMBOLS;
    this.pathMappingRules = undefined;
    this.observer = undefined;
    this.variables = undefined;
    this.carried = null;
    this.regexes = undefined;
    this.wideRegexes = undefined;
    this.hostLists = undefined;
  }
}
