import { ReprError } from "./error.js";
import { CHUNK, joinEach } from "./text.js";

/** A decimal number that is printed as given, such as `{ numberText: "3.50" }`. */
export interface NumberText {
  /** An optional sign, digits, and an optional fraction and exponent. */
  readonly numberText: string;
}

/** A value that can be written as a literal. A whole number prints as an integer. */
export type ReprValue =
  null | boolean | number | bigint | string | NumberText | readonly ReprValue[];

/** How one language spells its literals. */
export interface Language {
  readonly null: string;
  readonly true: string;
  readonly false: string;
  string(text: string): string;
  list(items: string, list: readonly ReprValue[]): string;
}

const MAX_DEPTH = 200;

/** `written` holds long arrays, or a few that each hold the next twice would take minutes to refuse. */
export function writeLiteral(
  value: ReprValue,
  language: Language,
  depth = 0,
  written?: Map<ReprValue, string>,
): string {
  if (typeof value === "string") return language.string(value);
  if (typeof value === "bigint") return `${value}`;
  if (typeof value === "number") return writeNumber(value);
  if (typeof value === "boolean" || value === null) return language[`${value}`];
  if (Array.isArray(value)) {
    if (depth === MAX_DEPTH) {
      throw new ReprError("too-deep", `An array is cyclic or over ${MAX_DEPTH} deep. Flatten it.`);
    }
    const known = written ?? new Map<ReprValue, string>();
    const write = (item: ReprValue): string => writeLiteral(item, language, depth + 1, known);
    const list = known.get(value) ?? language.list(joinEach(value, ", ", write), value);
    if (list.length > CHUNK) known.set(value, list);
    return list;
  }
  const text = (value as NumberText | undefined)?.numberText;
  if (typeof text === "string") return writeNumberText(text);
  throw new ReprError("invalid-type", "Pass null, a boolean, a number, a string or an array.");
}

function writeNumber(value: number): string {
  const size = Math.abs(value);
  // Python's float takes an exponent outside this range, and gives it at least two digits.
  if (size === 0 || (size >= 1e-4 && size < 1e16)) return `${value}`;
  return writeNumberText(value.toExponential().replace(/-(?=\d$)/, "-0"));
}

/** Keeps the spelling, but for what JSON or Python cannot read: `+1`, `01`, `.5` and `1.`. */
function writeNumberText(text: string): string {
  const parts = /^(?:\+|(-))?(?=\.?\d)(\d*)(\.\d*)?(e[+-]?\d+)?$/i.exec(text);
  if (!parts) throw new ReprError("invalid-number", "Pass a finite decimal number, such as 3.50.");
  const [, sign = "", whole = "", fraction = "", exponent = ""] = parts;
  return sign + (whole.replace(/^0+/, "") || 0) + (fraction === "." ? ".0" : fraction) + exponent;
}
