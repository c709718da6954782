import { checkString } from "../error.js";
import { collectIn } from "../grouping/collect.js";
import { ascending } from "../numbers/file-num-sequence.js";
import { matchPath } from "../paths/match.js";
import { type BasePathSequence, framesOf, type LoosePathSequence } from "../paths/path-sequence.js";
import { prefixOf, readEntries } from "./folder.js";
import { inRow, lastNumberOf, rangesOf, rowsOf } from "./grid.js";
import type { ListOptions } from "./list.js";
import { type MatchOptions, matchFiles, patternOf } from "./match.js";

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
  options?: MatchOptions,
): Promise<FoundSequence> {
  const wanted = patternOf(pattern);
  const { frames: found } = await matchFiles(wanted, options);
  const sequence = wanted.withRanges(...rangesOf(wanted, found));
  const frames = framesOf(sequence);
  const holes = rowsOf(sequence, found)
    .filter((row) => row.frames.length < frames.length)
    .map((row) => inRow(sequence, row, frames.difference(ascending(row.frames.map(lastNumberOf)))));
  return { sequence, holes };
}

/** The sequence on disk that a file belongs to, or nothing if it is alone or is not there. */
export async function sequenceOfFile(
  path: string,
  options?: ListOptions,
): Promise<LoosePathSequence | undefined> {
  const prefix = prefixOf(checkString(path));
  const { files } = await readEntries(prefix, true, options?.signal);
  const fold = (text: string): string => (options?.ignoreCase ? text.toLowerCase() : text);
  return collectIn(prefix, files, options ?? {}).sequences.find((sequence) => {
    // With case ignored, the sequence may spell its name otherwise than this file does.
    const { head, axes } = sequence.pattern;
    const folded = axes.map((axis) => ({ ...axis, after: fold(axis.after) }));
    return matchPath({ head: fold(head), axes: folded }, fold(path), true);
  });
}
