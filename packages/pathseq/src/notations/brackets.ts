import { fail } from "../error.js";
import { parseRanges } from "../numbers/range-text.js";
import { formatFileNum, hashes, type Pad } from "../paths/pad.js";
import { type Codec, cutName, failToWrite, hasSubframes } from "./conversion.js";

/** A start or an end with its sign: not a step, nor the dash between the two. */
const BOUND = /(?<![\dxy])-?\d+/g;

/** The pad that the numbers of `ranges` are written with. Spans count from `offset`. */
export function padShownBy(ranges: string, offset: number): Pad {
  const bounds = [...ranges.matchAll(BOUND)];
  const pad = hashes(bounds.reduce((least, [bound]) => Math.min(least, bound.length), Infinity));
  const odd = bounds.find(([bound]) => formatFileNum(bound, pad.text) !== bound);
  if (odd) {
    const message = "The numbers in brackets need the same padding, as in [0001-0100].";
    fail("invalid-notation", message, offset + odd.index, odd[0].length);
  }
  return pad;
}

/** `a.[0001-0100].exr`, in which the numbers show their own padding. */
export const brackets: Codec = {
  read: (text) =>
    cutName(text, /\[(-?\d[-\d,x]*)\]/, "a.[1001-1100].exr", ({ 1: ranges = "", index }) => ({
      list: parseRanges(ranges, true, index + 1),
      pad: padShownBy(ranges, index + 1),
    })),

  write({ head, axes }) {
    const name = axes.map((axis) => {
      const { list, pad, after } = axis;
      if (hasSubframes(axis)) failToWrite("brackets", "subframes");
      if (pad.tile) failToWrite("brackets", "<UVTILE>");
      if (!list.size) failToWrite("brackets", "a pad without ranges");
      const whole = list.text.replaceAll(".0", "");
      return `[${whole.replace(BOUND, (bound) => formatFileNum(bound, pad.text))}]${after}`;
    });
    return head + name.join("");
  },
};
