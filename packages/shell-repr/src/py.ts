import { type Language, type ReprValue, writeLiteral } from "./literal.js";
import { escapeEach, hex2, hex4 } from "./text.js";

/** Plain ASCII without `'` and `\`, and common scripts in which every character is printable. */
const PRINTABLE =
  " -&(-[\\]-~\\xae-\\u0377\\u0391-\\u03a1\\u03a3-\\u052f\\u3041-\\u3096\\u3099-\\u30ff" +
  "\\u4e00-\\u9fa5\\uac00-\\ud7a3\\u{1f300}-\\u{1f64f}";

// Python escapes a backslash, its quote, and what is not printable. Unicode classes are slow, so
// they are asked only about the characters that are left.
const escapedBut = (quote: string): RegExp =>
  new RegExp(`[^${PRINTABLE}${quote}](?<=['\\\\\\p{C}\\p{Z}])`, "gu");

const IN_SINGLE_QUOTES = /* @__PURE__ */ escapedBut("");
const IN_DOUBLE_QUOTES = /* @__PURE__ */ escapedBut("'");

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
