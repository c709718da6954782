import { ReprError, type ReprErrorCode } from "./error.js";

/** Text up to this length is cheap to copy. */
export const CHUNK = 1 << 14;

/** The longest result: every engine can hold a string of this length. */
const MAX_LENGTH = 250e6;

export function checkLength(length: number, limit = MAX_LENGTH): void {
  if (length > limit) {
    throw new ReprError("too-long", `The result is over ${limit} characters. Pass it in a file.`);
  }
}

export function checkString(text: unknown): void {
  if (typeof text !== "string") {
    throw new ReprError("invalid-type", "Only strings can be quoted. Use String(value).");
  }
}

/** Throws at the first character that `pattern` matches. */
export function refuse(text: string, pattern: RegExp, code: ReprErrorCode, message: string): void {
  const start = text.search(pattern);
  if (start >= 0) throw new ReprError(code, message, { start, end: start + 1 });
}

/** Replaces single characters. `replace` keeps a record of every match, so it gets small chunks. */
export function escapeEach(text: string, pattern: RegExp, write: (c: string) => string): string {
  if (text.length < CHUNK && text.search(pattern) < 0) return text;
  let result = "";
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + CHUNK;
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    result += text.slice(start, end).replace(pattern, write);
    checkLength(result.length);
  }
  return result;
}

/** Like `map` and `join`, but visits holes, and neither piles up short parts nor copies long ones. */
export function joinEach<T>(items: readonly T[], gap: string, write: (item: T) => string): string {
  let result = "";
  let parts: string[] = [];
  let length = 0;
  for (const item of items) {
    const part = write(item);
    length += part.length + gap.length;
    checkLength(length);
    if (length - result.length < CHUNK) parts.push(part);
    else {
      result += [...parts, ""].join(gap) + part;
      parts = [""];
    }
  }
  return result + parts.join(gap);
}

/** Quotes one word, or each word of a list with spaces between. */
export function joinWords(
  value: string | readonly string[],
  quote: (word: string) => string,
): string {
  const write = (word: string): string => {
    checkString(word);
    return quote(word);
  };
  return Array.isArray(value) ? joinEach(value, " ", write) : write(value as string);
}

export function hex(code: number, width: number): string {
  return code.toString(16).padStart(width, "0");
}
