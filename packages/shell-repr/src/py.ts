import { type Language, type ReprValue, writeLiteral } from "./literal.js";
import { escapeEach, hex } from "./text.js";

const PYTHON: Language = {
  null: "None",
  true: "True",
  false: "False",
  // The first class passes over plain ASCII, which the Unicode classes are slow to do.
  string: (text) =>
    text.includes("'") && !text.includes('"')
      ? `"${escapeEach(text, /[^ -[\]-~](?<=[\\\p{C}\p{Z}])/gu, escapeCharacter)}"`
      : `'${escapeEach(text, /[^ -&(-[\]-~](?<=['\\\p{C}\p{Z}])/gu, escapeCharacter)}'`,
  list: (items) => `[${items}]`,
};

/** Writes a value as Python's `repr` does. */
export function reprPy(value: ReprValue): string {
  return writeLiteral(value, PYTHON);
}

function escapeCharacter(character: string): string {
  const letter = "'\\tnr"["'\\\t\n\r".indexOf(character)];
  if (letter) return `\\${letter}`;
  const code = character.codePointAt(0) as number;
  if (code < 0x100) return `\\x${hex(code, 2)}`;
  return code < 0x10000 ? `\\u${hex(code, 4)}` : `\\U${hex(code, 8)}`;
}
