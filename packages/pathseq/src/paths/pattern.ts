import { attempt, fail } from "../error.js";
import { checkLimit, checkText, MAX_AXES } from "../limits.js";
import { parseRanges, rangesStart } from "../numbers/range-text.js";
import type { RunList } from "../numbers/runs.js";
import { failForTile, PAD, type Pad, padOf } from "./pad.js";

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
  readonly ends: readonly number[];
  /** Set where no PathSeq text can spell the names, so that `text` is in printf's notation. */
  readonly inPrintf?: true;
}

export function nameStart(path: string): number {
  // Only the name is scanned. To look for each kind of slash would scan the folder too.
  let start = path.length;
  while (start > 0 && path[start - 1] !== "/" && path[start - 1] !== "\\") start--;
  return start;
}

export function parsePattern(text: string, loose: boolean): ParsedPattern {
  checkText(text);
  const axes: { list: RunList; pad: Pad; after: string }[] = [];
  const ends: number[] = [];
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
    checkLimit(ends.push(from), MAX_AXES, "pads");
  }
  if (!axes.length) {
    const hint = text.includes("@", from) ? " Write # for each digit, not @." : "";
    fail(
      "missing-pad",
      `The name needs a pad, as in a.1-10#.exr.${hint}`,
      from,
      text.length - from,
    );
  }
  return { text, head, axes, ends };
}

/** Writes a pattern so that it reads back as itself, or refuses. */
export function spellPattern(pattern: Pattern, loose: boolean): ParsedPattern {
  return spellPlainName(pattern, loose) ?? spellAndReadBack(pattern, loose);
}

/** A name with one pad and no other sign of one reads back if its ranges start where they should. */
function spellPlainName({ head, axes }: Pattern, loose: boolean): ParsedPattern | undefined {
  const { list, pad, after } = axes[0] as Axis;
  const before = head.slice(nameStart(head));
  if (axes.length > 1 || pad.tile || /[#<]/.test(before) || /[#</\\]/.test(after)) return undefined;
  if (rangesStart(before + list.text, loose, pad.places) !== before.length) return undefined;
  const text = head + list.text + pad.text + after;
  checkText(text);
  return { text, head, axes, ends: [text.length - after.length] };
}

function spellAndReadBack({ head, axes }: Pattern, loose: boolean): ParsedPattern {
  let text = head;
  let before = head.slice(nameStart(head));
  for (const { list, pad, after } of axes) {
    // Digits before the ranges may join them: `sh10-1` counts down, and `sh10.1#.#` is one number.
    const ranged = list.text.replace(/^-?[\d.]+(?=,|$)/, "$&-$&");
    const spellings = [list.text, ranged, ranged.replace(/^-?\d+(?![\d.])/, "$&.0")];
    const apart = spellings.find(
      (each) => rangesStart(before + each, loose, pad.places) === before.length,
    );
    text += (apart ?? list.text) + pad.text + after;
    before = after;
  }
  const read = parsePattern(text, loose);
  const same = ({ pad, after }: Axis, index: number): boolean =>
    pad.text === axes[index]?.pad.text && after === axes[index].after;
  const readsBack = read.head === head && read.axes.length === axes.length && read.axes.every(same);
  return readsBack ? read : failToSpell(text);
}

export const printfField = ({ width }: Pad): string => (width > 1 ? `%0${width}d` : "%d");
export const escapePercent = (text: string): string => text.replaceAll("%", "%%");

/** As `spellPattern`, but names such as `take#2.0001.exr` are written `take#2.%04d.exr 1`. */
export function spellOrUsePrintf(pattern: Pattern): ParsedPattern {
  const { head, axes } = pattern;
  const { list, pad, after } = axes[0] as Axis;
  const fitsPrintf = axes.length === 1 && /^#+$/.test(pad.text) && list.scale === 0;
  if (!fitsPrintf) return spellPattern(pattern, true);
  const spelled = attempt(() => spellPattern(pattern, true));
  if (spelled) return spelled;
  const name = escapePercent(head) + printfField(pad) + escapePercent(after);
  return { head, axes, text: list.size ? `${name} ${list.text}` : name, ends: [], inPrintf: true };
}

export function failToSpell(text: string): never {
  fail(
    "unspellable",
    `"${text}" would not read back. Separate its parts with "." or "_", and pad subframes as #.#.`,
  );
}
