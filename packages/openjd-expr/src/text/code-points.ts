// Strings as Python sees them: sequences of code points.
import type { Budget } from "../common/budget.js";

/** Python's white space, as the inside of a character class. */
export const WHITE_SPACE =
  "\\t-\\r\\x1c-\\x20\\x85\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000";

const SPACE = new RegExp(`[${WHITE_SPACE}]`);

export function isSpace(code: number): boolean {
  if (code > 0x20 && code < 0x85) return false;
  if (code <= 0x20) return code >= 0x1c || (code >= 0x09 && code <= 0x0d);
  return (
    (code <= 0xa0 || (code >= 0x1680 && code <= 0x3000)) && SPACE.test(String.fromCharCode(code))
  );
}

export const unitsOf = (code: number): number => (code > 0xffff ? 2 : 1);

/** Up to this length a loop is quicker than starting a regex or one of the engine's methods. */
const SHORT_TEXT = 24;

function isBelow(text: string, limit: number): boolean {
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) >= limit) return false;
  return true;
}

/** Whether any character takes two UTF-16 units. If none does, offsets are indexes. */
export function hasPairs(budget: Budget, text: string): boolean {
  if (text.length <= SHORT_TEXT && isBelow(text, 0xd800)) return false;
  budget.exert(text.length >> 4);
  return /[\ud800-\udbff]/.test(text);
}

export function isAscii(budget: Budget, text: string): boolean {
  if (text.length <= SHORT_TEXT) return isBelow(text, 0x80);
  budget.exert(text.length >> 4);
  return !/[\x80-\uffff]/.test(text);
}

export function countCodePoints(budget: Budget, text: string): number {
  if (!hasPairs(budget, text)) return text.length;
  budget.exert(text.length >> 1);
  let count = 0;
  for (let at = 0; at < text.length; count++) at += unitsOf(text.codePointAt(at) as number);
  return count;
}

/** `count` characters from index `start` on, `step` apart. All of them exist. */
export function selectCodePoints(
  budget: Budget,
  text: string,
  start: number,
  step: number,
  count: number,
): string {
  if (step === 1 && !hasPairs(budget, text)) return text.slice(start, start + count);
  budget.exert((text.length >> 1) + count);
  budget.reserve(count * 4);
  const codes = new Uint32Array(count);
  const stride = Math.abs(step);
  let wanted = step > 0 ? start : start - (count - 1) * stride;
  for (let at = 0, index = 0, taken = 0; taken < count; index++) {
    const code = text.codePointAt(at) as number;
    at += unitsOf(code);
    if (index !== wanted) continue;
    codes[taken++] = code;
    wanted += stride;
  }
  if (step < 0) codes.reverse();
  let result = "";
  for (let at = 0; at < count; at += BLOCK) {
    result += Reflect.apply(String.fromCodePoint, null, codes.subarray(at, at + BLOCK));
  }
  return result;
}

/** Orders by code point. `<` orders by UTF-16 unit, which puts U+FFFF after U+10000. */
export function compareText(budget: Budget, a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  let at = 0;
  while (at < shared && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  budget.exert(at >> 1);
  if (at === shared) return a.length - b.length;
  const unitA = a.charCodeAt(at);
  const unitB = b.charCodeAt(at);
  if (unitA < 0xd800 || unitB < 0xd800) return unitA - unitB;
  return (a.codePointAt(at) as number) - (b.codePointAt(at) as number);
}

const ZEROS = Array.from({ length: 9 }, (_, count) => "0".repeat(count));

/** Python's `zfill`, for `count` missing characters. */
export function withZeros(text: string, count: number): string {
  if (count <= 0) return text;
  const zeros = ZEROS[count] ?? "0".repeat(count);
  const sign = text.charAt(0);
  return sign === "-" || sign === "+" ? sign + zeros + text.slice(1) : zeros + text;
}

/** The offset of the last `character`, or -1. `lastIndexOf` is slow to start. */
export function lastOffsetOf(text: string, character: string): number {
  const code = character.charCodeAt(0);
  let at = text.length - 1;
  while (at >= 0 && text.charCodeAt(at) !== code) at--;
  return at;
}

const BLOCK = 4096;

/** Builds a string from pieces. `+=` is fastest for a few, but keeps 32 bytes alive for each. */
export class TextBuilder {
  length = 0;
  private done = "";
  private count = 0;
  private pieces: string[] | undefined = undefined;

  constructor(private readonly budget: Budget) {}

  add(piece: string): void {
    this.budget.reserve(piece.length);
    this.budget.exert(2 + (piece.length >> 5));
    this.length += piece.length;
    if (++this.count <= 64) {
      this.done += piece;
      return;
    }
    this.pieces ??= [];
    if (this.pieces.push(piece) === BLOCK) this.toString();
  }

  toString(): string {
    if (this.pieces) this.done += this.pieces.join("");
    this.pieces = undefined;
    return this.done;
  }
}
