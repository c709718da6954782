import { escapeEach, joinWords, refuse } from "./text.js";

/** Quotes a word, or a list of words, for a POSIX shell, as Python's `shlex` does. */
export function reprSh(value: string | readonly string[]): string {
  return joinWords(value, quoteWord);
}

function quoteWord(word: string): string {
  if (word && !/[^\w@%+=:,./-]/.test(word)) return word;
  refuse(word, /\0/, "control-character", "A shell word cannot hold NUL. Remove it.");
  // Single quotes have no escapes, so an apostrophe is written outside them.
  return `'${escapeEach(word, /'/g, () => `'"'"'`)}'`;
}
