import { expected } from "../../error.js";
import { checkLimit, MAX_PATHS } from "../../limits.js";
import type { FileNum } from "../../numbers/decimal.js";
import { ascending, FileNumSequence } from "../../numbers/file-num-sequence.js";
import { holdsTiles } from "../../paths/pad.js";
import type { BasePathSequence } from "../../paths/path-sequence.js";
import type { Source } from "./source.js";

/** The files that differ only in their frame: a whole sequence, or one tile of a grid. */
export interface Strip {
  readonly source: Source;
  /** The numbers of the other pads. */
  readonly others: readonly FileNum[];
  /** The path of each frame that is on disk, in ascending order. */
  readonly paths: ReadonlyMap<FileNum, string>;
  /** Those frames, ascending. */
  readonly present: FileNumSequence;
  /** The frames that the caller named, in the caller's order, or else those that are present. */
  readonly expected: FileNumSequence;
}

/** How frames get other numbers. Give at most one of the two. */
export interface Renumbering {
  /** The number that the lowest frame gets. The others keep their distance from it. */
  readonly start?: FileNum;
  /** What is added to each frame's number. */
  readonly offset?: FileNum;
}

/** The frame is the last number that is not a tile, if there is one. */
export function frameAxisOf({ pattern: { axes } }: BasePathSequence): number {
  const axis = axes.findLastIndex(({ pad }) => !holdsTiles(pad));
  return axis < 0 ? axes.length - 1 : axis;
}

/** The paths that `pattern` gives to these frames of one strip. */
export function sequenceOf(
  pattern: BasePathSequence,
  others: readonly FileNum[],
  frames: FileNumSequence,
): BasePathSequence {
  const ranges = others.map((number) => FileNumSequence.from([number]));
  return pattern.withRanges(...ranges.toSpliced(frameAxisOf(pattern), 0, frames));
}

export function stripsOf(source: Source): Strip[] {
  const { pattern, sequence, frames } = source;
  const axis = frameAxisOf(pattern);
  const all = sequence.ranges[axis] as FileNumSequence;
  const isNamed = pattern.ranges.map(({ length }) => length > 0);
  const pathsByOthers = new Map<string, Map<FileNum, string>>();
  for (const { path, numbers } of frames) {
    const key = numbers.length > 1 ? String(numbers.toSpliced(axis, 1)) : "";
    const paths = pathsByOthers.get(key) ?? new Map<FileNum, string>();
    pathsByOthers.set(key, paths.set(numbers[axis] as FileNum, path));
  }
  return combinationsOf(sequence.ranges.toSpliced(axis, 1)).flatMap((others) => {
    const paths = pathsByOthers.get(String(others)) ?? new Map<FileNum, string>();
    if (!paths.size && !isNamed.includes(true)) return [];
    const present = !isNamed[axis] && paths.size === all.length ? all : ascending(paths.keys());
    // A tile that was named and has no file at all lacks the frames that the others have.
    const expected = isNamed[axis] || !paths.size ? all : present;
    return { source, others, paths, present, expected };
  });
}

function combinationsOf(ranges: readonly FileNumSequence[]): FileNum[][] {
  let combinations: FileNum[][] = [[]];
  for (const numbers of ranges) {
    checkLimit(combinations.length * Number(numbers.length), MAX_PATHS / 10, "rows");
    const unique = [...numbers.sorted({ unique: true })];
    combinations = combinations.flatMap((before) => unique.map((number) => [...before, number]));
  }
  return combinations;
}

/** The one offset for all strips, so that views and tiles stay in step. */
export function offsetOf(strips: readonly Strip[], { start, offset }: Renumbering): FileNum {
  if (start === undefined) return offset ?? 0;
  if (offset !== undefined) expected("a start or an offset, but not both");
  const firsts = strips.map((strip) => strip.expected.sorted().at(0) as FileNum);
  const lowest = ascending(firsts).at(0) ?? 0;
  return FileNumSequence.from([start]).offset(negated(lowest)).at(0) as FileNum;
}

export function negated(number: FileNum): FileNum {
  const text = String(number);
  return text.startsWith("-") ? text.slice(1) : `-${text}`;
}
