import { ExpressionError } from "../common/errors.js";
import { SLOT_BYTES } from "../common/sizes.js";
import { add, countSteps, type Int } from "../numbers/int.js";
import { SHORT_LIST, sortedBy, sortedInts } from "../numbers/sorting.js";
import { mayHavePairs } from "../text/code-points.js";
import { elementOf, LIST_INT, LIST_STRING } from "../types/concrete.js";
import { canOrder, compare, identityOf } from "../values/compare.js";
import type { Context } from "../values/context.js";
import { chargeInts, copyItems, iterate } from "../values/lists.js";
import { type Known, List } from "../values/value.js";
import { about, builtin } from "./declare.js";

/** What a `Set` takes for an entry, with its room to grow. */
const SET_ENTRY_BYTES = 64;
/** V8 hashes a longer string by its length alone, so that such keys are compared one by one. */
const LONGEST_HASHED = 16_383;

function range(context: Context, start: Int, stop: Int, step: Int): List<Int> {
  if (step === 0) throw new ExpressionError("invalid-value", "The step of range() cannot be 0.");
  const count = countSteps(start, stop, step);
  const bytes = chargeInts(context, count, start, stop);
  const items = new Array<Int>(Number(count));
  let value = start;
  for (let index = 0; index < items.length; index++, value = add(value, step)) items[index] = value;
  return new List(LIST_INT, items, bytes);
}

/** Charges for going through a list to make another of the same items. */
function chargeCopy(context: Context, { items }: List): void {
  context.reserve(items.length * SLOT_BYTES);
  context.charge(items.length);
}

export function chargeSort(context: Context, list: List): void {
  const { length } = list.items;
  chargeCopy(context, list);
  context.exert(length * (32 - Math.clz32(length)) * 3);
}

function unique(context: Context, list: List): List {
  context.charge(list.items.length);
  const many = list.items.length > SHORT_LIST ? new Set<unknown>() : undefined;
  const few: unknown[] = [];
  const items: Known[] = [];
  for (const item of list.items) {
    const key = identityOf(context, item);
    const length = typeof key === "string" ? key.length : 0;
    context.exert(
      12 + (length > LONGEST_HASHED ? (length >> 6) * (items.length + 1) : length >> 2),
    );
    if (many ? many.has(key) : few.includes(key)) continue;
    context.reserve(SET_ENTRY_BYTES);
    if (many) many.add(key);
    else few.push(key);
    items.push(item);
  }
  return new List(list.type, items);
}

function sorted(context: Context, { type, items, bytes }: List): readonly Known[] {
  if (type === LIST_INT) return sortedInts(items as readonly Int[]);
  // The engine's own order, by UTF-16 unit, is right if no character takes two.
  const isLongText = type === LIST_STRING && items.length > SHORT_LIST;
  if (isLongText && !items.some((item) => mayHavePairs(context, item as string))) {
    context.exert(Math.ceil((bytes / 32) * Math.log2(items.length)));
    return items.toSorted();
  }
  return sortedBy(items, (a, b) => compare(context, a, b));
}

function flatten(context: Context, { type, items: lists }: List<List>): List {
  let count = 0;
  let bytes = 0;
  for (const list of lists) {
    count += list.items.length;
    bytes += list.itemBytes;
  }
  context.reserve(count * SLOT_BYTES);
  context.charge(lists.length + count);
  const items = new Array<Known>(count);
  let filled = 0;
  for (const list of lists) filled = copyItems(list, items, filled);
  return new List(elementOf(type), items, bytes);
}

export const LISTS = [
  builtin(
    "range",
    about("The ints from `start`, or 0, up to but without `stop`.", "range(0, 10, 4)", "[0, 4, 8]"),
    {
      "(stop: int) -> list[int]": (context, stop) => range(context, 0, stop, 1),
      "(start: int, stop: int) -> list[int]": (context, start, stop) =>
        range(context, start, stop, 1),
      "(start: int, stop: int, step: int) -> list[int]": range,
    },
  ),
  builtin(
    "flatten",
    about(
      "Joins a list of lists into one list. A flat list stays as it is.",
      "flatten([['-l', x] for x in ['a', 'b']])",
      '["-l", "a", "-l", "b"]',
    ),
    {
      "(lists: list[list[T]]) -> list[T]": flatten,
      "(values: list[T]) -> list[T]": iterate,
    },
  ),
  builtin(
    "sorted",
    about(
      "The items in ascending order. Text is ordered by code point.",
      "sorted([10, 9, 2])",
      "[2, 9, 10]",
    ),
    {
      "(values: list[T]) -> list[T]": {
        returns: (list) => (canOrder(list, list) ? list : undefined),
        body(context, list) {
          chargeSort(context, list);
          return new List(list.type, sorted(context, list), list.itemBytes);
        },
      },
    },
  ),
  builtin("reversed", about("The items from last to first.", "reversed([1, 2, 3])", "[3, 2, 1]"), {
    "(values: list[T]) -> list[T]": (context, list) => {
      chargeCopy(context, list);
      return new List(list.type, list.items.toReversed(), list.itemBytes);
    },
  }),
  builtin(
    "unique",
    about("The first of each item, in order.", "unique([3, 1, 3, 2, 1])", "[3, 1, 2]"),
    { "(values: list[T]) -> list[T]": unique },
  ),
  builtin(
    "any",
    about("Whether at least one item is true.", "any([x > 2 for x in [1, 3]])", "true"),
    {
      "(values: list[bool]) -> bool": (context, list) =>
        iterate(context, list).items.includes(true),
    },
  ),
  builtin("all", about("Whether no item is false.", "all([x > 2 for x in [1, 3]])", "false"), {
    "(values: list[bool]) -> bool": (context, list) =>
      !iterate(context, list).items.includes(false),
  }),
];
