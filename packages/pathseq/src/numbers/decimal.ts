// A decimal is held as a bigint of units, with a scale: 1.25 is 125 units at scale 2.
import { expected, fail } from "../error.js";
import { checkLimit, MAX_DIGITS } from "../limits.js";

/**
 * A file number. Results are a `number` wherever one prints the exact value; beyond that, a whole
 * number is a `bigint` and a fraction is its decimal text. Arguments may be any of the three.
 */
export type FileNum = number | bigint | string;

export const DECIMAL = /^-?\d+(\.\d+)?$/;

export const tenTo = (power: number): bigint => 10n ** BigInt(power);
export const abs = (value: bigint): bigint => (value < 0n ? -value : value);
export const clamp = (value: bigint, most: bigint): bigint =>
  value < 0n ? 0n : value < most ? value : most;
export const modulo = (a: bigint, b: bigint): bigint => ((a % b) + b) % b;
export const compare = <T>(a: T, b: T): number => (a < b ? -1 : a > b ? 1 : 0);

/** The greatest common divisor of `a` and `b`, and what to multiply `a` by to get it, modulo `b`. */
export function euclid(a: bigint, b: bigint): [divisor: bigint, factor: bigint] {
  let [factor, next] = [1n, 0n];
  while (b) [a, b, factor, next] = [b, a % b, next, factor - (a / b) * next];
  return [a, factor];
}

/** The decimal text of a caller's number. */
export function decimalText(value: FileNum): string {
  const text = String(value);
  checkLimit(text.length, MAX_DIGITS, "digits");
  if (!DECIMAL.test(text) || (typeof value === "number" && Math.abs(value) >= 2 ** 53)) {
    fail("invalid-number", `"${text}" is not an exact number. Give a bigint or a string.`);
  }
  return text;
}

export const scaleOf = (text: string): number =>
  text.length - (text.indexOf(".") + 1 || text.length);

/** `scale` is at least the text's own. */
export function unitsOf(text: string, scale: number): bigint {
  return BigInt(scale ? text.replace(".", "") + "0".repeat(scale - scaleOf(text)) : text);
}

/** `width` counts the sign and the whole part. Trailing zeros go, unless `fixed`. */
export function printDecimal(units: bigint, scale: number, width = 0, fixed = false): string {
  const sign = units < 0n ? "-" : "";
  const digits = String(abs(units)).padStart(scale + Math.max(1, width - sign.length), "0");
  if (!scale) return sign + digits;
  const text = `${sign + digits.slice(0, -scale)}.${digits.slice(-scale)}`;
  return fixed ? text : text.replace(/\.?(?<!0)0+$/, "");
}

/** A `number` while that is exact. */
export const narrow = (value: bigint): number | bigint =>
  abs(value) < 2 ** 53 ? Number(value) : value;

export function toFileNum(units: bigint, scale: number): FileNum {
  const text = printDecimal(units, scale);
  if (!scaleOf(text)) return narrow(BigInt(text));
  return String(Number(text)) === text ? Number(text) : text;
}

/** A position as arrays take it: negative counts from the end. It may lie outside. */
export function positionIn(length: bigint, index: number | bigint): bigint {
  const whole = index === Infinity ? length : wholeNumber(index);
  return whole < 0n ? whole + length : whole;
}

/** The bounds of a slice, clamped as an array's are. */
export function sliceBounds(
  length: bigint,
  start: number | bigint = 0,
  end: number | bigint = length,
): [bigint, bigint] {
  return [clamp(positionIn(length, start), length), clamp(positionIn(length, end), length)];
}

export function wholeNumber(value: number | bigint): bigint {
  return typeof value === "bigint" || Number.isInteger(value)
    ? BigInt(value)
    : expected("a whole number");
}
