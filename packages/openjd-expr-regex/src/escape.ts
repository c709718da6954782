import { checkResultLength, checkString } from "./error.js";

const CHUNK = 1 << 14;
const METACHARACTER = /[\\.+*?()|[\]{}^$#&~-]/g;

/** Puts a backslash before each metacharacter and each of `#&-~`. White space is left alone. */
export function escapeRegex(text: string): string {
  checkString(text, "text");
  if (text.length < CHUNK) return escapeShort(text);
  let result = "";
  // `replace` keeps a record of every match, so it gets small chunks.
  for (let start = 0; start < text.length; start += CHUNK) {
    result += text.slice(start, start + CHUNK).replace(METACHARACTER, (found) => `\\${found}`);
    checkResultLength(result.length);
  }
  return result;
}

/** `replace` is slow to start, and a name has few metacharacters. */
function escapeShort(text: string): string {
  let result = "";
  let copied = 0;
  METACHARACTER.lastIndex = 0;
  while (METACHARACTER.test(text)) {
    const at = METACHARACTER.lastIndex - 1;
    result += `${text.slice(copied, at)}\\`;
    copied = at;
  }
  return result + text.slice(copied);
}
