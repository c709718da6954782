import { statSync } from "node:fs";
import { fail, SequenceError } from "../../error.js";
import type { FileNum } from "../../numbers/decimal.js";
import { ascending, type FileNumSequence, NO_FRAMES } from "../../numbers/file-num-sequence.js";
import type { BasePathSequence } from "../../paths/path-sequence.js";
import { systemPath } from "../bytes.js";
import { unreadable } from "../folder.js";
import type { TargetOptions } from "../target.js";
import { type Destination, destinationReader } from "./destination.js";
import { type Pace, pacer, reasonOf } from "./disk.js";
import { sameBytes } from "./same-bytes.js";
import { type FrameSource, findSources, type Source } from "./source.js";
import { negated, offsetOf, type Renumbering, type Strip, sequenceOf, stripsOf } from "./strips.js";

/** How two sequences are compared. `start` and `offset` say how the second was renumbered. */
export interface CompareOptions extends TargetOptions, Renumbering {
  /** Compare the bytes of files, and not only their sizes. */
  readonly content?: boolean;
  /** Called as the work goes on, with the number of the first's files that are done, and of all. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** Frames that differ in the same way. */
export interface Difference {
  /** `"in-neither"` is for frames that a range names and that neither side has. */
  readonly kind: "only-in-first" | "only-in-second" | "in-neither" | "size" | "content";
  /** The files, by the first's names for `"only-in-first"` and `"in-neither"`, else the second's. */
  readonly sequence: BasePathSequence;
}

/** How two sequences differ. */
export interface Comparison {
  /** How many frames are alike in both. */
  readonly same: number;
  /** The differences. There are none if the two agree. */
  readonly differences: Difference[];
}

/** Compares frame numbers and sizes, or bytes. The second may be a folder that holds the same name. */
export async function compareSequences(
  first: FrameSource,
  second: string | BasePathSequence,
  options: CompareOptions = {},
): Promise<Comparison> {
  const destinationOf = destinationReader(second, options);
  const sources = await findSources(first, options);
  const offset = offsetOf(sources.flatMap(stripsOf), options);
  const total = sources.reduce((sum, { frames }) => sum + frames.length, 0);
  const pace = pacer(options.signal);
  const differences: Difference[] = [];
  let [done, same] = [0, 0];
  for (const source of sources) {
    const counterpart = await findCounterpart(source, destinationOf(source), options);
    for (const [ours, theirs] of pairStrips(source, counterpart)) {
      const unlike = { size: [] as FileNum[], content: [] as FileNum[] };
      const shifted = ours.present.offset(offset);
      const ourPaths = ours.paths.values();
      for (const frame of shifted) {
        const [path, other] = [ourPaths.next().value as string, theirs.paths.get(frame)];
        const kind = other && (await differenceOf(path, other, !!options.content, pace));
        if (kind) unlike[kind].push(frame);
        else if (other) same++;
        options.onProgress?.(++done, total);
        await pace();
      }
      const named = ours.expected.offset(offset).union(theirs.expected);
      const unshifted = (frames: FileNumSequence): FileNumSequence =>
        frames.offset(negated(offset));
      const found: [Difference["kind"], Strip, FileNumSequence][] = [
        ["only-in-first", ours, unshifted(shifted.difference(theirs.present))],
        ["only-in-second", theirs, theirs.present.difference(shifted)],
        ["in-neither", ours, unshifted(named.difference(shifted.union(theirs.present)))],
        ["size", theirs, ascending(unlike.size)],
        ["content", theirs, ascending(unlike.content)],
      ];
      for (const [kind, { source, others }, frames] of found) {
        if (frames.length === 0) continue;
        differences.push({ kind, sequence: sequenceOf(source.pattern, others, frames) });
      }
    }
  }
  return { same, differences };
}

/** A second side of which nothing is on disk is a difference, and no error. */
async function findCounterpart(
  { pattern }: Source,
  destination: Destination,
  options: TargetOptions,
): Promise<Source | undefined> {
  const wanted =
    destination.kind === "folder"
      ? pattern.withRanges(...pattern.pads.map(() => "")).withFolder(destination.prefix)
      : destination.kind === "file"
        ? destination.path
        : destination.pattern;
  try {
    const [found] = await findSources(wanted, options);
    if (found?.pattern.pads.length === pattern.pads.length) return found;
    fail("invalid-argument", `${wanted} must have as many pads as ${pattern}.`);
  } catch (error) {
    if (error instanceof SequenceError && error.code === "not-found") return undefined;
    throw error;
  }
}

/** The strips of both sides, side by side. One that a side lacks is there without any frames. */
function pairStrips(first: Source, second: Source | undefined): [Strip, Strip][] {
  const emptied = (strip: Strip, source: Source): Strip => ({
    source,
    others: strip.others,
    paths: new Map(),
    present: NO_FRAMES,
    expected: NO_FRAMES,
  });
  const pairs = new Map<string, [Strip, Strip]>();
  for (const strip of stripsOf(first)) {
    pairs.set(String(strip.others), [strip, emptied(strip, second ?? first)]);
  }
  for (const strip of second ? stripsOf(second) : []) {
    const ours = pairs.get(String(strip.others))?.[0] ?? emptied(strip, first);
    pairs.set(String(strip.others), [ours, strip]);
  }
  return [...pairs.values()];
}

async function differenceOf(
  first: string,
  second: string,
  byContent: boolean,
  pace: Pace,
): Promise<"size" | "content" | undefined> {
  if (sizeOf(first) !== sizeOf(second)) return "size";
  try {
    return !byContent || (await sameBytes(first, second, pace)) ? undefined : "content";
  } catch (error) {
    const { syscall, path = `${first} or ${second}` } = error as NodeJS.ErrnoException;
    throw syscall ? unreadable(path, error) : error;
  }
}

function sizeOf(path: string): number {
  try {
    const stats = statSync(systemPath(path));
    // Opening a pipe would wait for ever.
    if (!stats.isFile()) throw new Error("it is not a plain file");
    return stats.size;
  } catch (error) {
    throw unreadable(path, error, reasonOf(error));
  }
}
