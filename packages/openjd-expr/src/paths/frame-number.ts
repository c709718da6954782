import { ExpressionError, type Span } from "../common/errors.js";
import type { Int } from "../numbers/int.js";
import { withZeros } from "../text/building.js";
import { unitAt } from "../text/code-points.js";
import type { NumberSlot, PurePath } from "./pure-path.js";

const MAX_WIDTH = 32;

const HASH = 0x23;
const PERCENT = 0x25;
const LETTER_D = 0x64;

const isDigit = (unit: number): boolean => unit >= 0x30 && unit <= 0x39;

/** Digits, `####` or `%04d` in a stem. */
export interface NumberPattern extends Span {
  readonly kind: "digits" | "hashes" | "printf";
}

/** The pattern whose last character is just before `end`, if there is one. */
function patternEndingAt(stem: string, end: number): NumberPattern | undefined {
  const last = unitAt(stem, end - 1);
  let start = end - 1;
  if (last === HASH) {
    while (start > 0 && unitAt(stem, start - 1) === HASH) start--;
    return { kind: "hashes", start, end };
  }
  if (last !== LETTER_D && !isDigit(last)) return undefined;
  while (start > 0 && isDigit(unitAt(stem, start - 1))) start--;
  if (last !== LETTER_D) return { kind: "digits", start, end };
  const isPrintf = start > 0 && unitAt(stem, start - 1) === PERCENT;
  return isPrintf ? { kind: "printf", start: start - 1, end } : undefined;
}

/** The last pattern in a stem. Unless `anywhere` is set, only hashes count before the stem's end. */
export function findPattern(stem: string, anywhere: boolean): NumberPattern | undefined {
  const { length } = stem;
  for (let end = length; end > 0; ) {
    const pattern = patternEndingAt(stem, end);
    if (pattern && (anywhere || end === length || pattern.kind === "hashes")) {
      // `%4d` pads with spaces, so it is no pattern, and its 4 is no number either.
      const padsWithSpaces =
        pattern.kind === "printf" && /[1-9]/.test(stem.charAt(pattern.start + 1));
      if (!padsWithSpaces) return pattern;
    }
    end = pattern ? pattern.start : end - 1;
  }
  return undefined;
}

function findSlot({ text, name, stem }: PurePath, anywhere: boolean): NumberSlot {
  const nameStart = text.length - name.length;
  const pattern = findPattern(stem, anywhere);
  if (!pattern) {
    const stemEnd = nameStart + stem.length;
    return { before: `${text.slice(0, stemEnd)}_`, width: 4, after: text.slice(stemEnd) };
  }
  const { kind, start, end } = pattern;
  const width = kind === "printf" ? Number(stem.slice(start + 1, end - 1)) : end - start;
  if (width > MAX_WIDTH && kind !== "digits") {
    throw new ExpressionError("invalid-path", `A frame's padding is ${MAX_WIDTH} wide at most.`);
  }
  return { before: text.slice(0, nameStart + start), width, after: name.slice(end) };
}

/** The text of `path`, which has a name, with `frame` in its place. */
export function withFrameNumber(path: PurePath, frame: Int, anywhere: boolean): string {
  // A parsed path belongs to one syntax, and so to one dialect.
  path.numberSlot ??= findSlot(path, anywhere);
  const { before, width, after } = path.numberSlot;
  const digits = `${frame}`;
  return before + withZeros(digits, width - digits.length) + after;
}
