import { checkList, expected } from "../error.js";
import { checkScale } from "../limits.js";
import {
  clamp,
  decimalText,
  euclid,
  type FileNum,
  narrow,
  positionIn,
  scaleOf,
  sliceBounds,
  tenTo,
  toFileNum,
  unitsOf,
  wholeNumber,
} from "./decimal.js";
import { listOf, parseRanges } from "./range-text.js";
import {
  ascendingRuns,
  findNumber,
  lastOf,
  type Run,
  type RunList,
  rescale,
  runOf,
  sliceRuns,
  unitsAt,
  valueIn,
} from "./runs.js";
import { intersect, sortRuns, subtract } from "./set-operations.js";

/** File numbers as an argument: a `FileNumSequence`, its text, or the numbers themselves. */
export type FileNums = string | Iterable<FileNum>;

/** One comma-separated range of a `FileNumSequence`. */
export interface Progression {
  /** The first number. */
  readonly start: FileNum;
  /** The last number, which is always a member. */
  readonly end: FileNum;
  /** From one number to the next: negative when they count down. */
  readonly step: FileNum;
  /** How many numbers there are. */
  readonly length: number | bigint;
}

/** Exact numbers in order, with repeats, such as `1-9x2,20`. Immutable, and never expanded. */
export class FileNumSequence implements Iterable<FileNum> {
  /** How many numbers there are: a `bigint` from 2^53 on. */
  declare readonly length: number | bigint;
  /** @internal */
  declare readonly list: RunList;

  /** @internal */
  constructor(list: RunList) {
    this.length = narrow(list.size);
    this.list = list;
    Object.freeze(this);
  }

  /** Reads ranges such as `1-5x2,10`. The empty text has no numbers. */
  static parse(text: string): FileNumSequence {
    return new FileNumSequence(parseRanges(text, false));
  }

  /** These numbers in this order. A list of them gets its shortest text. */
  static from(numbers: FileNums): FileNumSequence {
    if (numbers instanceof FileNumSequence) return numbers;
    if (typeof numbers === "string") return FileNumSequence.parse(numbers);
    // One from another copy of this package is read from its text, so that it is never expanded.
    if ("progressions" in Object(numbers)) return FileNumSequence.parse(String(numbers));
    const texts = [...checkList(numbers)].map(decimalText);
    const scale = texts.reduce((most, text) => Math.max(most, scaleOf(text)), 0);
    checkScale(texts, scale);
    return fromRuns(
      texts.map((text) => runOf(unitsOf(text, scale))),
      scale,
    );
  }

  /** From `start` up or down to `end`, if a step lands on it. The sign of `step` is ignored. */
  static range(start: FileNum, end: FileNum, step: FileNum = 1): FileNumSequence {
    const [first, last, by] = [start, end, step].map((each) => FileNumSequence.from([each]));
    return FileNumSequence.parse(`${first}-${last}x${by}`.replace("x-", "x")).slice();
  }

  /** The ranges as written, for drawing or converting them without expanding them. */
  get progressions(): Progression[] {
    const { runs, scale } = this.list;
    return runs.map((run) => ({
      start: toFileNum(run.start, scale),
      end: toFileNum(lastOf(run), scale),
      step: toFileNum(run.step, scale),
      length: narrow(run.count),
    }));
  }

  /** The number at an index; a negative index counts from the end. */
  at(index: number | bigint): FileNum | undefined {
    const list = this.list;
    const at = positionIn(list.size, index);
    return at >= 0n && at < list.size ? toFileNum(unitsAt(list, at), list.scale) : undefined;
  }

  /** Whether the number is one of these. */
  includes(number: FileNum): boolean {
    return findNumber(this.list, decimalText(number)) !== undefined;
  }

  /** The numbers from index `start` up to `end`, as an array's `slice` takes them. */
  slice(start?: number | bigint, end?: number | bigint): FileNumSequence {
    const list = this.list;
    return fromRuns(sliceRuns(list, ...sliceBounds(list.size, start, end)), list.scale);
  }

  /** Whether both have the same numbers in the same order, however they are written. */
  equals(other: FileNums): boolean {
    return String(this.slice()) === String(FileNumSequence.from(other).slice());
  }

  /** The same numbers in the same order, with their shortest text. */
  shortest(): FileNumSequence {
    return this.slice();
  }

  /** The numbers in ascending order. Repeats stay, unless `unique` is set. */
  sorted(options?: { readonly unique?: boolean }): FileNumSequence {
    return fromRuns(sortRuns(this.list.runs, !!options?.unique), this.list.scale);
  }

