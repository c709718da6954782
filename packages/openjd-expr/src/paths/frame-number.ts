import { ExpressionError } from "../common/errors.js";
import type { Int } from "../numbers/int.js";
import { withZeros } from "../text/code-points.js";
import type { NumberSlot, PurePath } from "./pure-path.js";

const MAX_WIDTH = 32;

/** The last pattern in a stem. `%4d` is matched only so that its 4 is not taken for a number. */
export function findPattern(stem: string, anywhere: boolean): RegExpExecArray | undefined {
  let found: RegExpExecArray | undefined;
  for (const match of stem.matchAll(/%\d*d|#+|\d+/g)) {
    const [pattern] = match;
    const counts = anywhere || pattern[0] === "#" || match.index + pattern.length === stem.length;
    if (counts && !/^%[1-9]/.test(pattern)) found = match;
  }
  return found;
}

function findSlot({ text, name, stem, suffix }: PurePath, anywhere: boolean): NumberSlot {
  const folder = text.slice(0, text.length - name.length);
  const match = findPattern(stem, anywhere);
  if (!match) return { before: `${folder}${stem}_`, width: 4, after: suffix };
  const [pattern] = match;
  const width = pattern[0] === "%" ? Number(pattern.slice(1, -1)) : pattern.length;
  if (width > MAX_WIDTH && /^[%#]/.test(pattern)) {
    throw new ExpressionError("invalid-path", `A frame's padding is ${MAX_WIDTH} wide at most.`);
  }
  const before = folder + stem.slice(0, match.index);
  return { before, width, after: name.slice(match.index + pattern.length) };
}

/** The text of `path`, which has a name, with `frame` in its place. */
export function withFrameNumber(path: PurePath, frame: Int, anywhere: boolean): string {
  // A parsed path belongs to one syntax, and so to one dialect.
  path.numberSlot ??= findSlot(path, anywhere);
  const { before, width, after } = path.numberSlot;
  const digits = `${frame}`;
  return before + withZeros(digits, width - digits.length) + after;
}
