import { CHUNK, escapeEach, FEW_ITEMS, joinWords, refuse } from "./text.js";

const UNSAFE = /[^\w@%+=:,./-]/;
const NUL_OR_APOSTROPHE = /[\0']/;
const NUL = /\0/;
const APOSTROPHE = /'/g;

/** Quotes a word, or a list of words, for a POSIX shell, as Python's `shlex` does. */
export function reprSh(value: string | readonly string[]): string {
  return joinPlainWords(value) ?? joinWords(value, quoteWord);
}

/** Most long lists need no quotes, and one test of the whole line is twice as fast as one a word. */
function joinPlainWords(words: string | readonly string[]): string | undefined {
  if (!Array.isArray(words) || words.length <= FEW_ITEMS) return undefined;
  let length = 0;
  for (const word of words) {
    if (typeof word !== "string" || !word) return undefined;
    length += word.length;
  }
  // A slash needs no quotes, and a space within a word does.
  return length < CHUNK && !UNSAFE.test(words.join("/")) ? words.join(" ") : undefined;
}

function quoteWord(word: string): string {
  if (word && !UNSAFE.test(word)) return word;
  if (!NUL_OR_APOSTROPHE.test(word)) return `'${word}'`;
  refuse(word, NUL, "control-character", "A shell word cannot hold NUL. Remove it.");
  // Single quotes have no escapes, so an apostrophe is written outside them.
  return `'${escapeEach(word, APOSTROPHE, () => `'"'"'`)}'`;
}
