// Ranges as applications and people write them. What can mean only one thing is read. The rest is
// refused with the right spelling, and never passes for a part of the name.
import { attempt, fail } from "../../error.js";
import { parseRanges, rangesStart } from "../../numbers/range-text.js";
import type { RunList } from "../../numbers/runs.js";
import { applySteps } from "../fileseq.js";

/** The characters of ranges, rightly or wrongly spelled. */
const RANGE_CHARACTER = String.raw`(?:[-\d\s.,;:xXy–—~]|to|by|step)`;
export const LOOSE_RANGES = String.raw`-?\d${RANGE_CHARACTER}*`;

const THROUGH = String.raw`(?:\s?(?:\.{2,3}|[–—~]|to)\s?|\s-\s)`;
const BY = String.raw`\s?(?::-?|X|x-|by|step)\s?`;

/** How a stem ends that is really the first part of misspelled ranges. */
const BROKEN_OFF = RegExp(
  [
    String.raw`\d${THROUGH}$`,
    String.raw`\d(?:,\s+|\s,\s?|;\s?)$`,
    String.raw`\d-\d+(?:\.\d+)?(?:x\d+)?(?:${BY}|[xy]|,+)$`,
    // A date or a shot may well come before a space, as in `2024-03-09 ####`.
    String.raw`(?<![-\p{L}\d])\d+-\d+(?:x\d+)?\s+$`,
  ].join("|"),
  "u",
);
/** More than any of those endings needs to see. */
const ENDING_LENGTH = 100;

/** What `pattern` matches at the end of `text`. Read backwards, this takes linear time. */
function endingOf(text: string, pattern: string): string {
  const backwards = RegExp(`(?<=(${pattern}))`, "y");
  backwards.lastIndex = text.length;
  return backwards.exec(text)?.[1] ?? "";
}

/** Our spelling of what the ranges most likely mean. */
function respell(ranges: string): string {
  return ranges
    .trim()
    .replace(/(?<=\d\.\.-?\d{1,20})\.\./, "x")
    .replace(RegExp(THROUGH, "g"), "-")
    .replace(/(?<![-\d.])(\d+):(?=\d)/, "$1-")
    .replace(RegExp(BY, "g"), "x")
    .replace(/[\s,;]+/g, ",")
    .replace(/[-,x]$/, "");
}

function failWithSpelling(ranges: string, offset: number): never {
  const spelling = respell(ranges);
  const advice = attempt(() => parseRanges(spelling, true))?.text
    ? `Write ${spelling}.`
    : "Write ranges as 7,1-10x2.";
  const why = /-\d+:\d/.test(ranges)
    ? 'A ":" is a step to OpenJD, but every frame in another order to fileseq.'
    : "This looks like a range, but it is not spelled as one.";
  fail("invalid-range", `${why} ${advice}`, offset, ranges.length);
}

/** oiiotool's `1-9y2`, the frames that `1-9x2` leaves out, is read as an `x` first. */
const withPlainSteps = (text: string): string => text.replace(/(?<=\d-\d{1,20})y(?=\d)/g, "x");

/** Reads ranges that commas or spaces part. Spans count from `offset`. */
export function readRanges(text: string, offset: number): RunList {
  const ranges = text.trim().replace(/[\s,]+/g, (gap) => (gap.trim() || ",").replace(/\s/g, ""));
  const plain = withPlainSteps(ranges);
  if (rangesStart(plain, true, Infinity) > 0) failWithSpelling(text, offset);
  const list = parseRanges(plain, true, offset);
  return plain === ranges ? list : applySteps(list, ranges);
}

/** Where the ranges begin in `before`, which is the fixed text and the ranges before a pad. */
export const startOfRanges = (before: string, places: number): number =>
  rangesStart(withPlainSteps(before), true, places);

/** Refuses `1-6:2` or `1..6` before a pad, where our grammar sees only the numbers from `start`. */
export function refuseLookalike(before: string, start: number, offset: number): void {
  const braced = /\{(-?\d+\.\.[-\d.]+)\}$/.exec(before.slice(-ENDING_LENGTH))?.[1];
  if (braced) failWithSpelling(braced, offset + before.length - braced.length - 1);
  const stem = before.slice(Math.max(0, start - ENDING_LENGTH), start);
  // A time of day before whole ranges, as in `12:30:1-59##`, is a fair stem.
  const isSlice = /\d:$/.test(stem) && /^\d+$/.test(before.slice(start));
  if (!isSlice && !BROKEN_OFF.test(stem)) return;
  const ending = endingOf(before, LOOSE_RANGES);
  // The stem may end in a number of its own, as `sh010.1..6` does.
  const hasFractions = /\d\.\d+[:x]|[:x]\d+\.\d/.test(ending.slice(-ENDING_LENGTH));
  const ranges = hasFractions ? ending : ending.replace(/^(?:\d+\.)+(?=\d)/, "");
  failWithSpelling(ranges, offset + before.length - ranges.length);
}

/** A text without the ranges that follow its name. */
export interface NameAndRanges {
  readonly name: string;
  readonly ranges?: { readonly text: string; readonly offset: number };
}

/** Cuts off ` 1-9`, ` 1-4 8-10`, `=1-9`, ` [1-2, 5]` or ` (1-9)`. */
export function cutTrailingRanges(text: string): NameAndRanges {
  const enclosed = endingOf(text, String.raw`[\s=][[(]${LOOSE_RANGES}[\])]`);
  const bare = endingOf(text, String.raw`[\s=]${LOOSE_RANGES}`);
  const ending = enclosed || bare;
  if (!ending) return { name: text };
  const name = text.slice(0, -ending.length).trimEnd();
  const ranges = enclosed ? enclosed.slice(2, -1) : bare.slice(1);
  const offset = text.length - ending.length + (enclosed ? 2 : 1);
  return { name, ranges: { text: ranges, offset } };
}
