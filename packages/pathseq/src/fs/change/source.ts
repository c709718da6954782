// Finds the files that a change is about, and never one more than was named.
import { checkList, fail } from "../../error.js";
import { collectSequences } from "../../grouping/collect.js";
import { expandViews } from "../../notations/pasted/views.js";
import { BasePathSequence } from "../../paths/path-sequence.js";
import { untidyRules } from "../../untidy/rules.js";
import { framesIn, type LocatedSequence, locateSequences } from "../locate.js";
import { type TargetOptions, targetsOf } from "../target.js";

/**
 * Frames on disk: a pattern in any notation, a sequence, the path of a file, or a list of those.
 * A file stands for itself alone, and not for the sequence that it belongs to.
 */
export type FrameSource = string | BasePathSequence | readonly (string | BasePathSequence)[];

export interface Source extends LocatedSequence {
  /** Which view of a stereo pattern this is: 0 for left and 1 for right. */
  readonly view?: number;
}

export async function findSources(source: FrameSource, options: TargetOptions): Promise<Source[]> {
  const isOne = typeof source === "string" || source instanceof BasePathSequence;
  const sources: Source[] = [];
  const files: string[] = [];
  for (const each of isOne ? [source] : checkList(source)) {
    const targets = typeof each === "string" ? await targetsOf(each, options) : undefined;
    for (const target of targets ?? []) {
      if (target.kind === "folder") refuseFolder(target.path);
      if (target.kind === "file") files.push(target.path);
    }
    if (targets && !targets.some(({ kind }) => kind === "pattern")) continue;
    const { sequences } = await locateSequences(each, options);
    const isStereo = typeof each === "string" && expandViews(each).length > 1;
    sources.push(...sequences.map((found, view) => (isStereo ? { ...found, view } : found)));
  }
  return [...sources, ...groupFiles(files, options)];
}

function refuseFolder(path: string): never {
  fail("invalid-argument", `${path} is a folder. Name a sequence in it, as in a.####.exr.`);
}

function groupFiles(paths: readonly string[], options: TargetOptions): Source[] {
  const exactly = { ...options, ignoreCase: false, rules: untidyRules({ framesOnly: false }) };
  const { sequences, files } = collectSequences(paths, exactly);
  if (files[0] !== undefined) fail("invalid-argument", `${files[0]} is not a frame of a sequence.`);
  return sequences.map((sequence) => ({
    pattern: sequence,
    sequence,
    frames: framesIn(sequence, (path) => path),
  }));
}
