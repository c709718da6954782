import { type Language, type ReprValue, writeLiteral } from "./literal.js";
import { escapeEach } from "./text.js";

const POWERSHELL: Language = {
  null: "$null",
  true: "$true",
  false: "$false",
  // PowerShell takes the curly single quotes for apostrophes.
  string: (text) => `'${escapeEach(text, /['\u2018-\u201b]/g, (quote) => quote + quote)}'`,
  // Without the comma, `@(@(1, 2))` would be flattened.
  list: (items, list) => `@(${list.length === 1 && Array.isArray(list[0]) ? "," : ""}${items})`,
};

/** Writes a value as a PowerShell literal. */
export function reprPwsh(value: ReprValue): string {
  return writeLiteral(value, POWERSHELL);
}
