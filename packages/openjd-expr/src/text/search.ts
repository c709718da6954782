import type { Budget } from "../common/budget.js";

/** Up to this length the engine's own search is faster, and its worst case is still small. */
const SHORT_NEEDLE = 16;

/**
 * Gives the offset of the nearest occurrence, or -1. Forwards it starts at `from` or later;
 * backwards it ends at `from` or earlier.
 */
export type Search = (from: number) => number;

/** A search whose calls, over the whole text, take linear time. `needle` is not empty. */
export function searchIn(budget: Budget, text: string, needle: string, backwards = false): Search {
  const { length } = needle;
  if (length > text.length) return () => -1;
  if (length > SHORT_NEEDLE) return knuthMorrisPratt(budget, text, needle, backwards);
  budget.exert((text.length >> 3) * (length + 1));
  if (!backwards) return (from) => text.indexOf(needle, from);
  return (from) => (from < length ? -1 : text.lastIndexOf(needle, from - length));
}

function knuthMorrisPratt(
  budget: Budget,
  text: string,
  needle: string,
  backwards: boolean,
): Search {
  const { length } = needle;
  budget.exert(32 + (text.length + length) * 3);
  budget.reserve(length * 4);
  const unit = (index: number): number => needle.charCodeAt(backwards ? length - 1 - index : index);
  // After a mismatch at index i + 1, `border[i]` units of the needle still match.
  const border = new Int32Array(length);
  function extend(matched: number, code: number): number {
    let kept = matched;
    while (kept > 0 && unit(kept) !== code) kept = border[kept - 1] as number;
    return unit(kept) === code ? kept + 1 : 0;
  }
  for (let index = 1; index < length; index++) {
    border[index] = extend(border[index - 1] as number, unit(index));
  }
  const direction = backwards ? -1 : 1;
  return (from) => {
    let matched = 0;
    for (let at = backwards ? from - 1 : from; at >= 0 && at < text.length; at += direction) {
      matched = extend(matched, text.charCodeAt(at));
      if (matched === length) return backwards ? at : at - length + 1;
    }
    return -1;
  };
}
