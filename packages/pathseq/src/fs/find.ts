import { checkString } from "../error.js";
import { collectSequences } from "../grouping/collect.js";
import type { FileNumSequence } from "../numbers/file-num-sequence.js";
import { matchPath } from "../paths/match.js";
import type { BasePathSequence, LoosePathSequence } from "../paths/path-sequence.js";
import { type DiskOptions, prefixOf, readEntries } from "./folder.js";
import { ascending, inRow, matchFiles, patternOf, rangesOf, rowsOf } from "./grid.js";
import type { ListOptions } from "./list.js";

/** The files of a pattern. */
export interface FoundSequence {
  /** The pattern with the numbers that are on disk. It is empty if no file fits. */
  readonly sequence: BasePathSequence;
  /** With several pads, the paths of `sequence` that are not on disk: a sequence for each row. */
  readonly holes: BasePathSequence[];
}

/** The files that fit a pattern such as `a.####.exr`, whatever ranges it has. Text is loose. */
export async function findSequence(
  pattern: string | BasePathSequence,
  options?: DiskOptions,
): Promise<FoundSequence> {
  const wanted = patternOf(pattern);
  const matches = await matchFiles(wanted, options?.signal);
  const sequence = wanted.withRanges(...rangesOf(wanted, matches));
  const frames = sequence.ranges.at(-1) as FileNumSequence;
  const holes = rowsOf(sequence, matches)
    .filter((row) => row.frames.size < frames.length)
    .map((row) => inRow(sequence, row, frames.difference(ascending(row.frames.values()))));
  return { sequence, holes };
}

/** The sequence on disk that a file belongs to, or nothing if it is alone or is not there. */
export async function sequenceOfFile(
  path: string,
  options?: ListOptions,
): Promise<LoosePathSequence | undefined> {
  const { files } = await readEntries(prefixOf(checkString(path)), true, options?.signal);
  const fold = (text: string): string => (options?.ignoreCase ? text.toLowerCase() : text);
  return collectSequences(files, options).sequences.find((sequence) => {
    // With case ignored, the sequence may spell its name otherwise than this file does.
    const { head, axes } = sequence.pattern;
    const folded = axes.map((axis) => ({ ...axis, after: fold(axis.after) }));
    return matchPath({ head: fold(head), axes: folded }, fold(path), true);
  });
}
