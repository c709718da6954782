import { type Language, type ReprValue, writeLiteral } from "./literal.js";
import { escapeEach } from "./text.js";

/** PowerShell takes the curly single quotes for apostrophes. */
const QUOTE = /['\u2018-\u201b]/g;

const POWERSHELL: Language = {
  null: "$null",
  true: "$true",
  false: "$false",
  string: (text) => `'${escapeEach(text, QUOTE, (quote) => quote + quote)}'`,
  // Without the comma, `@(@(1, 2))` would be flattened.
  list: (items, list) => `@(${list.length === 1 && Array.isArray(list[0]) ? "," : ""}${items})`,
};

/** Writes a value as a PowerShell literal. */
export function reprPwsh(value: ReprValue): string {
  return writeLiteral(value, POWERSHELL);
}
