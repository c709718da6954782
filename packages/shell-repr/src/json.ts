import { type Language, type ReprValue, writeLiteral } from "./literal.js";
import { escapeEach, hex4 } from "./text.js";

/** Text in another script is escaped a word at a time. The bound keeps each piece small. */
const NEEDS_ESCAPE = /[^ !#-[\]-~]{1,32}/g;

const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  '"': '\\"',
  "\\": "\\\\",
  "\t": "\\t",
  "\n": "\\n",
  "\r": "\\r",
  "\b": "\\b",
  "\f": "\\f",
};

const JSON_TEXT: Language = {
  null: "null",
  true: "true",
  false: "false",
  string: (text) => `"${escapeEach(text, NEEDS_ESCAPE, escapeUnits)}"`,
  list: (items) => `[${items}]`,
};

/** Writes a value as Python's `json.dumps` does: in ASCII, with a space after each comma. */
export function reprJson(value: ReprValue): string {
  return writeLiteral(value, JSON_TEXT);
}

function escapeUnits(units: string): string {
  let escaped = "";
  for (let at = 0; at < units.length; at++) {
    const code = units.charCodeAt(at);
    const short = code < 0x7f ? SHORT_ESCAPES[units.charAt(at)] : undefined;
    escaped += short ?? `\\u${hex4(code)}`;
  }
  return escaped;
}
