import { fail } from "../error.js";
import { parseRanges } from "../numbers/range-text.js";
import { hashes, type Pad, padOf } from "../paths/pad.js";
import { type Axis, escapePercent, printfField } from "../paths/pattern.js";
import {
  type Codec,
  cutName,
  failToWrite,
  hasSubframes,
  NO_NUMBERS,
  refuseInFolder,
} from "./conversion.js";

const FIELD = /%(\d*)d/;
const TOKEN = RegExp(`${FIELD.source}|<UDIM>|<UVTILE>`);

export const unescapePercent = (text: string): string => text.replaceAll("%%", "%");

/** The pad of a field at `index`. `width` is what stands between its `%` and its `d`. */
export function fieldPad(width: string, index: number): Pad {
  if (Number(width) > 1 && !width.startsWith("0")) {
    const message = `%${width}d pads with spaces. For zeros, write %0${width}d.`;
    fail("invalid-notation", message, index, width.length + 2);
  }
  return hashes(Number(width));
}

/** `a.%04d.exr`, with or without ranges after a space. */
export const printf: Codec = {
  read(text) {
    const ranges = /(?<= )-?\d[-\d,x]*$/.exec(text);
    const path = ranges ? text.slice(0, ranges.index - 1) : text;
    const masked = path.replaceAll("%%", "__");
    refuseInFolder(masked, FIELD);
    const list = ranges ? parseRanges(ranges[0], true, ranges.index) : NO_NUMBERS;
    const readField = ({ 0: field, 1: width, index }: RegExpExecArray): Omit<Axis, "after"> => {
      if (width === undefined) return { list: NO_NUMBERS, pad: padOf(field) };
      return { list, pad: fieldPad(width, index) };
    };
    const { head, axes } = cutName(path, TOKEN, "a.%04d.exr", readField, masked);
    if (ranges && axes.filter((axis) => axis.list === list).length !== 1) {
      const message = "Ranges after the name need exactly one %d in it.";
      fail("invalid-notation", message, ranges.index, ranges[0].length);
    }
    return {
      head: unescapePercent(head),
      axes: axes.map((axis) => ({ ...axis, after: unescapePercent(axis.after) })),
    };
  },

  write({ head, axes }) {
    if (axes.some(hasSubframes)) failToWrite("printf", "subframes");
    // A lone <UDIM> becomes a field, so that its numbers can follow the name.
    const fields = axes.filter(({ pad }) => pad.text[0] === "#" || (!pad.tile && !axes[1]));
    const name = axes.map((axis) => {
      const { pad, after } = axis;
      return (fields.includes(axis) ? printfField(pad) : pad.text) + escapePercent(after);
    });
    const ranges = fields.length === 1 && fields[0]?.list.text.replaceAll(".0", "");
    return escapePercent(head) + name.join("") + (ranges ? ` ${ranges}` : "");
  },
};
