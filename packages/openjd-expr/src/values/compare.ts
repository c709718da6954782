import { Float } from "../numbers/float.js";
import type { Int } from "../numbers/int.js";
import { IntRangeExpr } from "../numbers/range.js";
import { compareText } from "../text/code-points.js";
import { commonType, elementOf, isList, NULLTYPE, RANGE_EXPR } from "../types/concrete.js";
import type { ExprType } from "../types/expr-type.js";
import type { Context } from "./context.js";
import { expandRange } from "./lists.js";
import { readPath } from "./path-values.js";
import { type Known, List, Path } from "./value.js";

/** Section 1.2.5: any two values can be compared for equality. */
export function equal(context: Context, a: Known, b: Known): boolean {
  if (typeof a === "string" && typeof b === "string") {
    if (a.length === b.length) context.exert(a.length >> 5);
    return a === b;
  }
  if (typeof a !== "object" && typeof b !== "object") return a === b;
  if (a instanceof Path) {
    return b instanceof Path ? pathEquals(context, a, b) : equal(context, a.text, b);
  }
  if (a instanceof List) return listEquals(context, a, b);
  if (b instanceof Path || b instanceof List) return equal(context, b, a);
  if (a instanceof IntRangeExpr && b instanceof IntRangeExpr) {
    context.exert(a.runs.length * 2);
    return a.equals(b);
  }
  return isNumber(a) && isNumber(b) ? compare(context, a, b) === 0 : a === b;
}

function pathEquals(context: Context, a: Path, b: Path): boolean {
  const left = readPath(context, a);
  const right = readPath(context, b);
  // POSIX paths have the same parts just if they have the same normal text.
  if (!context.paths.windows && !left.isUri && !right.isUri) return left.text === right.text;
  return compareInTurn(context, left.sortKey, right.sortKey) === 0;
}

const isNumber = (value: Known): boolean =>
  typeof value === "number" || typeof value === "bigint" || value instanceof Float;

function listEquals(context: Context, { items }: List, other: Known): boolean {
  const isRangeOfSameLength = other instanceof IntRangeExpr && other.length === items.length;
  const others = isRangeOfSameLength ? expandRange(context, other) : other;
  if (!(others instanceof List) || others.items.length !== items.length) return false;
  context.charge(items.length);
  for (let index = 0; index < items.length; index++) {
    if (!equal(context, items[index] as Known, others.items[index] as Known)) return false;
  }
  return true;
}

/** Whether `compare` takes values of these types. */
export function canOrder(a: ExprType, b: ExprType): boolean {
  let leaf = commonType(a, b);
  if (leaf === NULLTYPE) return false;
  while (leaf && isList(leaf)) leaf = elementOf(leaf);
  return leaf !== undefined && leaf !== RANGE_EXPR;
}

/** Negative, zero or positive. An int and a float compare exactly, as JavaScript does it. */
export function compare(context: Context, a: Known, b: Known): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  if (typeof a === "string" && typeof b === "string") return compareText(context, a, b);
  if (a instanceof Path && b instanceof Path) {
    return compareInTurn(context, readPath(context, a).sortKey, readPath(context, b).sortKey);
  }
  if (typeof a === "string" || a instanceof Path) return compareText(context, `${a}`, `${b}`);
  if (a instanceof List) return compareInTurn(context, a.items, (b as List).items);
  const left = a instanceof Float ? a.value : (a as Int | boolean);
  const right = b instanceof Float ? b.value : (b as Int | boolean);
  if (left < right) return -1;
  return left > right ? 1 : 0;
}

function compareInTurn(context: Context, a: readonly Known[], b: readonly Known[]): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    context.exert(2);
    const order = compare(context, a[index] as Known, b[index] as Known);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** What a `Set` can tell values of one type apart by. */
export function identityOf(context: Context, value: Known): Int | boolean | string | null {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Float) return value.value;
  if (value instanceof IntRangeExpr) {
    context.exert(value.runs.length * 16);
    return value.runs.map(({ first, last, step }) => `${first} ${last} ${step}`).join();
  }
  const parts = value instanceof List ? value.items : readPath(context, value).sortKey;
  context.exert(parts.length * 16);
  context.reserve(value instanceof List ? value.bytes * 2 : value.text.length * 2);
  return parts.map((part) => withLength(`${identityOf(context, part)}`)).join("");
}

const withLength = (text: string): string => `${text.length}:${text}`;
