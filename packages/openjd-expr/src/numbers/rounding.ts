// Rounding as Python does it: from the exact binary value, with ties to even.

import { withZeros } from "../text/building.js";
import { Float } from "./float.js";
import { type Int, int64, intFromNumber, multiply, narrow } from "./int.js";

/** No double has more decimal places than this, or more digits before the point. */
export const MOST_PLACES = 1074;

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, places) => Number(`1e${places}`));

export function roundToInt(value: number): Int {
  const nearest = Math.round(value);
  return intFromNumber(nearest - value === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest);
}

function divideToEven(dividend: bigint, divisor: bigint): bigint {
  if (dividend < 0n) return -divideToEven(-dividend, divisor);
  const quotient = dividend / divisor;
  const twiceRest = (dividend % divisor) * 2n;
  const up = twiceRest > divisor || (twiceRest === divisor && quotient % 2n === 1n);
  return up ? quotient + 1n : quotient;
}

/** The whole number nearest to value × 10^places. */
function scaleExactly(value: number, places: number): bigint {
  let whole = value;
  let doublings = 0;
  for (; !Number.isInteger(whole); doublings++) whole *= 2;
  const dividend = BigInt(whole) * 10n ** BigInt(Math.max(places, 0));
  return divideToEven(dividend, (10n ** BigInt(Math.max(-places, 0))) << BigInt(doublings));
}

function decimal(negative: boolean, digits: string, places: number): string {
  const padded = withZeros(digits, places + 1 - digits.length);
  const point = padded.length - places;
  return `${negative ? "-" : ""}${padded.slice(0, point)}.${padded.slice(point)}`;
}

/** The nearest whole number, unless an error in the last bit of `scaled` could change which it is. */
function roundClearly(scaled: number): number | undefined {
  const nearest = Math.round(scaled);
  return Math.abs(scaled) < 1e12 && Math.abs(scaled - nearest) < 0.499 ? nearest : undefined;
}

/** The everyday case in plain doubles, or undefined if their error could tip the result. */
export function roundToPlacesQuickly(value: number, places: number): Float | undefined {
  const scale = POWERS_OF_TEN[places];
  if (scale === undefined) return undefined;
  const nearest = roundClearly(value * scale);
  if (nearest === undefined) return undefined;
  return new Float(nearest / scale + 0, decimal(nearest < 0, `${Math.abs(nearest)}`, places));
}

/** `places` is positive, and the result's text shows exactly that many. */
export function roundToPlaces(value: number, places: number): Float {
  const exactPlaces = Math.min(places, MOST_PLACES);
  const scaled = scaleExactly(value, exactPlaces);
  const text = decimal(scaled < 0n, `${scaled < 0n ? -scaled : scaled}`, exactPlaces);
  return new Float(Number(text), text + "0".repeat(places - exactPlaces));
}

/** To a multiple of 10^zeros. Python rounds to a double here, so this does too. */
export function roundFloatToZeros(value: number, zeros: number): Int {
  if (zeros === 0) return roundToInt(value);
  const unit = POWERS_OF_TEN[zeros];
  const nearest = unit === undefined ? undefined : roundClearly(value / unit);
  if (unit !== undefined && nearest !== undefined) return intFromNumber(nearest * unit);
  const capped = Math.min(zeros, 309);
  return intFromNumber(Number(`${scaleExactly(value, -capped)}e${capped}`));
}

export function roundIntToZeros(value: Int, zeros: number): Int {
  const small = POWERS_OF_TEN[zeros];
  // At this size a quotient is a tie in doubles only if it is one exactly.
  if (small !== undefined && typeof value === "number" && Math.abs(value) < 1e15) {
    return multiply(roundToInt(value / small), small);
  }
  const unit = 10n ** BigInt(Math.min(zeros, 20));
  return int64(narrow(divideToEven(BigInt(value), unit) * unit));
}
