import { ExpressionError } from "../common/errors.js";
import { SLOT_BYTES } from "../common/sizes.js";
import { add, countSteps, greatest, type Int, least, multiply, subtract } from "../numbers/int.js";
import type { IntRangeExpr } from "../numbers/range.js";
import { countCodePoints, type Selection, selectCodePoints } from "../text/code-points.js";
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

/** The index of the first item, the step, and the number of items. */
type Slice = Readonly<Record<"first" | "step" | "count", Int>>;

/** By Python's rules. */
function sliceOf(length: Int, start: Bound, stop: Bound, given: Bound): Slice {
  checkStep(given);
  const step = given ?? 1;
  const isForward = step > 0;
  const lowest = isForward ? 0 : -1;
  const highest = add(length, lowest);
  const first = clamp(start, length, lowest, highest) ?? (isForward ? lowest : highest);
  const end = clamp(stop, length, lowest, highest) ?? (isForward ? highest : lowest);
  return { first, step, count: countSteps(first, end, step) };
}

function clamp(bound: Bound, length: Int, lowest: Int, highest: Int): Int | undefined {
  if (bound === null) return undefined;
  return greatest(lowest, least(highest, bound < 0 ? add(bound, length) : bound));
}

/** In a list or a text every index is a number. So is any step that reaches a second item. */
function selectionOf(length: number, start: Bound, stop: Bound, stride: Bound): Selection {
  const { first, step, count } = sliceOf(length, start, stop, stride);
  return { first: first as number, step: count > 1 ? (step as number) : 1, count: count as number };
}

function sliceList(context: Context, list: List, start: Bound, stop: Bound, stride: Bound): List {
  const { first, step, count } = selectionOf(list.items.length, start, stop, stride);
  context.reserve(count * SLOT_BYTES);
  context.charge(count);
  const items = new Array<Known>(count);
  for (let index = 0; index < count; index++)
    items[index] = list.items[first + index * step] as Known;
  return new List(list.type, items);
}

function sliceText(
  context: Context,
  text: string,
  start: Bound,
  stop: Bound,
  stride: Bound,
): string {
  const total = countCodePoints(context, text);
  const selection = selectionOf(total, start, stop, stride);
  context.makeText(selection.count);
  return selectCodePoints(context, text, total, selection);
}

function characterAt(context: Context, text: string, index: Int): string {
  const total = countCodePoints(context, text);
  const first = positionOf(index, total) as number;
  return selectCodePoints(context, text, total, { first, step: 1, count: 1 });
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
        body: (_, { items }, index) => items[positionOf(index, items.length) as number] as Known,
      },
      "(r: range_expr, index: int) -> int": (_, r, index) =>
        r.at(positionOf(index, r.length)) as Int,
      "(s: string, index: int) -> string": characterAt,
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
