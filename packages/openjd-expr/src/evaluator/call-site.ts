import { placed, type Span } from "../errors.js";
import { noOverload, undefinedCallee } from "../library/call-errors.js";
import { type CallStyle, keyOf } from "../library/callee.js";
import type { Body, OverloadSet } from "../library/overload-set.js";
import type { ExprType } from "../types/expr-type.js";
import { type Known, sizeOf, typeOf, Unresolved, type Value } from "../values/value.js";
import { inferCall } from "./inference.js";
import type { Functions, Run } from "./run.js";

/**
 * One operator, property, subscript or call in an expression. It remembers the overload that it
 * chose, and chooses again only when the library or the types of the arguments change.
 */
export class CallSite implements Span {
  private functions: Functions | undefined = undefined;
  private typeA: ExprType | undefined = undefined;
  private typeB: ExprType | undefined = undefined;
  private typeC: ExprType | undefined = undefined;
  private typeD: ExprType | undefined = undefined;
  private body: Body | undefined = undefined;

  constructor(
    readonly style: CallStyle,
    /** As it was written: `+`, `stem` or `upper`. */
    readonly name: string,
    readonly start: number,
    readonly end: number,
  ) {}

  /**
   * Calls with up to four arguments, which is all that a built-in takes. `mark` is the count of
   * live bytes before they were made: the call consumes them, and leaves only its result.
   */
  call(run: Run, mark: number, a: Value, b?: Value, c?: Value, d?: Value): Value {
    if (
      run.functions !== this.functions ||
      typeOf(a) !== this.typeA ||
      (b !== undefined && typeOf(b) !== this.typeB) ||
      (c !== undefined && typeOf(c) !== this.typeC) ||
      (d !== undefined && typeOf(d) !== this.typeD)
    ) {
      const args = b === undefined ? [a] : c === undefined ? [a, b] : [a, b, c];
      if (d !== undefined) args.push(d);
      return this.chooseAndCall(run, mark, args);
    }
    try {
      run.charge(1);
      const result = (this.body as Body)(run, a as Known, b as Known, c as Known, d as Known);
      run.hold(mark + sizeOf(result));
      return result;
    } catch (error) {
      throw placed(error, this);
    }
  }

  chooseAndCall(run: Run, mark: number, args: readonly Value[]): Value {
    try {
      const key = keyOf(this.style, this.name, args.length);
      const overloads = key === undefined ? undefined : run.functions.get(key);
      if (!overloads) throw undefinedCallee(run, this, args);
      run.charge(1);
      run.observer?.call?.(this, args, run);
      const result = args.some(isUnresolved)
        ? inferCall(run, this, overloads, args)
        : this.choose(run, overloads, args)(run, ...(args as Known[]));
      run.hold(mark + sizeOf(result));
      return result;
    } catch (error) {
      throw placed(error, this);
    }
  }

  private choose(run: Run, overloads: OverloadSet, args: readonly Value[]): Body {
    const types = args.map(typeOf);
    const choice = overloads.choose(types, this.style, run.dialect);
    if (!choice) throw noOverload(this, overloads, args);
    if (!run.observer) {
      this.functions = run.functions;
      this.body = choice.body;
      this.typeA = types[0];
      this.typeB = types[1];
      this.typeC = types[2];
      this.typeD = types[3];
    }
    return choice.body;
  }
}

const isUnresolved = (value: Value): boolean => value instanceof Unresolved;
