import { expected } from "../../error.js";
import type { FileNum } from "../../numbers/decimal.js";
import type { FileNumSequence } from "../../numbers/file-num-sequence.js";
import { ascending } from "../../numbers/file-num-sequence.js";
import type { BasePathSequence } from "../../paths/path-sequence.js";
import { type LocatedSequence, locateSequences } from "../locate.js";
import type { TargetOptions } from "../target.js";
import type { ContentCode, Resolution } from "./finding.js";
import { type FrameContent, inspectFrame } from "./inspect.js";

const FILES_AT_ONCE = 16;

/** How the files of a sequence are looked into. */
export interface ContentOptions extends TargetOptions {
  /** Called as the work goes on, with the number of files that are done and of all files. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** One thing to know about one file. */
export interface ContentFinding {
  /** The file. */
  readonly path: string;
  /** The file's number for the last pad. */
  readonly frame: FileNum;
  /** The state of the file. A finding in a whole file is a warning. */
  readonly state: FrameContent["state"];
  /** What was found, for programs. */
  readonly code: ContentCode;
  /** What was found, in a sentence. */
  readonly message: string;
}

/** The numbers of a sequence's last pad. Each that has a file is in exactly one of the three lists. */
export interface ContentReport {
  /** Frames in which no damage was found. */
  readonly whole: FileNumSequence;
  /** Frames that are empty, cut short, left as zeros or malformed. */
  readonly damaged: FileNumSequence;
  /** Frames that are of another format, or cannot be read. */
  readonly unjudged: FileNumSequence;
  /** Why frames are damaged or unjudged, and the warnings, in order of frame. */
  readonly findings: ContentFinding[];
}

interface Inspected extends FrameContent {
  readonly path: string;
  readonly frame: FileNum;
  /** The numbers of the pads before the last, as text. */
  readonly row: string;
}

/** A sequence whose files have been found already. */
export type FoundFrames = Pick<LocatedSequence, "sequence" | "frames">;

/**
 * Looks inside the files of one sequence, without reading their pixels. It takes a pattern in any
 * notation, or a result of `locateSequences`. Frames that have no file are for `checkSequence`.
 */
export async function checkContent(
  target: string | BasePathSequence | FoundFrames,
  options?: ContentOptions,
): Promise<ContentReport> {
  const { sequence, frames } = isFound(target) ? target : await locateOne(target, options);
  const files = await inspectAll(frames, options);
  const framesThatAre = (state: FrameContent["state"]): FileNumSequence =>
    ascending(files.filter((file) => file.state === state).map((file) => file.frame));
  const damaged = framesThatAre("damaged");
  const unjudged = framesThatAre("unjudged").difference(damaged);
  const whole = framesThatAre("whole").difference(damaged.union(unjudged));
  // The tiles of a texture may each have a size of their own.
  const endsInTiles = sequence.pads.at(-1)?.startsWith("<");
  const findings = [...files, ...(endsInTiles ? [] : ofOtherResolution(files))]
    .flatMap(({ path, frame, state, code, message = "" }) =>
      code ? [{ path, frame, state, code, message }] : [],
    )
    .sort((a, b) => Number(a.frame) - Number(b.frame));
  return { whole, damaged, unjudged, findings };
}

const isFound = (target: unknown): target is FoundFrames =>
  Array.isArray((target as FoundFrames)?.frames);

async function locateOne(
  target: string | BasePathSequence,
  options?: TargetOptions,
): Promise<FoundFrames> {
  const [found, another] = (await locateSequences(target, options)).sequences;
  return found && !another ? found : expected(`exactly one sequence in ${target}`);
}

async function inspectAll(
  frames: FoundFrames["frames"],
  options: ContentOptions | undefined,
): Promise<Inspected[]> {
  const files: Inspected[] = [];
  while (files.length < frames.length) {
    const batch = frames
      .slice(files.length, files.length + FILES_AT_ONCE)
      .map(async ({ path, numbers }) => ({
        ...(await inspectFrame(path, options)),
        path,
        frame: numbers.at(-1) as FileNum,
        row: String(numbers.slice(0, -1)),
      }));
    files.push(...(await Promise.all(batch)));
    options?.onProgress?.(files.length, frames.length);
  }
  return files;
}

const textOf = ({ width, height }: Resolution): string => `${width}x${height}`;

/** The files whose resolution is not the commonest of their row. In a tie, the earliest wins. */
function ofOtherResolution(files: readonly Inspected[]): Inspected[] {
  const rows = new Map<string, Map<string, Inspected[]>>();
  for (const file of files) {
    if (!file.resolution) continue;
    const bySize = rows.get(file.row) ?? new Map<string, Inspected[]>();
    const alike = bySize.get(textOf(file.resolution)) ?? [];
    alike.push(file);
    rows.set(file.row, bySize.set(textOf(file.resolution), alike));
  }
  return [...rows.values()].flatMap((bySize) => {
    const [usual, ...others] = [...bySize].sort(([, a], [, b]) => b.length - a.length);
    return others.flatMap(([size, alike]) => {
      const message = `The resolution is ${size}, and that of the other frames is ${usual?.[0]}.`;
      return alike.map((file): Inspected => ({ ...file, code: "other-resolution", message }));
    });
  });
}
