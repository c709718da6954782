import { checkScale } from "../limits.js";
import { abs, clamp, compare, scaleOf, tenTo, unitsOf } from "./decimal.js";

/** An arithmetic progression, in the units of its list. `step` is never 0. */
export interface Run {
  readonly start: bigint;
  readonly step: bigint;
  readonly count: bigint;
}

interface PlacedRun extends Run {
  /** How many numbers come before this run. */
  readonly index: bigint;
}

/** Numbers in their order, never expanded. */
export interface RunList {
  /** In the grammar of the simple format. */
  readonly text: string;
  readonly runs: readonly PlacedRun[];
  readonly scale: number;
  readonly size: bigint;
  /** Whether each number is greater than the one before. */
  readonly sorted: boolean;
}

export const runOf = (start: bigint, step = 1n, count = 1n): Run => ({ start, step, count });
export const valueIn = (run: Run, index: bigint): bigint => run.start + run.step * index;
export const lastOf = (run: Run): bigint => valueIn(run, run.count - 1n);

/** The members from `from` up to `to`, which is excluded. */
export function partOf(run: Run, from: bigint, to = run.count): Run {
  return runOf(valueIn(run, from), run.step, to - from);
}

/** How many members come before the run reaches `value`. */
export function countBefore({ start, step, count }: Run, value: bigint): bigint {
  const distance = step > 0n ? value - start : start - value;
  return clamp((distance + abs(step) - 1n) / abs(step), count);
}

/** The position of the first run that passes a test which, once passed, stays so. */
function bisect(runs: readonly PlacedRun[], passes: (run: PlacedRun) => boolean): number {
  let low = 0;
  for (let high = runs.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (passes(runs[middle] as PlacedRun)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The position of the run that holds the number at `index`. */
const runAt = (runs: readonly PlacedRun[], index: bigint): number =>
  bisect(runs, (run) => run.index + run.count > index);

export function sliceRuns({ runs }: RunList, from: bigint, to: bigint): Run[] {
  return runs
    .slice(runAt(runs, from), runAt(runs, to) + 1)
    .map((run) =>
      partOf(run, clamp(from - run.index, run.count), clamp(to - run.index, run.count)),
    );
}

/** `index` is inside the list. */
export function unitsAt({ runs }: RunList, index: bigint): bigint {
  const run = runs[runAt(runs, index)] as PlacedRun;
  return valueIn(run, index - run.index);
}

/** The index of the first number that is `text`, or with `rounded`, that rounds to it. */
export function findNumber(list: RunList, text: string, rounded = false): bigint | undefined {
  const { runs, scale } = list;
  const places = scaleOf(text);
  const units = unitsOf(text, places);
  const centre = (units * tenTo(scale)) / tenTo(places);
  if ((units * tenTo(scale)) % tenTo(places)) return undefined;
  // Ties round to even, so they belong to the neighbours of an odd number.
  const reach = rounded && scale > places ? tenTo(scale - places) / 2n - (units & 1n) : 0n;
  const low = centre - reach;
  const high = centre + reach;
  const first = bisect(runs, (run) => lastOf(run) >= low);
  // Only in a sorted list does the bisection mean anything.
  for (const run of list.sorted ? runs.slice(first, first + 1) : runs) {
    const index = countBefore(run, run.step > 0n ? low : high);
    const value = valueIn(run, index);
    if (index < run.count && value >= low && value <= high) return run.index + index;
  }
  return undefined;
}

export function rescale(list: RunList, scale: number): readonly Run[] {
  checkScale(list.runs, scale);
  const factor = tenTo(scale - list.scale);
  return list.runs.map(({ start, step, count }) => runOf(start * factor, step * factor, count));
}

/** The unbroken runs of these numbers, ascending and without repeats. */
export function ascendingRuns(numbers: readonly (number | bigint)[]): Run[] {
  const sorted = isAscending(numbers) ? numbers : sortNumbers(numbers);
  const runs: Run[] = [];
  for (let first = 0, next = 1; first < sorted.length; next++) {
    // Both are doubles or both are bigints, and either kind subtracts.
    const last = sorted[next - 1] as number;
    if (next < sorted.length && (sorted[next] as number) - last < 2) continue;
    const start = BigInt(sorted[first] as number);
    runs.push(runOf(start, 1n, BigInt(last) - start + 1n));
    first = next;
  }
  return runs;
}

/** A sorted listing gives doubles in order already. */
function isAscending(numbers: readonly (number | bigint)[]): boolean {
  let previous = -Infinity;
  for (const number of numbers) {
    if (typeof number !== "number" || number < previous) return false;
    previous = number;
  }
  return true;
}

function sortNumbers(numbers: readonly (number | bigint)[]): ArrayLike<number | bigint> {
  // A typed array sorts many times faster than a comparison does.
  const areDoubles = numbers.every((number) => typeof number === "number");
  return areDoubles ? new Float64Array(numbers).sort() : numbers.map(BigInt).sort(compare);
}