  /** The numbers that are in either, ascending and without repeats. */
  union(other: FileNums): FileNumSequence {
    return this.#combine(other, (a, b) => sortRuns(a.concat(b), true));
  }

  /** The numbers that are in both, ascending and without repeats. */
  intersection(other: FileNums): FileNumSequence {
    return this.#combine(other, (a, b) => intersect(sortRuns(a, true), sortRuns(b, true)));
  }

  /** The numbers that are not in `other`, ascending and without repeats. */
  difference(other: FileNums): FileNumSequence {
    return this.#combine(other, (a, b) => subtract(sortRuns(a, true), sortRuns(b, true)));
  }

  /**
   * The numbers that are absent between the least and the greatest, going by `step`. That is 1
   * by default, or with subframes the largest fraction of 1 that steps on all of them.
   */
  missing(step?: FileNum): FileNumSequence {
    const { list } = this;
    const isUnbroken = list.runs.length === 1 && list.scale === 0 && list.runs[0]?.step === 1n;
    if (isUnbroken && step === undefined) return NO_FRAMES;
    const sorted = this.sorted({ unique: true });
    const { runs, scale } = sorted.list;
    if (!runs[0]) return sorted;
    let grid = tenTo(scale);
    for (const run of runs) [grid] = euclid(euclid(grid, run.step)[0], run.start - runs[0].start);
    const [first, last] = [sorted.at(0), sorted.at(-1)] as [FileNum, FileNum];
    return FileNumSequence.range(first, last, step ?? toFileNum(grid, scale)).difference(sorted);
  }

  /** Each number plus `amount`. */
  offset(amount: FileNum): FileNumSequence {
    return this.#combine([amount], (runs, [by]) =>
      runs.map((run) => runOf(run.start + (by as Run).start, run.step, run.count)),
    );
  }

  /** Consecutive chunks of `size` numbers; the last may be smaller. They are made on demand. */
  chunksOf(size: number | bigint): IterableIterator<FileNumSequence> {
    const each = positive(size);
    return this.#chunks((index) => index * each);
  }

  /** At most `count` consecutive chunks, as even as can be, the larger ones first. */
  chunksInto(count: number | bigint): IterableIterator<FileNumSequence> {
    const parts = positive(count);
    const { size } = this.list;
    return this.#chunks((index) => index * (size / parts) + clamp(index, size % parts));
  }

  /** The numbers, one at a time. */
  *[Symbol.iterator](): IterableIterator<FileNum> {
    const { runs, scale } = this.list;
    for (const run of runs) {
      for (let index = 0n; index < run.count; index++) yield toFileNum(valueIn(run, index), scale);
    }
  }

  /** The text that was parsed, or else the shortest. */
  toString(): string {
    return this.list.text;
  }

  /** The same as `toString()`. */
  toJSON(): string {
    return this.list.text;
  }

  /** @internal What `console.log` shows. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `FileNumSequence(${JSON.stringify(this)})`;
  }

  *#chunks(startOf: (index: bigint) => bigint): Generator<FileNumSequence> {
    for (let index = 0n; startOf(index) < this.list.size; index++) {
      yield this.slice(startOf(index), startOf(index + 1n));
    }
  }

  #combine(
    other: FileNums,
    operation: (a: readonly Run[], b: readonly Run[]) => readonly Run[],
  ): FileNumSequence {
    const [a, b] = [this.list, FileNumSequence.from(other).list];
    const scale = Math.max(a.scale, b.scale);
    return fromRuns(operation(rescale(a, scale), rescale(b, scale)), scale);
  }
}

/** The empty list. */
export const NO_FRAMES = /* @__PURE__ */ FileNumSequence.parse("");

/** These numbers, ascending and without repeats. */
export function ascending(numbers: Iterable<FileNum>): FileNumSequence {
  const all = [...numbers];
  if (all.length === 0) return NO_FRAMES;
  if (all.every(Number.isSafeInteger)) return fromRuns(ascendingRuns(all as number[]), 0);
  // Near enough to leave few ranges, which `sorted` then puts in exact order.
  all.sort((a, b) => Number(a) - Number(b) || 0);
  return FileNumSequence.from(all).sorted({ unique: true });
}

function fromRuns(runs: readonly Run[], scale: number): FileNumSequence {
  return new FileNumSequence(listOf(runs, scale));
}

function positive(value: number | bigint): bigint {
  const whole = wholeNumber(value);
  return whole > 0n ? whole : expected("a number above 0");
}
