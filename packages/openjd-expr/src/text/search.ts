import type { Budget } from "../common/budget.js";
import { unitAt } from "./code-points.js";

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
  if (backwards) return searchBackwards(budget, text, needle);
  budget.exert((text.length >> 3) * (length + 1));
  return (from) => text.indexOf(needle, from);
}

/** `lastIndexOf` is slow to start, and most needles are one character. */
function searchBackwards(budget: Budget, text: string, needle: string): Search {
  const { length } = needle;
  budget.exert((text.length >> 1) * length);
  return (from) => {
    let at = lastOffsetOf(text, needle, from - length + 1);
    while (at >= 0 && length > 1 && !occursAt(text, needle, at))
      at = lastOffsetOf(text, needle, at);
    return at;
  };
}

function occursAt(text: string, needle: string, at: number): boolean {
  const { length } = needle;
  for (let index = 0; index < length; index++) {
    if (unitAt(text, at + index) !== unitAt(needle, index)) return false;
  }
  return true;
}

/** The last offset before `end` that has the first UTF-16 unit of `character`, or -1. */
export function lastOffsetOf(text: string, character: string, end = text.length): number {
  const unit = unitAt(character, 0);
  let at = Math.max(end, 0) - 1;
  while (at >= 0 && unitAt(text, at) !== unit) at--;
  return at;
}

/** `text.split(character)`, which is slow to start, added to the end of `pieces`. */
export function splitInto(pieces: string[], text: string, character: string): string[] {
  let start = 0;
  for (let end = text.indexOf(character); end >= 0; end = text.indexOf(character, start)) {
    pieces.push(text.slice(start, end));
    start = end + 1;
  }
  pieces.push(text.slice(start));
  return pieces;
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
  const unit = (index: number): number => unitAt(needle, backwards ? length - 1 - index : index);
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
      matched = extend(matched, unitAt(text, at));
      if (matched === length) return backwards ? at : at - length + 1;
    }
    return -1;
  };
}
