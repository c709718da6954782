import { fail } from "./error.js";
import { checkLimit, checkText, MAX_AXES } from "./limits.js";
import { failForTile, PAD, type Pad, padOf } from "./pad.js";
import { parseRanges, rangesStart } from "./range-text.js";
import type { RunList } from "./runs.js";

/** One pad, its numbers, and the fixed text that follows it. */
export interface Axis {
  readonly list: RunList;
  readonly pad: Pad;
  readonly after: string;
}

/** All that decides the paths of a sequence, in either format. */
export interface Pattern {
  /** The fixed text before the first number, with the folder. */
  readonly head: string;
  readonly axes: readonly Axis[];
}

export interface ParsedPattern extends Pattern {
  readonly text: string;
  /** Where each axis's pad ends in `text`. */
  readonly padEnds: readonly number[];
}

export function nameStart(path: string): number {
  return Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1;
}

export function parsePattern(text: string, loose: boolean): ParsedPattern {
  checkText(text);
  const axes: { list: RunList; pad: Pad; after: string }[] = [];
  const padEnds: number[] = [];
  let head = "";
  let from = nameStart(text);
  PAD.lastIndex = from;
  for (let found = PAD.exec(text); found; found = PAD.exec(text)) {
    const pad = padOf(found[0]);
    const start = from + rangesStart(text.slice(from, found.index), loose, pad.places);
    const ranges = text.slice(start, found.index);
    if (pad.tile && /\.0*[1-9]/.test(ranges)) failForTile(start, ranges.length);
    const previous = axes.at(-1);
    if (previous) previous.after = text.slice(from, start);
    else head = text.slice(0, start);
    from = PAD.lastIndex;
    axes.push({ list: parseRanges(ranges, loose, start), pad, after: text.slice(from) });
    checkLimit(padEnds.push(from), MAX_AXES, "pads");
  }
  if (!axes.length) {
    const name = text.slice(from);
    const foreign = /@+|%\d*d|\$F\d*/.exec(name);
    const hint = foreign ? ` Write one # for each digit in place of ${foreign[0]}.` : "";
    const message = `The name needs a pad, as in a.1-10#.exr.${hint}`;
    fail("missing-pad", message, from + (foreign?.index ?? 0), (foreign?.[0] ?? name).length);
  }
  return { text, head, axes, padEnds };
}

/** Writes a pattern so that it reads back as itself, or refuses. */
export function spellPattern({ head, axes }: Pattern, loose: boolean): ParsedPattern {
  let text = head;
  let before = head.slice(nameStart(head));
  for (const { list, pad, after } of axes) {
    // Digits before the ranges may join them: `sh10-1` counts down, and `sh10.1#.#` is one number.
    const plain = list.text;
    const ranged = plain.replace(/^-?[\d.]+(?=,|$)/, "$&-$&");
    const pointed = [plain, ranged].map((each) => each.replace(/^-?\d+(?![\d.])/, "$&.0"));
    const standsApart = (each: string): boolean =>
      rangesStart(before + each, loose, pad.places) === before.length;
    text += ([plain, ranged, ...pointed].find(standsApart) ?? plain) + pad.text + after;
    before = after;
  }
  const read = parsePattern(text, loose);
  const same = ({ pad, after }: Axis, index: number): boolean =>
    pad.text === axes[index]?.pad.text && after === axes[index].after;
  return read.head === head && read.axes.every(same) ? read : failToSpell(text);
}

export function failToSpell(text: string): never {
  fail(
    "unspellable",
    `"${text}" would read back as other parts. Keep # and / out of them, ` +
      "put . or _ before the ranges, and give subframes a pad such as #.##.",
  );
}
