import { Budget, NO_LIMIT } from "../common/budget.js";
import { ExprTypeError, invalidArgument, quoted, shortened } from "../common/errors.js";
import { hasMethods } from "../common/other-copy.js";
import { INSPECT } from "../common/printing.js";
import { Float, float, parseFloat64 } from "../numbers/float.js";
import { fitsInt64, type Int, int64, intFromNumber, narrow } from "../numbers/int.js";
import { IntRangeExpr } from "../numbers/range.js";
import { isRangeLike, type NumberProgressions, type RangeLike } from "../numbers/range-like.js";
import { concreteTypesOf, FLOAT, isList, PATH, RANGE_EXPR } from "../types/concrete.js";
import { ExprType, toType } from "../types/expr-type.js";
import { Context } from "./context.js";
import { listOfItems } from "./convert.js";
import { display } from "./display.js";
import { listTypeFor } from "./lists.js";
import { Target } from "./target.js";
import { type Known, List, Path, typeOf, Unresolved, type Value } from "./value.js";

/** What an `ExprValue` can be made from. A whole number or a bigint is an int. */
export type ExprInput =
  | null
  | boolean
  | number
  | bigint
  | string
  | IntRangeExpr
  | NumberProgressions
  | ExprValue
  | readonly ExprInput[];

/** A value in plain JavaScript. A path is a string, and an int past 2^53 is a bigint. */
export type ExprItem = null | boolean | number | bigint | string | IntRangeExpr | ExprItem[];

/** A value as JSON holds it. A path and a range are text, and so is an int past 2^53. */
export type ExprJson = null | boolean | number | string | ExprJson[];

/** Stands for the type when the constructor is handed one of the evaluator's own values. */
const AS_IT_IS = {} as ExprType;

/** An immutable value of the expression language, with its type. */
export class ExprValue {
  /** @internal */
  readonly value: Value;

  /** The type is inferred, or the value is converted to `type`, lists item by item. */
  constructor(value: ExprInput, type?: ExprType | string) {
    this.value = type === AS_IT_IS ? (value as Value) : fromArguments(value, type);
  }

  /** The null value. */
  static null(): ExprValue {
    return wrap(null);
  }

  /** A placeholder for a value of this type that is not known yet. */
  static unresolved(type: ExprType | string = ExprType.ANY): ExprValue {
    const constraint = new ExprType("UNRESOLVED", [toType(type)]).typeParams[0] as ExprType;
    return wrap(new Unresolved(concreteTypesOf(constraint), constraint));
  }

  /** A float, even from a whole number. It prints as `text` for as long as it is only copied. */
  static fromFloat(value: number, text?: string): ExprValue {
    if (typeof value !== "number") throw invalidArgument("fromFloat() takes a number.");
    if (text === undefined) return wrap(float(value));
    const kept = parseFloat64(String(text));
    if (kept?.value === value) return wrap(kept);
    throw invalidArgument(`${quoted(String(text))} is not a way to write ${value}.`);
  }

  /** The value's type; `unresolved[T]` for a placeholder. */
  get type(): ExprType {
    const { value } = this;
    if (value instanceof Unresolved) return new ExprType("UNRESOLVED", [value.constraint]);
    return typeOf(value);
  }

  /** Whether this is null. */
  get isNull(): boolean {
    return this.value === null;
  }

  /** Whether this is a placeholder, which has a type and no value. */
  get isUnresolved(): boolean {
    return this.value instanceof Unresolved;
  }

  /** The value in plain JavaScript. An unresolved value has none, and throws. */
  item(): ExprItem {
    if (!(this.value instanceof Unresolved)) return toItem(this.value);
    throw new ExprTypeError("type-mismatch", `An ${this.type} has no value yet.`);
  }

  /** The items of a list. Any other value throws. */
  toExprValueList(): ExprValue[] {
    if (this.value instanceof List) return this.value.items.map(wrap);
    throw new ExprTypeError("type-mismatch", `Expected a list, but this is ${this.type}.`);
  }

  /** The text that `string()` gives: `true`, `null`, a float as it was written, a list as JSON. */
  toString(): string {
    const { value } = this;
    if (typeof value === "string") return value;
    if (value instanceof Unresolved) return `<${this.type}>`;
    return value instanceof List ? display(new Budget(NO_LIMIT, MAX_TEXT), value) : `${value}`;
  }

  /** What `item()` gives, but with text for a range, an int past 2^53 and a placeholder. */
  toJSON(): ExprJson {
    return this.value instanceof Unresolved ? this.toString() : toJson(this.value);
  }

  /** @internal */
  [INSPECT](): string {
    return shortened(this.repr().replace(/^new /, ""), LONGEST_INSPECTED);
  }

