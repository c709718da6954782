import { ExpressionError } from "../common/errors.js";
import { unitAt } from "../text/code-points.js";

/**
 * A whole number: a `number` while that is exact, and a `bigint` beyond ±(2^53 − 1).
 * Each value has one form, so `===` compares them.
 */
export type Int = number | bigint;

const SAFE = Number.MAX_SAFE_INTEGER;
const BIG_SAFE = BigInt(SAFE);
const BIG_LEAST_SAFE = -BIG_SAFE;
const MAX = 2n ** 63n - 1n;
const MIN = -(2n ** 63n);

export const narrow = (value: bigint): Int =>
  value <= BIG_SAFE && value >= BIG_LEAST_SAFE ? Number(value) : value;

export const fitsInt64 = (value: Int): boolean =>
  typeof value === "number" || (value <= MAX && value >= MIN);

export const overflow = (): ExpressionError =>
  new ExpressionError("overflow", `An int must lie between ${MIN} and ${MAX}.`);

export function int64(value: Int): Int {
  if (fitsInt64(value)) return value;
  throw overflow();
}

/** `whole` has no fraction. Adding 0 turns a negative zero into zero, here and below. */
export const intFromNumber = (whole: number): Int =>
  Math.abs(whole) <= SAFE ? whole + 0 : int64(Number.isFinite(whole) ? BigInt(whole) : MAX + 1n);

const PLUS = 0x2b;
const MINUS = 0x2d;
const ZERO = 0x30;

/** A sign and ASCII digits, or undefined for other text and for a number outside 64 bits. */
export function parseInt64(text: string): Int | undefined {
  const { length } = text;
  const sign = length > 1 ? unitAt(text, 0) : 0;
  let size = 0;
  for (let at = sign === PLUS || sign === MINUS ? 1 : 0; at < length; at++) {
    const digit = unitAt(text, at) - ZERO;
    if (digit < 0 || digit > 9) return undefined;
    size = size * 10 + digit;
  }
  if (length === 0 || size > 1e19) return undefined;
  if (size <= SAFE) return sign === MINUS ? 0 - size : size;
  const exact = BigInt(text.replace(/(?<=^[+-]?)0+/, ""));
  return fitsInt64(exact) ? exact : undefined;
}

// biome-ignore-start lint/complexity/useMathMinMax: Math throws on a bigint
export const least = (a: Int, b: Int): Int => (b < a ? b : a);
export const greatest = (a: Int, b: Int): Int => (b > a ? b : a);
// biome-ignore-end lint/complexity/useMathMinMax: as above

/** For `sort`. Subtracting would throw on a number and a bigint. */
export function compareInts(a: Int, b: Int): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

// The arithmetic is exact at any size; `int64` is the caller's to apply.

export function add(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (sum <= SAFE && sum >= -SAFE) return sum;
  }
  return narrow(BigInt(a) + BigInt(b));
}

export function subtract(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") {
    const difference = a - b;
    if (difference <= SAFE && difference >= -SAFE) return difference;
  }
  return narrow(BigInt(a) - BigInt(b));
}

export function multiply(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") {
    const product = a * b;
    if (product <= SAFE && product >= -SAFE) return product + 0;
  }
  return narrow(BigInt(a) * BigInt(b));
}

/** The remainder that has the sign of `b`, which is not zero. */
export function modulo(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") {
    const rest = a % b;
    return rest !== 0 && rest < 0 !== b < 0 ? rest + b : rest + 0;
  }
  const divisor = BigInt(b);
  const rest = BigInt(a) % divisor;
  return narrow(rest !== 0n && rest < 0n !== divisor < 0n ? rest + divisor : rest);
}

export function floorDivide(a: Int, b: Int): Int {
  // Below 2^53 a quotient that is not whole is too far from a whole number to be rounded to one.
  if (typeof a === "number" && typeof b === "number") return Math.floor(a / b) + 0;
  const dividend = BigInt(a);
  const divisor = BigInt(b);
  const truncated = dividend / divisor;
  const wasRoundedUp = dividend < 0n !== divisor < 0n && truncated * divisor !== dividend;
  return narrow(wasRoundedUp ? truncated - 1n : truncated);
}

/** How many of `start`, `start + step`, … come before `stop`. */
export function countSteps(start: Int, stop: Int, step: Int): Int {
  return greatest(0, subtract(0, floorDivide(subtract(start, stop), step)));
}

/** `exponent` is not negative. The result is within 64 bits. */
export function intPower(base: Int, exponent: Int): Int {
  if (base === -1) return modulo(exponent, 2) === 0 ? 1 : -1;
  if (base === 0 || base === 1) return exponent === 0 ? 1 : base;
  let result: Int = 1;
  // Any other base overflows within 64 rounds.
  for (let round = 0; round < exponent; round++) result = int64(multiply(result, base));
  return result;
}
