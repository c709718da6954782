import { checkResultLength, checkString } from "./error.js";

const CHUNK = 1 << 14;

/** Puts a backslash before each metacharacter and each of `#&-~`. White space is left alone. */
export function escapeRegex(text: string): string {
  checkString(text, "text");
  let result = "";
  // `replace` keeps a record of every match, so it gets small chunks.
  for (let start = 0; start < text.length; start += CHUNK) {
    result += text.slice(start, start + CHUNK).replace(/[\\.+*?()|[\]{}^$#&~-]/g, (c) => `\\${c}`);
    checkResultLength(result.length);
  }
  return result;
}
