import type { TargetOptions } from "@org/pathseq/fs";
import { untidyRules } from "@org/pathseq/untidy";
import type { ReadingFlags } from "./flags.js";

const LAST_NUMBER_ONLY = { innerFrames: false, framesOnly: false, tiles: false };

/** What the flags ask of the library, whether it groups names or looks for them on disk. */
export function libraryOptions(flags: ReadingFlags): TargetOptions {
  return {
    rules: untidyRules(flags.lastNumber ? LAST_NUMBER_ONLY : {}),
    ...(flags.from && { notation: flags.from }),
    versions: !!flags.versions,
    subframes: !!flags.subframes,
    grids: !!flags.grids,
    ignoreCase: !!flags.ignoreCase || process.platform === "win32",
    hidden: !!flags.all,
    // A command has nothing else to do while it waits for the disk.
    blocking: true,
  };
}
