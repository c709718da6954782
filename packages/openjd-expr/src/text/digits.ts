import type { Budget } from "../common/budget.js";
import { isAscii } from "./code-points.js";

const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));

/** Unicode keeps each script's digits in a row from 0 to 9, and some rows follow one another. */
function digitValue(code: number): number {
  let zero = code;
  while (isDigit(zero - 1)) zero--;
  return (code - zero) % 10;
}

/** What finding one digit's value can take, in the longest row. */
const STEPS_PER_DIGIT = 200;

/** The text with the decimal digits of every script as 0 to 9. */
export function withAsciiDigits(budget: Budget, text: string): string {
  if (isAscii(budget, text)) return text;
  budget.exert(text.length * STEPS_PER_DIGIT);
  return text.replace(/\p{Nd}/gu, (digit) => `${digitValue(digit.codePointAt(0) as number)}`);
}
