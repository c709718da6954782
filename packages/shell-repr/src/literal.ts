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

export function writeLiteral(value: ReprValue, language: Language): string {
  return Array.isArray(value) ? writeArray(value, language, 0) : writeScalar(value, language);
}

function writeScalar(value: ReprValue, language: Language): string {
  if (typeof value === "string") return language.string(value);
  if (typeof value === "number") return writeNumber(value);
  if (typeof value === "bigint") return `${value}`;
  if (typeof value === "boolean") return value ? language.true : language.false;
  if (value === null) return language.null;
  const text = (value as NumberText | undefined)?.numberText;
  if (typeof text === "string") return writeNumberText(text);
  throw new ReprError("invalid-type", "Pass null, a boolean, a number, a string or an array.");
}

/**
 * `written` has the text of the long arrays met so far. Without it, a few arrays that each hold the
 * next one twice would take minutes to refuse.
 */
function writeArray(
  array: readonly ReprValue[],
  language: Language,
  depth: number,
  written?: Map<ReprValue, string>,
): string {
  if (depth === MAX_DEPTH) {
    throw new ReprError("too-deep", `An array is cyclic or over ${MAX_DEPTH} deep. Flatten it.`);
  }
  let known = written;
  const items = joinEach(array, ", ", (item) => {
    if (!Array.isArray(item)) return writeScalar(item, language);
    known ??= new Map();
    const text = known.get(item) ?? writeArray(item, language, depth + 1, known);
    if (text.length > CHUNK) known.set(item, text);
    return text;
  });
  return language.list(items, array);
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
  const digits = whole.replace(/^0+/, "") || "0";
  return sign + digits + (fraction === "." ? ".0" : fraction) + exponent;
}
