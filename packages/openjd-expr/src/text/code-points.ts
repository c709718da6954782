// Strings as Python sees them: sequences of code points.
import type { Budget } from "../common/budget.js";

/**
 * `text.charCodeAt(at)`, for loops. V8 stores strings in many forms, and once a place in the code
 * has met five of them it looks the method up anew for each character, which takes five times as long.
 */
export function unitAt(text: string, at: number): number {
  return String.prototype.charCodeAt.call(text, at);
}

/** `text.codePointAt(at)`, for loops. `at` is within the text. */
export function codePointAt(text: string, at: number): number {
  const unit = unitAt(text, at);
  return unit < 0xd800 ? unit : (text.codePointAt(at) as number);
}

/** The character that ends at `end`, which is not 0. */
export function codePointBefore(text: string, end: number): number {
  const unit = unitAt(text, end - 1);
  const isPair = isSecondHalf(unit) && end > 1 && isFirstHalf(unitAt(text, end - 2));
  return isPair ? codePointAt(text, end - 2) : unit;
}

const isFirstHalf = (unit: number): boolean => (unit & 0xfc00) === 0xd800;
const isSecondHalf = (unit: number): boolean => (unit & 0xfc00) === 0xdc00;

export function unitsOf(code: number): number {
  return code > 0xffff ? 2 : 1;
}

const FIRST_HALF = /[\ud800-\udbff]/;
const BEYOND_ASCII = /[\x80-\uffff]/;

/** Up to this length a loop is quicker than starting a regex. */
const SHORT_TEXT = 12;

function isBelow(text: string, length: number, limit: number): boolean {
  for (let at = 0; at < length; at++) if (unitAt(text, at) >= limit) return false;
  return true;
}

/** Whether any character may take two UTF-16 units. If none does, offsets are indexes. */
export function mayHavePairs(budget: Budget, text: string): boolean {
  const { length } = text;
  if (length <= SHORT_TEXT) return !isBelow(text, length, 0xd800);
  budget.exert(length >> 4);
  return FIRST_HALF.test(text);
}

export function isAscii(budget: Budget, text: string): boolean {
  const { length } = text;
  if (length <= SHORT_TEXT) return isBelow(text, length, 0x80);
  budget.exert(length >> 4);
  return !BEYOND_ASCII.test(text);
}

export function countCodePoints(budget: Budget, text: string): number {
  const { length } = text;
  if (!mayHavePairs(budget, text)) return length;
  budget.exert(length >> 1);
  let count = length;
  for (let at = 1; at < length; at++) {
    if (isSecondHalf(unitAt(text, at)) && isFirstHalf(unitAt(text, at - 1))) count--;
  }
  return count;
}

/** The offset that lies `count` characters after `from`, or before it if that is negative. */
function moveBy(text: string, from: number, count: number): number {
  let at = from;
  for (let left = count; left > 0; left--) at += unitsOf(codePointAt(text, at));
  for (let left = count; left < 0; left++) at -= unitsOf(codePointBefore(text, at));
  return at;
}

/** Characters by their indexes, all of which exist: `count` of them from `first` on, `step` apart. */
export interface Selection {
  readonly first: number;
  readonly step: number;
  readonly count: number;
}

/** A call takes this many arguments safely. */
const MAX_ARGUMENTS = 4096;

/** `total` is the number of characters in the text. */
export function selectCodePoints(
  budget: Budget,
  text: string,
  total: number,
  { first, step, count }: Selection,
): string {
  const { length } = text;
  if (count === 0) return "";
  if (step === 1 && total === length) return text.slice(first, first + count);
  budget.exert((length >> 1) + count * 3);
  let at = first * 2 < total ? moveBy(text, 0, first) : moveBy(text, length, first - total);
  if (step === 1) return text.slice(at, moveBy(text, at, count));
  budget.reserve(count * 4);
  let result = "";
  let units: number[] = [];
  for (let taken = 0; taken < count; taken++) {
    if (taken > 0) at = moveBy(text, at, step);
    const code = codePointAt(text, at);
    if (code > 0xffff) units.push(unitAt(text, at), unitAt(text, at + 1));
    else units.push(code);
    if (units.length < MAX_ARGUMENTS) continue;
    result += String.fromCharCode(...units);
    units = [];
  }
  return result + String.fromCharCode(...units);
}

/** Orders by code point. `<` orders by UTF-16 unit, which puts U+FFFF after U+10000. */
export function compareText(budget: Budget, a: string, b: string): number {
  const lengthA = a.length;
  const lengthB = b.length;
  const shared = Math.min(lengthA, lengthB);
  let at = 0;
  while (at < shared && unitAt(a, at) === unitAt(b, at)) at++;
  if (at > 1) budget.exert(at >> 1);
  if (at === shared) return lengthA - lengthB;
  const unitA = unitAt(a, at);
  const unitB = unitAt(b, at);
  if (unitA < 0xd800 || unitB < 0xd800) return unitA - unitB;
  return codePointAt(a, at) - codePointAt(b, at);
}
