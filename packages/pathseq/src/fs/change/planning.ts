// Works out which file gets which name.
import { fail } from "../../error.js";
import { checkLimit, MAX_PATHS } from "../../limits.js";
import type { FileNum } from "../../numbers/decimal.js";
import type { FileNumSequence } from "../../numbers/file-num-sequence.js";
import { holdsTiles } from "../../paths/pad.js";
import type { BasePathSequence } from "../../paths/path-sequence.js";
import type { TargetOptions } from "../target.js";
import { arrangeRemovals, arrangeTransfers, type Pair } from "./arrange.js";
import { type Destination, destinationReader } from "./destination.js";
import { nameOf } from "./disk.js";
import type { ChangeFault, ChangePlan, PlannedSequence, TransferStep } from "./plan.js";
import { type FrameSource, findSources } from "./source.js";
import {
  frameAxisOf,
  offsetOf,
  type Renumbering,
  type Strip,
  sequenceOf,
  stripsOf,
} from "./strips.js";

/** How frames are moved. */
export interface MoveOptions extends TargetOptions, Renumbering {
  /** Overwrite files at the destination, unless they are sources of the plan. */
  readonly force?: boolean;
}

/** How frames are copied. */
export interface CopyOptions extends MoveOptions {
  /** Fill each gap with a copy of the frame before it. */
  readonly hold?: boolean;
}

/** Plans to copy frames to a folder or a pattern, and changes nothing. `applyPlan` does the work. */
export function planCopy(
  source: FrameSource,
  destination: string | BasePathSequence,
  options?: CopyOptions,
): Promise<ChangePlan> {
  return planTransfer("copy", source, destination, options ?? {});
}

/** Plans to move, rename or renumber frames, and changes nothing. `applyPlan` does the work. */
export function planMove(
  source: FrameSource,
  destination: string | BasePathSequence,
  options?: MoveOptions,
): Promise<ChangePlan> {
  return planTransfer("move", source, destination, { ...options, hold: false });
}

/** Plans to remove frames, and changes nothing. `applyPlan` does the work. */
export async function planRemove(
  source: FrameSource,
  options?: TargetOptions,
): Promise<ChangePlan> {
  const strips = (await findSources(source, options ?? {})).flatMap(stripsOf);
  const sequences = strips
    .filter(({ paths }) => paths.size > 0)
    .map((strip) => ({
      from: textOf(strip, strip.present),
      gaps: String(strip.expected.difference(strip.present)),
    }));
  return { sequences, ...arrangeRemovals(strips.flatMap(({ paths }) => [...paths.values()])) };
}

const textOf = ({ source, others }: Strip, frames: FileNumSequence): string =>
  String(sequenceOf(source.pattern, others, frames));

async function planTransfer(
  action: TransferStep["action"],
  source: FrameSource,
  destination: string | BasePathSequence,
  options: CopyOptions,
): Promise<ChangePlan> {
  const destinationOf = destinationReader(destination, options);
  const strips = (await findSources(source, options)).flatMap(stripsOf);
  const offset = offsetOf(strips, options);
  const sequences: PlannedSequence[] = [];
  const absences: ChangeFault[] = [];
  const pairs: Pair[] = [];
  for (const strip of strips) {
    const holds = !!options.hold && !isTilesAlone(strip.source.pattern);
    const frames = holds ? strip.expected.union(strip.expected.missing()) : strip.expected;
    const absent = absentOf(strip, frames, holds);
    if (absent.length > 0) {
      const path = textOf(strip, absent);
      absences.push({ code: "missing-source", path, message: `${path} is not there.` });
      continue;
    }
    checkLimit(pairs.length + Number(frames.length), MAX_PATHS, "files");
    const target = destinationOf(strip.source);
    const numbers = newNumbersOf(strip, frames, target, offset, options);
    const { text, pathAt } = namingOf(strip, numbers, target, numbers.equals(frames));
    let from = "";
    let index = 0;
    for (const frame of frames === strip.present ? strip.paths.keys() : frames) {
      const own = strip.paths.get(frame);
      from = own ?? from;
      pairs.push({ from, to: pathAt(index++, own) });
    }
    const gaps = isTilesAlone(strip.source.pattern) ? "" : String(numbers.missing());
    sequences.push({ from: textOf(strip, strip.present), to: text, gaps });
  }
  const { steps, faults } = arrangeTransfers(action, pairs, !!options.force);
  return { sequences, steps, faults: [...absences, ...faults] };
}

