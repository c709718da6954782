import { readdirSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type BasePathSequence, type Collection, FileNumSequence } from "@org/pathseq";
import type { FrameReport } from "@org/pathseq/fs";
import { framesOf, withFrames } from "./notation.js";
import type { Progress } from "./progress.js";

/** A sequence, with the state of the numbers of its last pad. */
export interface SequenceEntry {
  readonly kind: "sequence";
  readonly path: string;
  /** The files that there are, the empty ones too. */
  readonly sequence: BasePathSequence;
  readonly missing: FileNumSequence;
  /** This and `bytes` are known only where the files were looked at. */
  readonly empty?: FileNumSequence;
  readonly bytes?: number;
}

export type Entry =
  | SequenceEntry
  | { readonly kind: "file" | "folder"; readonly path: string; readonly bytes?: number };

/** The size of a file, or nothing if it cannot be reached. */
export type Measure = (path: string) => number | undefined;

function sizeOf(path: string): number | undefined {
  try {
    // Many times faster than the asynchronous call, and there is nothing else to do meanwhile.
    return statSync(path).size;
  } catch {
    return undefined;
  }
}

/** For the files of one folder. With case ignored, a sequence may spell them otherwise. */
export function measurer(progress: Progress, ignoreCase: boolean | undefined): Measure {
  let spellings: Map<string, string> | undefined;
  return (path) => {
    progress.update();
    const size = sizeOf(path);
    if (size !== undefined || !ignoreCase) return size;
    spellings ??= new Map(readdirSync(dirname(path)).map((name) => [name.toLowerCase(), name]));
    const name = spellings.get(basename(path).toLowerCase());
    return name === undefined ? undefined : sizeOf(join(dirname(path), name));
  };
}

/** Everything in a collection, in order of name. Without `measure`, the disk is left alone. */
export function entriesOf(
  { sequences, files, folders = [] }: Collection & { readonly folders?: readonly string[] },
  step: string | undefined,
  measure?: Measure,
): Entry[] {
  const entries: Entry[] = [
    ...sequences.map((sequence) => sequenceEntry(sequence, step, measure)),
    ...files.map((path): Entry => ({ kind: "file", path, bytes: measure?.(path) })),
    ...folders.map((path): Entry => ({ kind: "folder", path })),
  ];
  return entries.sort((a, b) => (a.path < b.path ? -1 : 1));
}

function sequenceEntry(
  sequence: BasePathSequence,
  step: string | undefined,
  measure: Measure | undefined,
): SequenceEntry {
  const frames = framesOf(sequence);
  const known = { kind: "sequence", path: String(sequence), sequence } as const;
  if (!measure) {
    // A plain listing never asks, and should not fail for gaps that are too many to write.
    return {
      ...known,
      get missing() {
        return frames.missing(step);
      },
    };
  }
  const broken: string[] = [];
  const blank: string[] = [];
  let bytes = 0;
  for (const path of sequence) {
    const size = measure(path);
    if (!size) (size === 0 ? blank : broken).push(path);
    bytes += size ?? 0;
  }
  const numbersOf = (paths: readonly string[]): FileNumSequence =>
    FileNumSequence.from(paths.flatMap((path) => sequence.numbersOf(path)?.slice(-1) ?? []));
  const missing = frames.missing(step).union(numbersOf(broken));
  return { ...known, missing, empty: numbersOf(blank).difference(missing), bytes };
}

/** One row of a pattern that was compared with the disk. */
export function rowEntry({ sequence, present, missing, empty, bytes }: FrameReport): SequenceEntry {
  const found = withFrames(sequence, present.union(empty));
  return { kind: "sequence", path: String(found), sequence: found, missing, empty, bytes };
}

/** Ranges are their text, since they may stand for more numbers than any list could hold. */
export function entryJson(entry: Entry): object {
  const { kind, path, bytes } = entry;
  if (entry.kind !== "sequence") return { kind, path, bytes };
  const { sequence, missing, empty } = entry;
  const { ranges, pads } = sequence;
  return { kind, path, count: Number(sequence.length), ranges, pads, missing, empty, bytes };
}
