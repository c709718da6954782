import type { Note } from "../../grouping/options.js";
import { compare, type FileNum } from "../../numbers/decimal.js";
import { ascending, type FileNumSequence, NO_FRAMES } from "../../numbers/file-num-sequence.js";
import { holdsTiles } from "../../paths/pad.js";
import { type BasePathSequence, framesOf } from "../../paths/path-sequence.js";
import type { Axis } from "../../paths/pattern.js";
import { type Examiner, isStats } from "../examine.js";
import { reasonOf } from "../folder.js";
import { framesIn } from "../locate.js";
import type { Frame } from "../match.js";
import type { Fold } from "../spelling.js";
import { type Tally, tally } from "../tally.js";
import type { Entry, FileEntry, SequenceEntry, Survey, SurveyOptions } from "./types.js";

/** The grouped names of one folder, or some of them. */
export interface Contents {
  readonly sequences: readonly BasePathSequence[];
  readonly files: readonly string[];
  readonly folders?: readonly string[];
  readonly notes?: readonly Note[] | undefined;
}

/** The way to the files. Without one, only their names are judged. */
export interface Disk {
  readonly examiner: Examiner;
  readonly respell: Fold;
}

/** Everything in `contents` that has a wanted extension, in order of name. */
export async function surveyContents(
  contents: Contents,
  options: SurveyOptions,
  disk?: Disk,
): Promise<Survey> {
  const isWanted = (path: string): boolean => hasExtension(path, options.extensions);
  const notes = contents.notes?.filter(({ paths }) => paths.some(isWanted)) ?? [];
  const entries: Entry[] = [];
  for (const sequence of contents.sequences) {
    if (!isWanted(lastAxisOf(sequence).after)) continue;
    if (disk) entries.push(await examinedEntry(sequence, options.step, disk, notes));
    else entries.push(namedEntry(sequence, options.step));
  }
  const others: FileEntry[] = contents.files
    .filter(isWanted)
    .map((path) => ({ kind: "file", path }));
  for (const path of options.extensions ? [] : (contents.folders ?? []))
    others.push({ kind: "folder", path });
  const all = entries.concat(disk && others.length > 0 ? await withStats(others, disk) : others);
  return { entries: all.sort((a, b) => compare(a.path, b.path)), notes };
}

export function hasExtension(path: string, extensions: readonly string[] | undefined): boolean {
  if (!extensions) return true;
  return extensions.some((wanted) =>
    path.toLowerCase().endsWith(`.${wanted.toLowerCase().replace(/^\./, "")}`),
  );
}

const lastAxisOf = (sequence: BasePathSequence): Axis => sequence.pattern.axes.at(-1) as Axis;

const gapsOf = (sequence: BasePathSequence, step: FileNum | undefined): FileNumSequence =>
  holdsTiles(lastAxisOf(sequence).pad) ? NO_FRAMES : framesOf(sequence).missing(step);

function namedEntry(sequence: BasePathSequence, step: FileNum | undefined): SequenceEntry {
  const path = sequence.toString();
  const { runs } = lastAxisOf(sequence).list;
  if (step === undefined && runs.length === 1 && runs[0]?.step === 1n) {
    return { kind: "sequence", path, sequence, missing: gapsOf(sequence, step) };
  }
  return {
    kind: "sequence",
    path,
    sequence,
    // A plain listing never asks, and should not fail for gaps that are too many to write.
    get missing() {
      return gapsOf(sequence, step);
    },
  };
}

async function examinedEntry(
  sequence: BasePathSequence,
  step: FileNum | undefined,
  { examiner, respell }: Disk,
  notes: Note[],
): Promise<SequenceEntry> {
  const paths: string[] = [];
  for (const path of sequence) paths.push(respell(path));
  const counted = await tally(paths, examiner);
  const frames = framesOf(sequence);
  const numbersAt = (positions: readonly number[]): FileNumSequence =>
    ascending(positions.map((index) => frames.at(index % Number(frames.length)) as FileNum));
  let missing = gapsOf(sequence, step);
  let empty = numbersAt(counted.empty);
  if (counted.absent.length > 0) {
    missing = missing.union(numbersAt(counted.absent));
    empty = empty.difference(missing);
  }
  notes.push(...unexaminedNotes(counted, paths));
  return {
    kind: "sequence",
    path: String(sequence),
    sequence,
    missing,
    empty,
    bytes: counted.bytes,
    modified: counted.modified,
    filledFrames: () => filled(framesIn(sequence, respell), counted),
  };
}

/** The frames that were examined and have content. */
export function filled(frames: readonly Frame[], { absent, empty, unexamined }: Tally): Frame[] {
  const faulty = new Set([...absent, ...empty, ...unexamined]);
  return frames.filter((_, index) => !faulty.has(index));
}

export function unexaminedNotes({ unexamined, cause }: Tally, all: readonly string[]): Note[] {
  if (unexamined.length === 0) return [];
  const paths = unexamined.map((index) => all[index] as string);
  const others = paths.length > 1 ? ` and ${paths.length - 1} more of its sequence` : "";
  const message = `Cannot examine ${paths[0]}${others}: ${reasonOf(cause)}. Such a file is there, but it may be empty.`;
  return [{ code: "unexamined", message, paths }];
}

async function withStats(
  entries: readonly FileEntry[],
  { examiner, respell }: Disk,
): Promise<FileEntry[]> {
  const examined = [...entries];
  await examiner.each(
    entries.map(({ path }) => respell(path)),
    (stats, index) => {
      if (!isStats(stats)) return;
      const { kind, path } = entries[index] as FileEntry;
      examined[index] = {
        kind,
        path,
        bytes: kind === "file" ? stats.size : undefined,
        modified: stats.mtimeMs,
      };
    },
  );
  return examined;
}
