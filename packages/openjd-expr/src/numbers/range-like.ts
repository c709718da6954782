// Ranges that other code made. They are read through their public fields, and never expanded.
import { invalidArgument, quoted } from "../common/errors.js";
import { compareInts, type Int, int64, narrow, parseInt64, subtract } from "./int.js";
import { invalidRange, type RangeRun } from "./range-runs.js";

/** Numbers in even steps, as a `FileNumSequence` of `@org/pathseq` gives them. */
export interface NumberProgressions extends Iterable<number | bigint | string> {
  /** Each runs from `start` to `end`, both included, and counts down if `step` is negative. */
  readonly progressions: readonly Readonly<
    Record<"start" | "end" | "step", number | bigint | string>
  >[];
}

/** An `IntRangeExpr`, of this or of another installed version of the package. */
export interface NumberRuns extends Iterable<number | bigint> {
  /** Its parts. */
  readonly runs: readonly RangeRun[];
}

/** What `IntRangeExpr.from` converts without expanding it. */
export type RangeLike = NumberRuns | NumberProgressions;

export function isRangeLike(value: unknown): value is RangeLike {
  if (typeof value !== "object" || value === null || !(Symbol.iterator in value)) return false;
  return "runs" in value || "progressions" in value;
}

export function toInt(value: unknown): Int {
  if (typeof value === "bigint") return narrow(value);
  if (!Number.isInteger(value)) throw invalidArgument("A range works with whole numbers only.");
  return Number.isSafeInteger(value) ? (value as number) + 0 : BigInt(value as number);
}

/** A sequence writes its subframes as text, and in such a sequence `2.0` is still whole. */
function toFrame(value: unknown): Int {
  if (typeof value !== "string") return int64(toInt(value));
  const whole = parseInt64(value.replace(/\.0*$/, ""));
  if (whole !== undefined) return whole;
  throw invalidRange(`A range holds whole numbers only, and ${quoted(value)} is not one.`);
}

function ascending(start: unknown, end: unknown, step: unknown): RangeRun {
  const from = toFrame(start);
  const to = toFrame(end);
  if (from === to) return { first: from, last: to, step: 1 };
  const stride = typeof step === "bigint" ? narrow(step) : toFrame(step);
  if (stride === 0 || stride > 0 !== from < to) {
    throw invalidRange(`A step of ${stride} does not lead from ${from} to ${to}.`);
  }
  return from < to
    ? { first: from, last: to, step: stride }
    : { first: to, last: from, step: subtract(0, stride) };
}

/** Its parts, ordered by their first numbers. They may overlap. */
export function runsOf(range: RangeLike): RangeRun[] {
  const runs =
    "runs" in range
      ? range.runs.map(({ first, last, step }) => ascending(first, last, step))
      : range.progressions.map(({ start, end, step }) => ascending(start, end, step));
  return runs.sort((a, b) => compareInts(a.first, b.first));
}
