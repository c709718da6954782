import { type Language, type ReprValue, writeLiteral } from "./literal.js";
import { escapeEach, hex2, hex4 } from "./text.js";

// Python escapes a backslash, its quote, and what is not printable. The first class of each
// pattern passes over plain ASCII, which Unicode classes are slow to do.
const IN_DOUBLE_QUOTES = /[^ -[\]-~](?<=[\\\p{C}\p{Z}])/gu;
const IN_SINGLE_QUOTES = /[^ -&(-[\]-~](?<=['\\\p{C}\p{Z}])/gu;

const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  "'": "\\'",
  "\\": "\\\\",
  "\t": "\\t",
  "\n": "\\n",
  "\r": "\\r",
};

const PYTHON: Language = {
  null: "None",
  true: "True",
  false: "False",
  string: writeString,
  list: (items) => `[${items}]`,
};

/** Writes a value as Python's `repr` does. */
export function reprPy(value: ReprValue): string {
  return writeLiteral(value, PYTHON);
}

function writeString(text: string): string {
  const prefersDouble = text.includes("'") && !text.includes('"');
  return prefersDouble
    ? `"${escapeEach(text, IN_DOUBLE_QUOTES, escapeCharacter)}"`
    : `'${escapeEach(text, IN_SINGLE_QUOTES, escapeCharacter)}'`;
}

function escapeCharacter(character: string): string {
  const code = character.codePointAt(0) as number;
  if (code < 0x100) return SHORT_ESCAPES[character] ?? `\\x${hex2(code)}`;
  return code < 0x10000 ? `\\u${hex4(code)}` : `\\U${hex4(code >> 16)}${hex4(code)}`;
}
