import { checkLimit } from "../limits.js";
import type { FileNum } from "../numbers/decimal.js";
import { ascending, type FileNumSequence } from "../numbers/file-num-sequence.js";
import type { BasePathSequence } from "../paths/path-sequence.js";
import type { Frame } from "./match.js";

const MAX_ROWS = 1e5;

/** The numbers that the files have for each pad. */
export function rangesOf(pattern: BasePathSequence, frames: readonly Frame[]): FileNumSequence[] {
  return pattern.pads.map((_, axis) =>
    ascending(frames.map(({ numbers }) => numbers[axis] as FileNum)),
  );
}

export const lastNumberOf = ({ numbers }: Frame): FileNum => numbers.at(-1) as FileNum;

/** The files that are within the pattern's ranges, for each pad that has any. */
export function withinRanges({ ranges }: BasePathSequence, frames: readonly Frame[]): Frame[] {
  return frames.filter(({ numbers }) =>
    ranges.every((wanted, axis) => !wanted.length || wanted.includes(numbers[axis] as FileNum)),
  );
}

/** One choice of numbers for all pads but the last, and its files. */
export interface Row {
  readonly outer: FileNum[];
  readonly frames: Frame[];
}

/** Every row of a grid. A sequence with one pad has one row. */
export function rowsOf(grid: BasePathSequence, frames: readonly Frame[]): Row[] {
  let outers: FileNum[][] = [[]];
  for (const numbers of grid.ranges.slice(0, -1)) {
    checkLimit(outers.length * Number(numbers.length), MAX_ROWS, "rows");
    outers = outers.flatMap((outer) => Array.from(numbers, (number) => [...outer, number]));
  }
  const rows = new Map<string, Row>(outers.map((outer) => [String(outer), { outer, frames: [] }]));
  for (const frame of frames) rows.get(String(frame.numbers.slice(0, -1)))?.frames.push(frame);
  return [...rows.values()];
}

export const inRow = (
  grid: BasePathSequence,
  row: Row,
  frames: FileNumSequence,
): BasePathSequence => grid.withRanges(...row.outer.map((number) => [number]), frames);
