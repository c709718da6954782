import { fail } from "../error.js";
import { checkLimit, checkScale, checkText, MAX_DIGITS, MAX_RANGES } from "../limits.js";
import { abs, printDecimal, scaleOf, tenTo, unitsOf } from "./decimal.js";
import { lastOf, type Run, type RunList } from "./runs.js";

const FRACTION = "(?:\\.(?:0|\\d*[1-9]))?";

interface Grammar {
  /** One whole range. Its groups are the start, the end and the step. */
  readonly range: RegExp;
  /** A first range at the end of a text, whose first number is whole. */
  readonly firstWhole: RegExp;
  /** The same, but its first number may have a fraction. */
  readonly firstFraction: RegExp;
}

/** The grammar of section 1.8. A first range never starts inside a run of digits. */
function grammarOf(whole: string, firstSign: string): Grammar {
  const number = whole + FRACTION;
  const rest = `(?:-(-?${number})(?:x(${number}))?)?$`;
  const first = `(?:${firstSign}|(?<!\\d))${whole}`;
  return {
    range: RegExp(`^(-?${number})${rest}`),
    firstWhole: RegExp(first + rest),
    firstFraction: RegExp(first + FRACTION + rest),
  };
}

const SIMPLE = grammarOf("(?:0|[1-9]\\d*)", "-");
const LOOSE = grammarOf("\\d+", "(?<![^._])-");

/** Where the longest ranges begin that end `text`, which is all that stands before a pad. */
export function rangesStart(text: string, loose: boolean, places: number): number {
  const { range, firstWhole, firstFraction } = loose ? LOOSE : SIMPLE;
  if (places === 0) return longestRanges(text, range, firstWhole);
  const start = longestRanges(text, range, firstFraction);
  // In `sim_v003.1001-1002x0.5####.##` the first number is not 003.1001, which the pad cannot print.
  const [, whole = "", fraction = ""] = /^(\d+\.)(\d+)/.exec(text.slice(start)) ?? [];
  const endsAWord = /[\p{L}\p{M}]$/u.test(text.slice(Math.max(0, start - 2), start));
  // A word seldom ends in a lone 0, unless that is a version: `file0.125` has a subframe.
  const isBelowOne = whole === "0." && !/v$/i.test(text.charAt(start - 1));
  if (!endsAWord || isBelowOne || fraction.length <= places) return start;
  const stemEnd = start + whole.length;
  return stemEnd + longestRanges(text.slice(stemEnd), range, firstFraction);
}

function longestRanges(text: string, range: RegExp, first: RegExp): number {
  let found = text.length;
  // One range at a time from the right: a single expression would take quadratic time.
  for (let end = found; end > 0; ) {
    const start = text.lastIndexOf(",", end - 1) + 1;
    const piece = text.slice(start, end);
    // The comma stays in sight, since a sign after it would not be a first sign.
    const at = `${start ? "," : "_"}${piece}`.search(first);
    if (at > 0) found = start + at - 1;
    if (!range.test(piece)) break;
    end = start - 1;
  }
  return found;
}

/** Reads comma-separated ranges. Spans count from `offset`. */
export function parseRanges(text: string, loose: boolean, offset = 0): RunList {
  checkText(text);
  const pieces = text ? text.split(",", MAX_RANGES + 1) : [];
  let scale = 0;
  for (const fraction of text.match(/\.\d+/g) ?? []) scale = Math.max(scale, scaleOf(fraction));
  checkLimit(scale, MAX_DIGITS, "digits");
  checkLimit(pieces.length, MAX_RANGES, "ranges");
  checkScale(pieces, scale);
  const unit = tenTo(scale);
  const read = (number: string): bigint => {
    checkLimit(number.length, MAX_DIGITS, "digits");
    return unitsOf(number, scale);
  };
  let size = 0n;
  let sorted = true;
  let previous: bigint | number = -Infinity;
  const runs = pieces.map((piece) => {
    const [, first = "", end, by] =
      (loose ? LOOSE : SIMPLE).range.exec(piece) ??
      fail(
        "invalid-range",
        "Write ranges as 7,1-10x2, without spaces or extra zeros.",
        offset,
        piece.length,
      );
    offset += piece.length + 1;
    const start = read(first);
    const distance = end ? read(end) - start : 0n;
    const stride = by ? read(by) : unit;
    if (by && !stride) {
      const message = "A step cannot be 0. Write ranges as 1-10x2.";
      fail("zero-step", message, offset - 1 - by.length, by.length);
    }
    const count = abs(distance) / stride + 1n;
    const run = { start, step: distance < 0n ? -stride : stride, count, index: size };
    sorted &&= distance >= 0n && previous < start;
    previous = lastOf(run);
    size += count;
    return run;
  });
  return {
    text: loose ? text.replace(/(?<![\d.])0+(?=\d)/g, "") : text,
    runs,
    scale,
    size,
    sorted,
  };
}

