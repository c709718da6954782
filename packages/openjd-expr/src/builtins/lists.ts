import { ExpressionError } from "../errors.js";
import type { Run } from "../evaluator/run.js";
import { builtin } from "../library/declare.js";
import { elementOf, LIST_INT } from "../types/concrete.js";
import { canOrder, compare, identityOf } from "../values/compare.js";
import { add, countSteps, type Int } from "../values/int.js";
import { chargeInts, iterate } from "../values/lists.js";
import { type Known, List, SLOT_BYTES } from "../values/value.js";

/** What a `Set` takes for an entry. */
const SET_ENTRY_BYTES = 40;
/** V8 hashes a longer string by its length alone, so that such keys are compared one by one. */
const LONGEST_HASHED = 16_383;

function range(run: Run, start: Int, stop: Int, step: Int): List<Int> {
  if (step === 0) throw new ExpressionError("invalid-value", "The step of range() cannot be 0.");
  const count = countSteps(start, stop, step);
  chargeInts(run, count, start, stop);
  const items = new Array<Int>(Number(count));
  let value = start;
  for (let index = 0; index < items.length; index++, value = add(value, step)) items[index] = value;
  return new List(LIST_INT, items);
}

/** Charges for going through a list to make another of the same items. */
function chargeCopy(run: Run, { items }: List): void {
  run.reserve(items.length * SLOT_BYTES);
  run.charge(items.length);
}

export function chargeSort(run: Run, list: List): void {
  const { length } = list.items;
  chargeCopy(run, list);
  run.exert(length * Math.log2(length + 1) * 3);
}

function unique(run: Run, list: List): List {
  run.charge(list.items.length);
  const seen = new Set<unknown>();
  const items = list.items.filter((item) => {
    const key = identityOf(run, item);
    const length = typeof key === "string" ? key.length : 0;
    run.exert(12 + (length > LONGEST_HASHED ? (length / 64) * (seen.size + 1) : length >> 2));
    if (seen.has(key)) return false;
    run.reserve(SET_ENTRY_BYTES);
    seen.add(key);
    return true;
  });
  return new List(list.type, items);
}

export const LISTS = [
  builtin({
    name: "range",
    doc: "The ints from `start`, or 0, up to but without `stop`.",
    example: ["range(0, 10, 4)", "[0, 4, 8]"],
    overloads: {
      "(stop: int) -> list[int]": (run, stop) => range(run, 0, stop, 1),
      "(start: int, stop: int) -> list[int]": (run, start, stop) => range(run, start, stop, 1),
      "(start: int, stop: int, step: int) -> list[int]": range,
    },
  }),
  builtin({
    name: "flatten",
    doc: "Joins a list of lists into one list. A flat list stays as it is.",
    example: ["flatten([['-l', x] for x in ['a', 'b']])", '["-l", "a", "-l", "b"]'],
    overloads: {
      "(lists: list[list[T]]) -> list[T]": (run, lists) => {
        run.charge(lists.items.length);
        for (const list of lists.items) chargeCopy(run, list);
        const items: Known[] = [];
        for (const list of lists.items) for (const item of list.items) items.push(item);
        return new List(elementOf(lists.type), items);
      },
      "(values: list[T]) -> list[T]": iterate,
    },
  }),
  builtin({
    name: "sorted",
    doc: "The items in ascending order. Text is ordered by code point.",
    example: ["sorted([10, 9, 2])", "[2, 9, 10]"],
    overloads: {
      "(values: list[T]) -> list[T]": {
        returns: (list) => (canOrder(list, list) ? list : undefined),
        body(run, list) {
          chargeSort(run, list);
          const items = list.items.toSorted((a, b) => compare(run, a, b));
          return new List(list.type, items, list.itemBytes);
        },
      },
    },
  }),
  builtin({
    name: "reversed",
    doc: "The items from last to first.",
    example: ["reversed([1, 2, 3])", "[3, 2, 1]"],
    overloads: {
      "(values: list[T]) -> list[T]": (run, list) => {
        chargeCopy(run, list);
        return new List(list.type, list.items.toReversed(), list.itemBytes);
      },
    },
  }),
  builtin({
    name: "unique",
    doc: "The first of each item, in order.",
    example: ["unique([3, 1, 3, 2, 1])", "[3, 1, 2]"],
    overloads: { "(values: list[T]) -> list[T]": unique },
  }),
  builtin({
    name: "any",
    doc: "Whether at least one item is true.",
    example: ["any([x > 2 for x in [1, 3]])", "true"],
    overloads: {
      "(values: list[bool]) -> bool": (run, list) => iterate(run, list).items.includes(true),
    },
  }),
  builtin({
    name: "all",
    doc: "Whether no item is false.",
    example: ["all([x > 2 for x in [1, 3]])", "false"],
    overloads: {
      "(values: list[bool]) -> bool": (run, list) => !iterate(run, list).items.includes(false),
    },
  }),
];
