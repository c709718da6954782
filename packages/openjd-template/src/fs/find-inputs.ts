import { opendir, stat } from "node:fs/promises";
import { URI } from "../parameters/paths.js";
import type { JobPath } from "../summary/types.js";

/**
 * What is on this machine at an input's path. `wrong-type` is a directory in place of a file, or the
 * reverse. `unknown` is a path that this machine may not read, or that is another system's.
 */
export type InputStatus = "found" | "missing" | "empty" | "wrong-type" | "unknown";

/** An input of a job, and what is on this machine at its path. */
export interface FoundInput extends JobPath {
  /** `empty` is a directory with nothing in it. */
  readonly status: InputStatus;
}

const AT_ONCE = 16;

/** Looks for the inputs that `summarizeJob` lists. It reads no file. */
export async function findInputs(inputs: readonly JobPath[]): Promise<FoundInput[]> {
  const found: FoundInput[] = [];
  for (let start = 0; start < inputs.length; start += AT_ONCE) {
    const looking = inputs
      .slice(start, start + AT_ONCE)
      .map(async (input) => ({ ...input, status: await statusOf(input) }));
    found.push(...(await Promise.all(looking)));
  }
  return found;
}

async function statusOf({ path, objectType }: JobPath): Promise<InputStatus> {
  const otherSystem = process.platform === "win32" ? /^\/(?!\/)/ : /^(?:[A-Za-z]:[\\/]|\\)/;
  if (URI.test(path)) return "unknown";
  try {
    const isDirectory = (await stat(path)).isDirectory();
    if (isDirectory !== (objectType === "DIRECTORY")) return "wrong-type";
    return isDirectory && (await isEmpty(path)) ? "empty" : "found";
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const isAbsent = code === "ENOENT" || code === "ENOTDIR";
    return isAbsent && !otherSystem.test(path) ? "missing" : "unknown";
  }
}

async function isEmpty(path: string): Promise<boolean> {
  const directory = await opendir(path);
  try {
    return (await directory.read()) === null;
  } finally {
    await directory.close();
  }
}
