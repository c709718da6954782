import { checkString, fail } from "./error.js";

const MAX_TEXT = 1e7;
/** Of a number or a pad. */
export const MAX_DIGITS = 1000;
/** Pads in one name. */
export const MAX_AXES = 8;
/** Comma-separated ranges in one text, and steps in one operation. */
export const MAX_RANGES = 1e6;

export function checkLimit(amount: number | bigint, limit: number, unit: string): void {
  if (amount > limit) {
    fail("too-large", `This needs more than the limit of ${limit} ${unit}. Use smaller pieces.`);
  }
}

export function checkText(text: string): void {
  checkLimit(checkString(text).length, MAX_TEXT, "characters");
}

/** Called once for each step of an operation. It throws when there have been too many. */
export type Budget = () => void;

export function budgetOf(limit: number): Budget {
  let steps = 0;
  return () => checkLimit(++steps, limit, "steps");
}
