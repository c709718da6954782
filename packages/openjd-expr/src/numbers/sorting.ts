import { compareInts, type Int } from "./int.js";

/** Up to this length, moving each item into its place beats the engine's sorts. */
export const SHORT_LIST = 16;

/** A stable sort into a new array. */
export function sortedBy<Item>(
  unsorted: readonly Item[],
  compare: (a: Item, b: Item) => number,
): Item[] {
  if (unsorted.length > SHORT_LIST) return unsorted.toSorted(compare);
  const items = new Array<Item>(unsorted.length);
  for (let end = 0; end < items.length; end++) {
    const item = unsorted[end] as Item;
    let at = end;
    for (; at > 0 && compare(items[at - 1] as Item, item) > 0; at--)
      items[at] = items[at - 1] as Item;
    items[at] = item;
  }
  return items;
}

/** From this length on a typed array, which sorts without calling back, is worth making. */
const LONG_LIST = 64;

function isAscending(ints: readonly Int[]): boolean {
  for (let index = 1; index < ints.length; index++) {
    if (compareInts(ints[index - 1] as Int, ints[index] as Int) > 0) return false;
  }
  return true;
}

/** It gives the same array if that is in order already. */
export function sortedInts(ints: readonly Int[]): readonly Int[] {
  if (isAscending(ints)) return ints;
  if (ints.length < LONG_LIST || ints.some((int) => typeof int === "bigint")) {
    return sortedBy(ints, compareInts);
  }
  const sorted = new Float64Array(ints as readonly number[]).sort();
  return ints.map((_, index) => sorted[index] as number);
}
