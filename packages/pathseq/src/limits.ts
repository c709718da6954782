import { checkString, fail } from "./error.js";

const MAX_TEXT = 4e6;
/** Of a number or a pad. */
export const MAX_DIGITS = 1000;
/** Pads in one name. */
export const MAX_AXES = 8;
/** Ranges in one text, and cuts in one set operation. With the longest numbers they fill 250 MB. */
export const MAX_RANGES = 25e4;
/** Names to group that differ in more than their frame. Each may become a sequence of 1 kB. */
export const MAX_FAMILIES = 2e5;
/** Paths that one call makes. */
export const MAX_PATHS = 1e6;

export function checkLimit(amount: number | bigint, limit: number, unit: string): void {
  if (amount > limit) {
    fail("too-large", `The limit is ${limit} ${unit}.`);
  }
}

export function checkText(text: string): void {
  checkLimit(checkString(text).length, MAX_TEXT, "characters");
}

/** Numbers are all held at the finest scale, so one long fraction makes every number long. */
export function checkScale(numbers: readonly unknown[], scale: number): void {
  checkLimit(numbers.length * scale, MAX_TEXT, "digits");
}

/** Called once for each step of an operation. It throws when there have been too many. */
export type Budget = () => void;

export function budgetOf(limit: number): Budget {
  let steps = 0;
  return () => checkLimit(++steps, limit, "steps");
}
