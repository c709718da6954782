// The cost of quoting text, which lies in the characters that need an escape.

import type { Budget } from "../common/budget.js";
import { unitAt } from "./code-points.js";

/** Quoting this many bytes is over in milliseconds, so it can be charged for afterwards. */
export const SMALL_INPUT = 32_768;

const STEPS_PER_ESCAPE = 16;

/** Charges in advance for escaping a text in which a character may become `growth` of them. */
export function chargeEscapes(budget: Budget, text: string, growth: number): void {
  budget.exert(text.length);
  // An upper bound that is quick to count: everything but ASCII letters and digits.
  let count = 0;
  for (let at = 0; at < text.length; at++) {
    const code = unitAt(text, at);
    const small = code | 0x20;
    if (!((small >= 0x61 && small <= 0x7a) || (code >= 0x30 && code <= 0x39))) count++;
  }
  budget.reserve(count * (growth - 1));
  budget.exert(count * STEPS_PER_ESCAPE);
}

/** Charges afterwards for quoting a small input, by how much longer it has become. */
export function chargeEscaped(budget: Budget, before: number, after: number): void {
  budget.exert(before * 2 + Math.max(0, after - before) * STEPS_PER_ESCAPE);
}