/**
 * The longest stretches of equal steps, which are the same however the numbers were written.
 * Each starts on the last number of the one before, and its step may be 0.
 */
function stretchesOf(runs: readonly Run[]): Run[] {
  const stretches: { start: bigint; step: bigint; count: bigint }[] = [];
  let last: bigint | undefined;
  const extend = (start: bigint, step: bigint, steps: bigint): void => {
    const open = stretches.at(-1);
    if (open && (open.step === step || open.count === 1n)) {
      open.step = step;
      open.count += steps;
    } else stretches.push({ start, step, count: steps + 1n });
  };
  for (const run of runs) {
    if (run.count < 1n) continue;
    if (last === undefined) extend(run.start, 1n, 0n);
    else extend(last, run.start - last, 1n);
    if (run.count > 1n) extend(run.start, run.step, run.count - 1n);
    last = lastOf(run);
  }
  return stretches;
}

/** These numbers in this order, with their shortest text. Empty runs are passed over. */
export function listOf(runs: readonly Run[], scale: number): RunList {
  const [only] = runs;
  if (runs.length === 1 && scale === 0 && only?.step === 1n && only.count > 0n)
    return unbroken(only);
  checkScale(runs, scale);
  const unit = tenTo(scale);
  const print = (units: bigint): string => printDecimal(units, scale);
  /** Each range with a comma before it. */
  const write = (start: bigint, step: bigint, count: bigint): string => {
    if (count < 1n) return "";
    const first = `,${print(start)}`;
    if (count === 1n || !step) return first.repeat(Number(count));
    const by = abs(step) === unit ? "" : `x${print(abs(step))}`;
    const range = `${first}-${print(start + step * (count - 1n))}${by}`;
    return count > 4n ? range : shorter(range, first + write(start + step, step, count - 1n));
  };
  // Neighbouring stretches share a number, and either may write it. So there are two best texts
  // so far: the one that has written the shared number, and the one that leaves it to the next.
  let written = "";
  let left = "";
  for (const { start, step, count } of stretchesOf(runs)) {
    const best = (length: bigint): string => {
      const taking = left + write(start, step, length);
      const leaving = written ? written + write(start + step, step, length - 1n) : taking;
      // In a tie, consecutive numbers stay together: 5-6 and not 5,6.
      return abs(step) === unit ? shorter(taking, leaving) : shorter(leaving, taking);
    };
    [written, left] = [best(count), best(count - 1n)];
    checkText(written);
  }
  return parseRanges(written.slice(1), false);
}

/** Consecutive whole numbers, as most renders are, need no search for their shortest text. */
function unbroken(run: Run): RunList {
  const [first, last] = [String(run.start), String(lastOf(run))];
  checkLimit(Math.max(first.length, last.length), MAX_DIGITS, "digits");
  const { start, step, count } = run;
  const text = count === 1n ? first : `${first}-${last}`;
  return { text, runs: [{ start, step, count, index: 0n }], scale: 0, size: count, sorted: true };
}

const shorter = (a: string, b: string): string => (b.length < a.length ? b : a);
