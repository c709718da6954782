import { ExpressionError } from "../common/errors.js";
import { SLOT_BYTES } from "../common/sizes.js";
import { add, countSteps, greatest, type Int, least, multiply, subtract } from "../numbers/int.js";
import type { IntRangeExpr } from "../numbers/range.js";
import { countCodePoints, selectCodePoints } from "../text/code-points.js";
import { EMPTY_LIST, elementOf, LIST_INT, RANGE_EXPR } from "../types/concrete.js";
import { ExprType, unionOf } from "../types/expr-type.js";
import type { Context } from "../values/context.js";
import { expandRange } from "../values/lists.js";
import { type Known, List, Unresolved, type Value } from "../values/value.js";
import { about, builtin } from "./declare.js";

type Bound = Int | null;

function positionOf(index: Int, length: Int): Int {
  const position = index < 0 ? add(index, length) : index;
  if (position >= 0 && position < length) return position;
  const hint = length > 0 ? `Use one from -${length} to ${subtract(length, 1)}.` : "It is empty.";
  throw new ExpressionError("index-out-of-range", `There is no index ${index}. ${hint}`);
}

function checkStep(step: Value | undefined): undefined {
  if (step !== 0) return;
  throw new ExpressionError("invalid-value", "A slice's step cannot be 0. Leave it out for 1.");
}

/** Python's rules: the index of the first item, the step, and the number of items. */
function sliceOf(
  length: Int,
  start: Bound,
  stop: Bound,
  given: Bound,
): Record<"first" | "step" | "count", Int> {
  checkStep(given);
  const step = given ?? 1;
  const lowest = step > 0 ? 0 : -1;
  const highest = add(length, lowest);
  function clamp(bound: Bound, omitted: Int): Int {
    if (bound === null) return omitted;
    const position = bound < 0 ? add(bound, length) : bound;
    return greatest(lowest, least(highest, position));
  }
  const first = clamp(start, step > 0 ? lowest : highest);
  return { first, step, count: countSteps(first, clamp(stop, step > 0 ? highest : lowest), step) };
}

function sliceList(context: Context, list: List, start: Bound, stop: Bound, stride: Bound): List {
  const { first, step, count } = sliceOf(list.items.length, start, stop, stride);
  context.reserve(Number(count) * SLOT_BYTES);
  context.charge(Number(count));
  const items: Known[] = [];
  for (let at = Number(first); items.length < count; at += Number(step)) {
    items.push(list.items[at] as Known);
  }
  return new List(list.type, items);
}

function sliceText(
  context: Context,
  text: string,
  start: Bound,
  stop: Bound,
  stride: Bound,
): string {
  const { first, step, count } = sliceOf(countCodePoints(context, text), start, stop, stride);
  context.makeText(Number(count));
  return selectCodePoints(context, text, Number(first), Number(step), Number(count));
}

function sliceRange(
  context: Context,
  range: IntRangeExpr,
  start: Bound,
  stop: Bound,
  stride: Bound,
): Known {
  const { first, step, count } = sliceOf(range.length, start, stop, stride);
  if (count === 0) return new List(LIST_INT, []);
  context.exert(Math.min(Number(count), range.runs.length) * 100);
  if (step > 0) {
    const selected = range.select(first, step, count);
    return context.dialect.rangeSlices ? selected : expandRange(context, selected);
  }
  const lowest = add(first, multiply(subtract(count, 1), step));
  const { items, itemBytes } = expandRange(context, range.select(lowest, subtract(0, step), count));
  return new List(LIST_INT, items.toReversed(), itemBytes);
}

const checkSlice = (_: Context, ...args: Value[]): undefined => checkStep(args[3]);

export const SUBSCRIPTS = [
  builtin(
    "__getitem__",
    about(
      "One item or character, or a slice of them. A negative index counts from the end.",
      "'sh010_comp'[:5]",
      "sh010",
    ),
    {
      "(list: list[T], index: int) -> T": {
        returns: (list) => (list === EMPTY_LIST ? ExprType.NORETURN : elementOf(list)),
        body: (_, { items }, index) => items[Number(positionOf(index, items.length))] as Known,
      },
      "(r: range_expr, index: int) -> int": (_, r, index) =>
        r.at(positionOf(index, r.length)) as Int,
      "(s: string, index: int) -> string": (context, s, index) =>
        selectCodePoints(context, s, Number(positionOf(index, countCodePoints(context, s))), 1, 1),
      "(list: list[T], start: int?, stop: int?, step: int?) -> list[T]": {
        check: checkSlice,
        body: sliceList,
      },
      "(r: range_expr, start: int?, stop: int?, step: int?) -> list[int]": {
        check(context, ...args) {
          const step = args[3];
          checkStep(step);
          const mayBeForward = step instanceof Unresolved || ((step as Bound) ?? 1) > 0;
          return context.dialect.rangeSlices && mayBeForward
            ? unionOf([RANGE_EXPR, LIST_INT])
            : undefined;
        },
        // The later dialect may give a range instead, as `check` says.
        body: sliceRange as (...args: Parameters<typeof sliceRange>) => List<Int>,
      },
      "(s: string, start: int?, stop: int?, step: int?) -> string": {
        check: checkSlice,
        body: sliceText,
      },
    },
  ),
];
