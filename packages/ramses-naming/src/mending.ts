// A check mends one fault at a time. Here its suggestions are followed to an acceptable text.
import { checkBlock, checkLength, MAX_MENDED_LENGTH, type Rules } from "./blocks.js";
import type { Scheme } from "./patterns.js";
import { type Block, type Result, refusal } from "./problem.js";

const MAX_FIXES = 20;

type Reader<T> = (text: string) => Result<T>;

function acceptableFrom(firstTry: string | undefined, read: Reader<unknown>): string | undefined {
  let suggestion = firstTry;
  for (let fixes = 0; suggestion && fixes < MAX_FIXES; fixes++) {
    const result = read(suggestion);
    if (result.ok) return suggestion;
    suggestion = result.error.suggestion;
  }
  return undefined;
}

/** Runs `read`, and follows the suggestion of a refusal until it is acceptable, or drops it. */
export function withMending<T>(block: Block, text: string, read: Reader<T>): Result<T> {
  const unreadable = checkLength(block, text);
  if (unreadable) return refusal({ ...unreadable, suggestion: undefined });
  const result = read(text);
  if (result.ok) return result;
  const suggestion =
    text.length <= MAX_MENDED_LENGTH ? acceptableFrom(result.error.suggestion, read) : undefined;
  return refusal({ ...result.error, suggestion });
}

export function validate(
  scheme: Scheme,
  block: Block,
  text: string,
  rules?: Rules,
): Result<string> {
  return withMending(block, text, (value) => {
    const error = checkBlock(scheme, block, value, rules);
    return error ? refusal(error) : { ok: true, value };
  });
}
