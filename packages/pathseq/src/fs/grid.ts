import { expected } from "../error.js";
import { isSetApart } from "../grouping/frame.js";
import { checkLimit } from "../limits.js";
import type { FileNum } from "../numbers/decimal.js";
import { FileNumSequence } from "../numbers/file-num-sequence.js";
import { BasePathSequence, LoosePathSequence } from "../paths/path-sequence.js";
import { prefixOf, readEntries } from "./folder.js";

const MAX_ROWS = 1e5;

/** The numbers of each file on disk that fits a pattern, by path. */
export type Matches = Map<string, FileNum[]>;

export function patternOf(pattern: string | BasePathSequence): BasePathSequence {
  if (typeof pattern === "string") return LoosePathSequence.parse(pattern);
  return pattern instanceof BasePathSequence ? pattern : expected("a sequence or its text");
}

/** Uses the pattern's own place and width for each number. A folder that is not there has none. */
export async function matchFiles(
  pattern: BasePathSequence,
  signal: AbortSignal | undefined,
): Promise<Matches> {
  const matches: Matches = new Map();
  const entries = await readEntries(prefixOf(pattern.folder), true, signal).catch((error) => {
    if (error?.cause?.code !== "ENOENT") throw error;
  });
  const { head, axes } = pattern.pattern;
  // `a####.exr` could print `a0001.5.exr` and `a-001.exr`, but those are other sequences' files.
  const plausible = (number: FileNum, index: number): boolean =>
    (!!axes[index]?.pad.places || !String(number).includes(".")) &&
    (Number(number) >= 0 || isSetApart(axes[index - 1]?.after ?? head));
  for (const path of entries?.files ?? []) {
    const numbers = pattern.numbersOf(path);
    if (numbers && (numbers.every(plausible) || pattern.includes(path))) matches.set(path, numbers);
  }
  return matches;
}

export const ascending = (numbers: Iterable<FileNum>): FileNumSequence =>
  FileNumSequence.from([...new Set(numbers)].sort(byValue)).sorted();

// Near enough to leave few ranges, which `sorted` then puts in exact order.
const byValue = (a: FileNum, b: FileNum): number => Number(a) - Number(b) || 0;

/** The numbers that the files have for each pad. */
export function rangesOf(pattern: BasePathSequence, matches: Matches): FileNumSequence[] {
  const found = [...matches.values()];
  return pattern.pads.map((_, axis) => ascending(found.map((each) => each[axis] as FileNum)));
}

/** One choice of numbers for all pads but the last, and the last numbers of its files. */
export interface Row {
  readonly outer: FileNum[];
  readonly frames: Map<string, FileNum>;
}

/** Every row of a grid. A sequence with one pad has one row. */
export function rowsOf(grid: BasePathSequence, matches: Matches): Row[] {
  let outers: FileNum[][] = [[]];
  for (const numbers of grid.ranges.slice(0, -1)) {
    checkLimit(outers.length * Number(numbers.length), MAX_ROWS, "rows");
    outers = outers.flatMap((outer) => Array.from(numbers, (number) => [...outer, number]));
  }
  const rows = new Map<string, Row>(
    outers.map((outer) => [String(outer), { outer, frames: new Map() }]),
  );
  for (const [path, numbers] of matches) {
    rows.get(String(numbers.slice(0, -1)))?.frames.set(path, numbers.at(-1) as FileNum);
  }
  return [...rows.values()];
}

export const inRow = (
  grid: BasePathSequence,
  row: Row,
  frames: FileNumSequence,
): BasePathSequence => grid.withRanges(...row.outer.map((number) => [number]), frames);
