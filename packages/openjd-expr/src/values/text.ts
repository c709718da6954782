// Strings as Python sees them: sequences of code points.
import type { Budget } from "../evaluator/budget.js";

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

/** Whether any character takes two UTF-16 units. If none does, offsets are indexes. */
export function hasPairs(budget: Budget, text: string): boolean {
  budget.exert(text.length >> 4);
  return /[\ud800-\udbff]/.test(text);
}

export function isAscii(budget: Budget, text: string): boolean {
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
  return (a.codePointAt(at) as number) - (b.codePointAt(at) as number);
}

/** Python's `zfill`, for `zeros` missing characters. */
export function withZeros(text: string, zeros: number): string {
  if (zeros <= 0) return text;
  const signed = text[0] === "-" || text[0] === "+";
  return signed ? text[0] + "0".repeat(zeros) + text.slice(1) : "0".repeat(zeros) + text;
}

const BLOCK = 4096;

/** Builds a string from many pieces. `+=` alone would keep 32 bytes alive for each piece. */
export class TextBuilder {
  length = 0;
  private done = "";
  private pieces: string[] = [];

  constructor(private readonly budget: Budget) {}

  add(piece: string): void {
    this.budget.reserve(piece.length);
    this.budget.exert(2 + (piece.length >> 5));
    this.length += piece.length;
    if (this.pieces.push(piece) < BLOCK) return;
    this.done += this.pieces.join("");
    this.pieces = [];
  }

  toString(): string {
    return this.done + this.pieces.join("");
  }
}

/** Charges for quoting text, in which what `special` matches may become `growth` characters. */
export function chargeEscaping(
  budget: Budget,
  text: string,
  special: RegExp,
  growth: number,
): void {
  budget.makeText(text.length);
  budget.exert(text.length >> 1);
  if (!special.test(text)) return;
  budget.exert(text.length);
  // An upper bound that is quick to count: everything but ASCII letters and digits.
  let count = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const small = code | 0x20;
    if (!((small >= 0x61 && small <= 0x7a) || (code >= 0x30 && code <= 0x39))) count++;
  }
  budget.reserve(count * (growth - 1));
  budget.exert(24 + count * 16);
}
