import type { FileNum } from "../numbers/decimal.js";
import { FileNumSequence } from "../numbers/file-num-sequence.js";
import type { BasePathSequence } from "../paths/path-sequence.js";
import { type DiskOptions, forEachStat } from "./folder.js";
import { ascending, inRow, matchFiles, patternOf, rangesOf, rowsOf } from "./grid.js";

/** How a sequence is checked. */
export interface CheckOptions extends DiskOptions {
  /** For a pattern without ranges, the step between the frames to expect, as in `missing()`. */
  readonly step?: FileNum;
}

/** The numbers of a sequence's last pad. Each is in exactly one of the three lists. */
export interface FrameReport {
  /** The files that were expected. */
  readonly sequence: BasePathSequence;
  /** Frames whose file has content. */
  readonly present: FileNumSequence;
  /** Frames without a file, or with a broken link. */
  readonly missing: FileNumSequence;
  /** Frames whose file has zero bytes, the mark of a crashed render. */
  readonly empty: FileNumSequence;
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
  const matches = await matchFiles(wanted, options?.signal);
  const ranges = rangesOf(wanted, matches).map((found, axis, all) => {
    if (wanted.ranges[axis]?.length) return wanted.ranges[axis];
    return all[axis + 1] ? found : found.union(found.missing(options?.step));
  });
  const sequence = wanted.withRanges(...ranges);
  const frames = ranges.at(-1) as FileNumSequence;
  const rows: FrameReport[] = [];
  for (const row of rowsOf(sequence, matches)) {
    let bytes = 0;
    const filled: FileNum[] = [];
    const blank: FileNum[] = [];
    const paths = [...row.frames].filter(([, frame]) => frames.includes(frame));
    await forEachStat(
      paths.map(([path]) => path),
      options?.signal,
      (path, stats) => {
        if (stats) (stats.size ? filled : blank).push(row.frames.get(path) as FileNum);
        bytes += stats?.size ?? 0;
      },
    );
    const [present, empty] = [ascending(filled), ascending(blank)];
    const missing = frames.difference(present.union(empty));
    rows.push({ sequence: inRow(sequence, row, frames), present, missing, empty, bytes });
  }
  // A grid of which nothing is on disk may have no rows, and then lacks all its frames.
  const missing = unionOf(rows.length ? rows.map((row) => row.missing) : [frames]);
  const empty = unionOf(rows.map((row) => row.empty)).difference(missing);
  const bytes = rows.reduce((sum, row) => sum + row.bytes, 0);
  return {
    sequence,
    present: frames.difference(missing.union(empty)),
    missing,
    empty,
    bytes,
    rows,
  };
}

/** All at once, since one union after another would take quadratic time. */
function unionOf(lists: readonly FileNumSequence[]): FileNumSequence {
  const texts = new Set(lists.filter((list) => list.length).map(String));
  return FileNumSequence.parse([...texts].join()).sorted({ unique: true });
}