const isTilesAlone = ({ pattern }: BasePathSequence): boolean =>
  pattern.axes.every(({ pad }) => holdsTiles(pad));

/** The frames that no file can supply. A held frame needs only some file before it. */
function absentOf({ present }: Strip, frames: FileNumSequence, holds: boolean): FileNumSequence {
  if (frames === present) return frames.slice(0, 0);
  const absent = frames.difference(present);
  if (!holds || present.length === 0) return absent;
  const first = present.at(0) as FileNum;
  checkLimit(absent.length, MAX_PATHS, "files");
  return absent.slice(0, [...absent].filter((frame) => Number(frame) < Number(first)).length);
}

/** The ranges of a destination, if it has any, are given to the frames in order. */
function newNumbersOf(
  { source, others }: Strip,
  frames: FileNumSequence,
  destination: Destination,
  offset: FileNum,
  options: Renumbering,
): FileNumSequence {
  if (destination.kind !== "pattern") return frames.offset(offset);
  const { pattern } = destination;
  const axis = frameAxisOf(pattern);
  const fits = (range: FileNumSequence, index: number): boolean =>
    range.length === 0 || range.includes(others[index] as FileNum);
  if (!pattern.ranges.toSpliced(axis, 1).every(fits)) {
    fail(
      "invalid-argument",
      `Only frames can be renumbered. Leave the other ranges out of ${pattern}.`,
    );
  }
  const given = pattern.ranges[axis] as FileNumSequence;
  if (given.length === 0) return frames.offset(offset);
  if (options.start !== undefined || options.offset !== undefined) {
    fail("invalid-argument", `${pattern} has ranges, so it takes no start or offset.`);
  }
  if (given.length !== frames.length) {
    const counts = `${source.sequence} has ${frames.length} frames, but ${pattern} has numbers for ${given.length}.`;
    fail("invalid-argument", `${counts} Leave its ranges out, and give a start instead.`);
  }
  return given;
}

interface Naming {
  /** The new sequence. */
  readonly text: string;
  /** The new path of the frame at `index`, whose own file is `own` unless it is held. */
  readonly pathAt: (index: number, own: string | undefined) => string;
}

function namingOf(
  strip: Strip,
  numbers: FileNumSequence,
  destination: Destination,
  keepsNumbers: boolean,
): Naming {
  if (destination.kind === "file") {
    return { text: destination.path, pathAt: () => destination.path };
  }
  const { pattern } = destination.kind === "pattern" ? destination : strip.source;
  const sequence = sequenceOf(pattern, strip.others, numbers);
  const paths = sequence.toArray();
  if (destination.kind === "pattern") {
    return { text: String(sequence), pathAt: (index) => paths[index] as string };
  }
  const { prefix } = destination;
  const respell = respellerOf(strip);
  return {
    text: prefix + nameOf(String(sequence)),
    pathAt: (index, own) =>
      prefix + (keepsNumbers && own ? nameOf(own) : respell(nameOf(paths[index] as string))),
  };
}

/** The disk may spell a name otherwise than its pattern does: in another case, or in Latin-1. */
function respellerOf({ source, others, present, paths }: Strip): (name: string) => string {
  const { head, axes } = source.pattern.pattern;
  const onDisk = nameOf(paths.get(present.at(0) as FileNum) as string);
  const typed = nameOf(sequenceOf(source.pattern, others, present.slice(0, 1)).at(0) as string);
  if (onDisk === typed || onDisk.length !== typed.length) return (name) => name;
  const before = onDisk.slice(0, nameOf(head).length);
  const after = onDisk.slice(onDisk.length - (axes.at(-1)?.after.length ?? 0));
  return (name) => before + name.slice(before.length, name.length - after.length) + after;
}
