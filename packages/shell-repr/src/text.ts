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
  if (!pattern.test(text)) return;
  const start = text.search(pattern);
  throw new ReprError(code, message, { start, end: start + 1 });
}

/** Writes each match of `pattern`, which is global, in another way. */
export function escapeEach(
  text: string,
  pattern: RegExp,
  write: (found: string) => string,
): string {
  if (text.length >= CHUNK) return escapeLong(text, pattern, write);
  // `replace` is slow to start, and most texts have few matches.
  let result = "";
  let copied = 0;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    result += text.slice(copied, match.index) + write(match[0]);
    copied = pattern.lastIndex;
  }
  return copied === 0 ? text : result + text.slice(copied);
}

/** `replace` gives one flat string, but keeps a record of every match, so it gets small chunks. */
function escapeLong(text: string, pattern: RegExp, write: (found: string) => string): string {
  let result = "";
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + CHUNK;
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    result += text.slice(start, end).replace(pattern, write);
    checkLength(result.length);
  }
  return result;
}

/** Up to this many items, adding them one by one beats the engine's `join`. */
export const FEW_ITEMS = 16;

/** Like `map` and `join`, but it visits holes, and stops as soon as the result is too long. */
export function joinEach<T>(items: readonly T[], gap: string, write: (item: T) => string): string {
  if (items.length > FEW_ITEMS) return joinMany(items, gap, write);
  let result = "";
  for (let index = 0; index < items.length; index++) {
    const part = write(items[index] as T);
    checkLength(result.length + gap.length + part.length);
    result = index === 0 ? part : result + gap + part;
  }
  return result;
}

/** Joins a chunk at a time, so that it neither piles up short parts nor copies long ones. */
function joinMany<T>(items: readonly T[], gap: string, write: (item: T) => string): string {
  let result = "";
  let parts: string[] = [];
  let length = 0;
  for (const item of items) {
    const part = write(item);
    length += part.length + gap.length;
    checkLength(length);
    if (length - result.length < CHUNK) {
      parts.push(part);
    } else {
      result += [...parts, ""].join(gap) + part;
      // The empty part puts a gap before the next one.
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

const HEX_PAIRS = /* @__PURE__ */ Array.from({ length: 256 }, (_, byte) =>
  byte.toString(16).padStart(2, "0"),
);

/** The lowest byte of `code` as two hexadecimal digits. */
export const hex2 = (code: number): string => HEX_PAIRS[code & 0xff] as string;

/** Its lowest two bytes as four. */
export const hex4 = (code: number): string => hex2(code >> 8) + hex2(code);
