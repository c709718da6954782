import { placed, type Span } from "../common/errors.js";
import { noOverload, undefinedCallee } from "../library/call-errors.js";
import type { CallStyle } from "../library/callee.js";
import type { FunctionTable } from "../library/function-table.js";
import type { Body, OverloadSet } from "../library/overload-set.js";
import { INT } from "../types/concrete.js";
import type { ExprType } from "../types/expr-type.js";
import { type Known, sizeOf, typeOf, UNRESOLVED, type Value } from "../values/value.js";
import type { Code } from "./code.js";
import { inferCall } from "./inference.js";
import type { Run } from "./run.js";
import { QUICK_OPERATORS, quickly } from "./small-ints.js";

/**
 * One operator, property, subscript or call in an expression. It remembers the overload that it
 * chose, and chooses again only when the library or the types of the arguments change.
 */
export class CallSite implements Code, Span {
  private a: Code | undefined = undefined;
  private b: Code | undefined = undefined;
  private c: Code | undefined = undefined;
  private d: Code | undefined = undefined;
  private functions: FunctionTable | undefined = undefined;
  private typeA: ExprType | undefined = undefined;
  private typeB: ExprType | undefined = undefined;
  private typeC: ExprType | undefined = undefined;
  private typeD: ExprType | undefined = undefined;
  private body: Body | undefined = undefined;
  /** Which of the `QUICK_OPERATORS` was chosen for two ints, or -1. */
  private quick = -1;

  constructor(
    readonly style: CallStyle,
    /** As it was written: `+`, `stem` or `upper`. */
    readonly name: string,
    readonly start: number,
    readonly end: number,
  ) {}

  /** Gives it the code of its arguments, so that it can be evaluated. */
  taking(a: Code, b?: Code, c?: Code, d?: Code): this {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    return this;
  }

  evaluate(run: Run): Value {
    const mark = run.memory;
    const a = (this.a as Code).evaluate(run);
    if (this.b === undefined) return this.call(run, mark, a);
    const b = this.b.evaluate(run);
    if (this.c !== undefined) {
      return this.call(run, mark, a, b, this.c.evaluate(run), this.d?.evaluate(run));
    }
    if (this.quick >= 0 && typeof a === "number" && typeof b === "number") {
      const result = run.functions === this.functions ? quickly(this.quick, a, b) : undefined;
      if (result !== undefined && run.operations < run.operationLimit) {
        run.operations++;
        return result;
      }
    }
    return this.call(run, mark, a, b);
  }

  /**
   * Calls with up to four arguments, which is all that a built-in takes. `mark` is the count of
   * live bytes before they were made: the call consumes them, and leaves only its result.
   */
  call(run: Run, mark: number, a: Value, b?: Value, c?: Value, d?: Value): Value {
    const isSame =
      run.functions === this.functions &&
      typeOf(a) === this.typeA &&
      (b === undefined || typeOf(b) === this.typeB) &&
      (c === undefined || typeOf(c) === this.typeC) &&
      (d === undefined || typeOf(d) === this.typeD);
    try {
      const body = isSame ? (this.body as Body) : this.choose(run, present(a, b, c, d));
      run.charge(1);
      const result = body(run, a as Known, b as Known, c as Known, d as Known);
      run.hold(mark + sizeOf(result));
      return result;
    } catch (error) {
      throw placed(error, this);
    }
  }

  /** The same for any number of arguments, without the cache. */
  callWith(run: Run, mark: number, args: readonly Value[]): Value {
    try {
      run.exert(args.length * 8);
      const body = this.choose(run, args);
      run.charge(1);
      const result = body(run, ...(args as Known[]));
      run.hold(mark + sizeOf(result));
      return result;
    } catch (error) {
      throw placed(error, this);
    }
  }

  private choose(run: Run, args: readonly Value[]): Body {
    const overloads = run.functions.find(this.style, this.name, args.length);
    if (!overloads) throw undefinedCallee(run.functions, this, args);
    run.observer?.call?.(this, args, run);
    const types = args.map(typeOf);
    if (types.includes(UNRESOLVED)) return inferring(run, this, overloads, args);
    const choice = overloads.choose(types, this.style, run.dialect);
    if (!choice) throw noOverload(this, overloads, args);
    if (run.observer) return choice.body;
    this.functions = run.functions;
    this.body = choice.body;
    this.typeA = types[0];
    if (types.length > 1) this.typeB = types[1];
    if (types.length > 2) this.typeC = types[2];
    if (types.length > 3) this.typeD = types[3];
    const isQuick = this.typeA === INT && this.typeB === INT && choice.overload.isBuiltin;
    this.quick = isQuick ? QUICK_OPERATORS.indexOf(this.name) : -1;
    return choice.body;
  }
}

function present(a: Value, b?: Value, c?: Value, d?: Value): Value[] {
  if (b === undefined) return [a];
  if (c === undefined) return [a, b];
  return d === undefined ? [a, b, c] : [a, b, c, d];
}

/** A body that types the call, for arguments of which at least one is unresolved. */
function inferring(run: Run, site: CallSite, overloads: OverloadSet, args: readonly Value[]): Body {
  return () => inferCall(run, site, overloads, args);
}
