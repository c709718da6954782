import type { Budget } from "../common/budget.js";
import { ExprTypeError } from "../common/errors.js";
import { BIGINT_BYTES, SLOT_BYTES } from "../common/sizes.js";
import { add, type Int } from "../numbers/int.js";
import type { IntRangeExpr } from "../numbers/range.js";
import { isNestedList, LIST_INT, NULLTYPE } from "../types/concrete.js";
import { type ExprType, listOf } from "../types/expr-type.js";
import { type Known, List } from "./value.js";

export const canBeItem = (type: ExprType): boolean => type !== NULLTYPE && !isNestedList(type);

/** The type of a list of such items, if there can be one. */
export function listTypeFor(item: ExprType): ExprType {
  if (item.list && item !== NULLTYPE) return item.list;
  if (canBeItem(item)) return listOf(item);
  throw new ExprTypeError(
    "type-mismatch",
    item === NULLTYPE
      ? "A list cannot hold null. To leave an item out, add [x] if condition else []."
      : "Lists nest two deep at most. flatten() takes one level away.",
  );
}

export const mixedItems = (a: ExprType, b: ExprType): ExprTypeError =>
  new ExprTypeError(
    "type-mismatch",
    `A list cannot hold both ${a} and ${b}. Convert one of them, for example with string().`,
  );

/** Charges for a list of `count` ints that lie between `first` and `last`, and gives their bytes. */
export function chargeInts(budget: Budget, count: Int, first: Int, last: Int): number {
  const small = typeof first === "number" && typeof last === "number";
  const bytes = Number(count) * (small ? SLOT_BYTES : SLOT_BYTES + BIGINT_BYTES);
  budget.reserve(bytes);
  budget.charge(Number(count));
  return bytes;
}

export function expandRange(budget: Budget, range: IntRangeExpr): List<Int> {
  const { runs, length } = range;
  const bytes = chargeInts(budget, length, runs[0]?.first as Int, runs.at(-1)?.last as Int);
  const items = new Array<Int>(Number(length));
  let index = 0;
  for (const { first, last, step } of runs) {
    for (let value = first; value <= last; value = add(value, step)) items[index++] = value;
  }
  return new List(LIST_INT, items, bytes);
}

/** Charges for going through a list or a range, and gives it as a list. */
export function iterate(budget: Budget, source: List | IntRangeExpr): List {
  if (!(source instanceof List)) return expandRange(budget, source);
  budget.charge(source.items.length);
  return source;
}

/** Copies a list's items into `target` from `start` on, and gives the index after them. */
export function copyItems({ items }: List, target: Known[], start: number): number {
  for (let index = 0; index < items.length; index++) target[start + index] = items[index] as Known;
  return start + items.length;
}
