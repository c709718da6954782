import type { FileNum } from "../numbers/decimal.js";
import { ascending, FileNumSequence } from "../numbers/file-num-sequence.js";
import { holdsTiles } from "../paths/pad.js";
import { type BasePathSequence, framesOf } from "../paths/path-sequence.js";
import { Examiner } from "./examine.js";
import { inRow, lastNumberOf, rangesOf, rowsOf, withinRanges } from "./grid.js";
import { type Frame, type MatchOptions, matchFiles, patternOf } from "./match.js";
import { type Tally, tally } from "./tally.js";

/** How a sequence is checked. */
export interface CheckOptions extends MatchOptions {
  /** For a pattern without ranges, the step between the frames to expect, as in `missing()`. */
  readonly step?: FileNum;
  /** Expect the frames between the sequence's own too, as one from a listing does not have them. */
  readonly gaps?: boolean;
  /** Under `<UDIM>` or `<UVTILE>`, expect only the tiles that are given, or else those found. */
  readonly tiles?: boolean;
}

/** The numbers of a sequence's last pad. Each is in exactly one of the first three lists. */
export interface FrameReport {
  /** The files that were expected. */
  readonly sequence: BasePathSequence;
  /** Frames whose file has content, or could not be examined. */
  readonly present: FileNumSequence;
  /** Frames without a file, or with a broken link. */
  readonly missing: FileNumSequence;
  /** Frames whose file has zero bytes, the mark of a crashed render. */
  readonly empty: FileNumSequence;
  /** Those of `present` whose size the system would not tell. Left out if there are none. */
  readonly unexamined?: FileNumSequence;
  /** The size of the expected files, together. */
  readonly bytes: number;
}

/** What is on disk of a sequence. In a grid, a frame is present only if it is in every row. */
export interface SequenceReport extends FrameReport {
  /** A report for each choice of numbers for the pads before the last: one, with one pad. */
  readonly rows: FrameReport[];
}

/**
 * Compares a sequence with the disk. Text is loose. A last pad without ranges stands for all from
 * the first frame found to the last, and an earlier one for the numbers found.
 */
export async function checkSequence(
  pattern: string | BasePathSequence,
  options?: CheckOptions,
): Promise<SequenceReport> {
  const wanted = patternOf(pattern);
  const { frames: found } = await matchFiles(wanted, options);
  const sequence = expectedOf(wanted, found, options);
  const frames = framesOf(sequence);
  const rows = (await checkRows(sequence, found, new Examiner(options))).map(
    ({ report }) => report,
  );
  // A grid of which nothing is on disk may have no rows, and then lacks all its frames.
  const missing = unionOf(rows.length ? rows.map((row) => row.missing) : [frames]);
  const empty = unionOf(rows.map((row) => row.empty)).difference(missing);
  const present = frames.difference(missing.union(empty));
  const unexamined = unionOf(rows.flatMap((row) => row.unexamined ?? [])).intersection(present);
  const bytes = rows.reduce((sum, row) => sum + row.bytes, 0);
  return { sequence, present, missing, empty, ...ifAny(unexamined), bytes, rows };
}

const ifAny = (unexamined: FileNumSequence): { unexamined?: FileNumSequence } =>
  unexamined.length ? { unexamined } : {};

/** The pattern with every number that should be on disk. */
export function expectedOf(
  wanted: BasePathSequence,
  found: readonly Frame[],
  options: CheckOptions | undefined,
): BasePathSequence {
  const frameAxis = wanted.pattern.axes.findLastIndex(
    ({ pad }) => !(options?.tiles && holdsTiles(pad)),
  );
  const ranges = rangesOf(wanted, found).map((onDisk, axis) => {
    const given = wanted.ranges[axis] as FileNumSequence;
    const numbers = given.length ? given : onDisk;
    const fillsGaps = axis === frameAxis && (options?.gaps || !given.length);
    return fillsGaps ? numbers.union(numbers.missing(options?.step)) : numbers;
  });
  return wanted.withRanges(...ranges);
}

export interface CheckedRow {
  readonly report: FrameReport;
  readonly frames: readonly Frame[];
  readonly tally: Tally;
}

export async function checkRows(
  sequence: BasePathSequence,
  found: readonly Frame[],
  examiner: Examiner,
): Promise<CheckedRow[]> {
  const expected = framesOf(sequence);
  const rows: CheckedRow[] = [];
  for (const row of rowsOf(sequence, withinRanges(sequence, found))) {
    const { frames } = row;
    const counted = await tally(
      frames.map(({ path }) => path),
      examiner,
    );
    const numbersAt = (positions: readonly number[]): FileNumSequence =>
      ascending(positions.map((index) => lastNumberOf(frames[index] as Frame)));
    const there = ascending(frames.map(lastNumberOf)).difference(numbersAt(counted.absent));
    const empty = numbersAt(counted.empty);
    const report = {
      sequence: inRow(sequence, row, expected),
      present: there.difference(empty),
      missing: expected.difference(there),
      empty,
      ...ifAny(numbersAt(counted.unexamined)),
      bytes: counted.bytes,
    };
    rows.push({ report, frames, tally: counted });
  }
  return rows;
}

/** All at once, since one union after another would take quadratic time. */
function unionOf(lists: readonly FileNumSequence[]): FileNumSequence {
  const texts = new Set(lists.filter((list) => list.length).map(String));
  return FileNumSequence.parse([...texts].join()).sorted({ unique: true });
}
