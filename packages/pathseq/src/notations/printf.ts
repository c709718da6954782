import { fail } from "../error.js";
import { parseRanges } from "../numbers/range-text.js";
import { padOf } from "../paths/pad.js";
import type { Axis } from "../paths/pattern.js";
import {
  type Codec,
  cutName,
  failToWrite,
  hashes,
  hasSubframes,
  NO_NUMBERS,
  refuseInFolder,
} from "./conversion.js";

const FIELD = /%(\d*)d/;
const TOKEN = RegExp(`${FIELD.source}|<UDIM>|<UVTILE>`);

const escapePercent = (text: string): string => text.replaceAll("%", "%%");
const unescapePercent = (text: string): string => text.replaceAll("%%", "%");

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
      if (Number(width) > 1 && width[0] !== "0") {
        const message = `${field} pads with spaces. For zeros, write %0${width}d.`;
        fail("invalid-notation", message, index, field.length);
      }
      return { list, pad: hashes(Number(width)) };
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
      const { text, width } = axis.pad;
      const field = width > 1 ? `%0${width}d` : "%d";
      return (fields.includes(axis) ? field : text) + escapePercent(axis.after);
    });
    const ranges = fields.length === 1 && fields[0]?.list.text.replaceAll(".0", "");
    return escapePercent(head) + name.join("") + (ranges ? ` ${ranges}` : "");
  },
};
