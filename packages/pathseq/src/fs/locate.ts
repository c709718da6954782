import { collectIn } from "../grouping/collect.js";
import { listedBy } from "../notations/pasted/read.js";
import { compare, type FileNum, scaleOf, unitsOf } from "../numbers/decimal.js";
import { NO_FRAMES } from "../numbers/file-num-sequence.js";
import { adoptSequence, type BasePathSequence, LoosePathSequence } from "../paths/path-sequence.js";
import { spellOrUsePrintf } from "../paths/pattern.js";
import { prefixIn, prefixOf, readEntries } from "./folder.js";
import { rangesOf, withinRanges } from "./grid.js";
import { type Frame, matchFiles } from "./match.js";
import { type Fold, respeller } from "./spelling.js";
import { notFound, type TargetOptions, targetsOf } from "./target.js";

/** A sequence and its files on disk. */
export interface LocatedSequence {
  /** The sequence with ranges only where the caller gave them. */
  readonly pattern: BasePathSequence;
  /** The sequence with the ranges that were given, or else with the numbers that were found. */
  readonly sequence: BasePathSequence;
  /** The files that are there, within those ranges, in ascending order. */
  readonly frames: readonly Frame[];
}

/** What a typed path stands for. */
export interface Located {
  /** The sequences. A stereo pattern gives one for each view. */
  readonly sequences: LocatedSequence[];
  /** The files that are in no sequence. */
  readonly files: string[];
}

/**
 * Finds the files of a pattern in any notation, of a folder, or of the sequence that one file
 * belongs to. Throws `not-found` if no file fits a pattern.
 */
export async function locateSequences(
  target: string | BasePathSequence,
  options: TargetOptions = {},
): Promise<Located> {
  if (typeof target !== "string") {
    return { sequences: [await locatePattern(adoptSequence(target), options, false)], files: [] };
  }
  const found: Located[] = [];
  for (const each of await targetsOf(target, options)) {
    if (each.kind !== "pattern") {
      found.push(await locatePath(each.kind, each.path, options));
      continue;
    }
    const views = each.views.map((view) =>
      locatePattern(listedBy(view), options, view.hasFractions),
    );
    found.push({ sequences: await Promise.all(views), files: [] });
  }
  return {
    sequences: found.flatMap(({ sequences }) => sequences),
    files: found.flatMap(({ files }) => files),
  };
}

async function locatePattern(
  pattern: BasePathSequence,
  options: TargetOptions,
  fractions: boolean,
): Promise<LocatedSequence> {
  const matches = await matchFiles(pattern, options, fractions);
  const frames = withinRanges(pattern, matches.frames).sort(byNumbers);
  if (frames.length === 0) throw notFound(pattern, matches);
  const ranges = rangesOf(pattern, frames).map((found, axis) => {
    const given = pattern.ranges[axis];
    return given?.length ? given : found;
  });
  return { pattern, sequence: pattern.withRanges(...ranges), frames };
}

async function locatePath(
  kind: "folder" | "file",
  path: string,
  options: TargetOptions,
): Promise<Located> {
  const prefix = kind === "folder" ? prefixIn(path) : prefixOf(path);
  const names = (await readEntries(prefix, kind === "file" || options.hidden, options.signal))
    .files;
  const respell = respeller(prefix, names, options.ignoreCase);
  const { sequences, files } = collectIn(prefix, names, options);
  const located = sequences.map((sequence) => ({
    pattern: withoutRanges(sequence),
    sequence,
    frames: framesIn(sequence, respell),
  }));
  if (kind === "folder") return { sequences: located, files };
  const own = located.filter(({ frames }) => frames.some((frame) => frame.path === respell(path)));
  return { sequences: own, files: own.length > 0 ? [] : [path] };
}

/** After a stem that ends in `1-`, only printf can leave the ranges out. */
function withoutRanges(sequence: BasePathSequence): BasePathSequence {
  const { head, axes } = sequence.pattern;
  return new LoosePathSequence(
    spellOrUsePrintf({ head, axes: axes.map((axis) => ({ ...axis, list: NO_FRAMES.list })) }),
  );
}

/** The files of a sequence that was made from a folder's names. */
export function framesIn(sequence: BasePathSequence, respell: Fold): Frame[] {
  let numbers: FileNum[][] = [[]];
  for (const range of sequence.ranges) {
    numbers = numbers.flatMap((outer) => Array.from(range, (number) => [...outer, number]));
  }
  return Array.from(sequence, (path, index) => ({
    path: respell(path),
    numbers: numbers[index] as FileNum[],
  }));
}

function byNumbers(a: Frame, b: Frame): number {
  const axis = a.numbers.findIndex((number, index) => number !== b.numbers[index]);
  if (axis < 0) return 0;
  const [first, second] = [a.numbers[axis], b.numbers[axis]];
  if (typeof first === "number" && typeof second === "number") return first - second;
  const [x, y] = [String(first), String(second)];
  const scale = Math.max(scaleOf(x), scaleOf(y));
  return compare(unitsOf(x, scale), unitsOf(y, scale));
}
