import { invalidArgument, requireText, within } from "../common/errors.js";
import { INSPECT } from "../common/printing.js";
import { RUN_BYTES } from "../common/sizes.js";
import { RANGE_EXPR } from "../types/concrete.js";
import type { ExprType } from "../types/expr-type.js";
import {
  add,
  floorDivide,
  greatest,
  type Int,
  int64,
  least,
  modulo,
  multiply,
  subtract,
} from "./int.js";
import { isRangeLike, type RangeLike, runsOf, toInt } from "./range-like.js";
import {
  invalidRange,
  lengthOf,
  mergeRuns,
  parseRuns,
  type RangeRun,
  RunBuilder,
  runsOfInts,
} from "./range-runs.js";

function runText({ first, last, step }: RangeRun): string {
  if (first === last) return `${first}`;
  return step === 1 ? `${first}-${last}` : `${first}-${last}:${step}`;
}

/**
 * An immutable, ascending set of 64-bit ints such as `1-100:2,250`. It holds at least one, and is
 * never expanded unless it is iterated. Its ints are numbers while that is exact, then bigints.
 */
export class IntRangeExpr implements Iterable<number | bigint> {
  /** The parts of the canonical form. */
  readonly runs: readonly RangeRun[];
  /** How many ints it holds. */
  readonly length: number | bigint;
  /** The index of each run's first int. */
  private readonly offsets: Int[] = [];
  private text: string | undefined;

  private constructor(runs: readonly RangeRun[], text?: string) {
    let length: Int = 0;
    for (const run of runs) {
      this.offsets.push(length);
      length = add(length, lengthOf(run));
    }
    this.runs = runs;
    this.length = length;
    this.text = text;
  }

  /** Reads text such as `1-10:2,15`. */
  static parse(text: string): IntRangeExpr {
    requireText(text, "A range's text");
    try {
      return new IntRangeExpr(parseRuns(text));
    } catch (error) {
      throw within(error, text);
    }
  }

  /**
   * The given ints, sorted and without repeats. A `FileNumSequence` of `@org/pathseq` is not
   * expanded, unless its parts interleave.
   */
  static from(values: Iterable<number | bigint> | RangeLike): IntRangeExpr {
    if (values instanceof IntRangeExpr) return new IntRangeExpr(values.runs);
    if (!values?.[Symbol.iterator]) throw invalidArgument("A range is made from a list of ints.");
    if (isRangeLike(values)) return new IntRangeExpr(mergeRuns(runsOf(values)));
    return IntRangeExpr.ofInts(Array.from(values, (value) => int64(toInt(value))));
  }

  /** Whether a value is an `IntRangeExpr` of any installed version, or a `FileNumSequence`. */
  static isRangeLike(value: unknown): value is RangeLike {
    return isRangeLike(value);
  }

  /** @internal */
  static ofInts(ints: readonly Int[]): IntRangeExpr {
    return new IntRangeExpr(runsOfInts(ints));
  }

  /** Every int from `first` to `last`. Like a contiguous chunk, it prints as `5-5` or `1-2`. */
  static contiguous(first: number | bigint, last: number | bigint): IntRangeExpr {
    const run = { first: int64(toInt(first)), last: int64(toInt(last)), step: 1 };
    if (run.first > run.last) throw invalidRange(`A range cannot run from ${first} to ${last}.`);
    const builder = new RunBuilder();
    builder.addRun(run);
    return new IntRangeExpr(builder.finish(), `${run.first}-${run.last}`);
  }

  /** @internal */
  get type(): ExprType {
    return RANGE_EXPR;
  }

  /** @internal */
  get bytes(): number {
    return (this.runs.length + 4) * RUN_BYTES;
  }

  /** The int at an index, which counts from the end if it is negative. */
  at(index: number | bigint): number | bigint | undefined {
    const position = this.position(index);
    if (position < 0 || position >= this.length) return undefined;
    const found = this.runAt(position);
    const { first, step } = this.runs[found] as RangeRun;
    return add(first, multiply(subtract(position, this.offsets[found] as Int), step));
  }

  /** Whether it holds this number. */
  includes(value: number | bigint): boolean {
    if (typeof value !== "bigint" && !Number.isInteger(value)) return false;
    const { runs } = this;
    const found = lastWhere(runs.length, (index) => (runs[index] as RangeRun).first <= value);
    const { first, last, step } = runs[found] as RangeRun;
    return value >= first && value <= last && modulo(subtract(toInt(value), first), step) === 0;
  }

  /** The ints from index `start` up to `end`, as an array's `slice` counts; undefined if none. */
  slice(start: number | bigint = 0, end: number | bigint = this.length): IntRangeExpr | undefined {
    const first = greatest(0, this.position(start));
    const count = subtract(least(this.length, this.position(end)), first);
    return count > 0 ? this.select(first, 1, count) : undefined;
  }

  /** @internal `count` ints, from index `start` on, `stride` apart. All of them exist. */
  select(start: Int, stride: Int, count: Int): IntRangeExpr {
    const builder = new RunBuilder();
    for (let index = start, left = count; left > 0; ) {
      const found = this.runAt(index);
      const run = this.runs[found] as RangeRun;
      const first = add(run.first, multiply(subtract(index, this.offsets[found] as Int), run.step));
      const step = multiply(run.step, stride);
      const available = add(floorDivide(subtract(run.last, first), step), 1);
      const taken = least(available, left);
      builder.addRun({ first, last: add(first, multiply(subtract(taken, 1), step)), step });
      index = add(index, multiply(taken, stride));
      left = subtract(left, taken);
    }
    return new IntRangeExpr(builder.finish());
  }

  /** Whether both hold the same ints. */
  equals(other: IntRangeExpr): boolean {
    if (!(isRangeLike(other) && "runs" in other) || other.length !== this.length) return false;
    return this.runs.every(({ first, last, step }, index) => {
      const run = other.runs[index];
      return run?.first === first && run.last === last && run.step === step;
    });
  }

  /** The ints in ascending order. */
  *[Symbol.iterator](): IterableIterator<number | bigint> {
    for (const { first, last, step } of this.runs) {
      for (let value = first; value <= last; value = add(value, step)) yield value;
    }
  }

  /** The canonical text, which depends on the ints alone. */
  toString(): string {
    this.text ??= this.runs.map(runText).join(",");
    return this.text;
  }

  /** The same as `toString()`. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [INSPECT](): string {
    return `IntRangeExpr(${this})`;
  }

  private position(index: number | bigint): Int {
    const whole = toInt(index);
    return whole < 0 ? add(whole, this.length) : whole;
  }

  private runAt(position: Int): number {
    const { offsets } = this;
    return lastWhere(offsets.length, (index) => (offsets[index] as Int) <= position);
  }
}

/** Binary search for the last index that passes, or 0. */
function lastWhere(length: number, passes: (index: number) => boolean): number {
  let low = 0;
  for (let high = length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (passes(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