  /** JavaScript that makes this value again, such as `new ExprValue("3.140", "float")`. */
  repr(): string {
    const { value, type } = this;
    if (value instanceof Unresolved) return `ExprValue.unresolved("${value.constraint}")`;
    const inferred = ![FLOAT, PATH, RANGE_EXPR].includes(type) && !isList(type);
    if (inferred || (value instanceof Float && !value.text && !Number.isInteger(value.value))) {
      return `new ExprValue(${sourceOf(value instanceof Float ? value.value : value)})`;
    }
    return `new ExprValue(${sourceOf(value)}, "${type}")`;
  }
}

/** Room for the JSON of any list that fits the default memory limit, unless it is all escapes. */
const MAX_TEXT = 200_000_000;

const LONGEST_INSPECTED = 10_000;

export const wrap = (value: Value): ExprValue => new ExprValue(value as ExprInput, AS_IT_IS);

const targets: (Target | undefined)[] = [];

export function targetFor(type: ExprType): Target {
  if (type.id < 0) return new Target(type);
  targets[type.id] ??= new Target(type);
  return targets[type.id] as Target;
}

function fromArguments(input: ExprInput, type: ExprType | string | undefined): Value {
  return fromInput(input, type === undefined ? undefined : targetFor(toType(type)));
}

export function fromInput(input: ExprInput, target?: Target, depth = 0): Value {
  const value = Array.isArray(input)
    ? fromArray(input, target?.items, depth)
    : fromScalar(input, target !== undefined);
  return target && target.type !== typeOf(value) ? target.convert(new Context(), value) : value;
}

function fromArray(inputs: readonly ExprInput[], target: Target | undefined, depth: number): List {
  // Checked on the way down, since an array may contain itself.
  if (depth > 1) listTypeFor(ExprType.LIST_LIST_INT);
  const items = Array.from(inputs, (input) => fromInput(input, target, depth + 1));
  if (items.some((item) => item instanceof Unresolved)) {
    throw invalidArgument('A list cannot hold a placeholder. Use ExprValue.unresolved("list[T]").');
  }
  return listOfItems(new Context(), items as Known[]);
}

function fromScalar(input: unknown, willConvert: boolean): Value {
  if (typeof input === "string" || typeof input === "boolean" || input === null) return input;
  if (typeof input === "number") {
    if (Number.isSafeInteger(input)) return input + 0;
    const isInt = Number.isInteger(input) && (!willConvert || fitsInt64(BigInt(input)));
    return isInt ? intFromNumber(input) : float(input);
  }
  if (typeof input === "bigint") return int64(narrow(input));
  if (input instanceof ExprValue) return input.value;
  if (input instanceof IntRangeExpr) return input;
  if (isRangeLike(input)) return fromOtherRange(input);
  if (hasMethods(input, "item", "toExprValueList")) return fromOtherValue(input as ExprValue);
  throw invalidArgument(`This ${typeof input} is no value. See the type ExprInput.`);
}

/** A contiguous chunk of another copy keeps its way of printing, as in `5-5`. */
function fromOtherRange(input: RangeLike): IntRangeExpr {
  const range = IntRangeExpr.from(input);
  const [first, last] = [range.at(0), range.at(-1)] as [Int, Int];
  const isChunk = "runs" in input && String(input) === `${first}-${last}`;
  return isChunk ? IntRangeExpr.contiguous(first, last) : range;
}

/** Carries over the `ExprValue` of another installed copy, through its public members. */
function fromOtherValue(other: ExprValue): Value {
  const type = toType(other.type);
  if (other.isUnresolved) return ExprValue.unresolved(type).value;
  if (isList(type)) return new List(type, other.toExprValueList().map(fromOtherValue) as Known[]);
  if (type === FLOAT) return parseFloat64(String(other)) as Float;
  return type === PATH ? new Path(String(other)) : fromScalar(other.item(), false);
}

function toJson(value: Known): ExprJson {
  if (value instanceof List) return value.items.map(toJson);
  if (value instanceof Float) return value.value;
  const isText = typeof value === "bigint" || (typeof value === "object" && value !== null);
  return isText ? `${value}` : value;
}

function toItem(value: Known): ExprItem {
  if (value instanceof List) return value.items.map(toItem);
  if (value instanceof Float) return value.value;
  return value instanceof Path ? value.text : value;
}

function sourceOf(value: Known): string {
  if (value instanceof List) return `[${value.items.map(sourceOf).join(", ")}]`;
  if (typeof value === "bigint") return `${value}n`;
  return JSON.stringify(typeof value === "object" && value !== null ? `${value}` : value);
}
