import { type Language, type ReprValue, writeLiteral } from "./literal.js";
import { escapeEach, hex } from "./text.js";

const JSON_TEXT: Language = {
  null: "null",
  true: "true",
  false: "false",
  string: (text) => `"${escapeEach(text, /["\\]|[^ -~]/g, escapeUnit)}"`,
  list: (items) => `[${items}]`,
};

/** Writes a value as Python's `json.dumps` does: in ASCII, with a space after each comma. */
export function reprJson(value: ReprValue): string {
  return writeLiteral(value, JSON_TEXT);
}

function escapeUnit(unit: string): string {
  const letter = '"\\tnrbf'['"\\\t\n\r\b\f'.indexOf(unit)];
  return letter ? `\\${letter}` : `\\u${hex(unit.charCodeAt(0), 4)}`;
}
