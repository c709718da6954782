import type { Dirent, Stats } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { sep } from "node:path";
import { checkString, SequenceError } from "../error.js";

/** What every function that reads the disk takes. */
export interface DiskOptions {
  /** Ends the work: the call then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** The paths in a folder. A symbolic link counts as what it points to, and a broken one as a file. */
export interface Entries {
  readonly files: string[];
  readonly folders: string[];
  /** Those of `folders` that are links. */
  readonly links: Set<string>;
}

const STATS_AT_ONCE = 64;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such folder",
  ENOTDIR: "it is not a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ELOOP: "its symbolic links form a loop",
};

export function unreadable(path: string, cause: unknown): SequenceError {
  const { code = "", message } = cause as NodeJS.ErrnoException;
  const error = new SequenceError(`Cannot read ${path}: ${REASONS[code] ?? message}.`, { cause });
  return Object.assign(error, { code: "unreadable", span: undefined });
}

/** All of a path before its name. Outside Windows, a backslash is part of a name. */
export function prefixOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), path.lastIndexOf(sep)) + 1);
}

/** What to put before a name in `folder`, so that the caller's spelling of the folder stays. */
export function prefixIn(folder: string): string {
  if (checkString(folder) === ".") return "";
  return prefixOf(folder) === folder ? folder : folder + sep;
}

/** `prefix` is empty or ends with a slash. */
export async function readEntries(
  prefix: string,
  hidden: boolean | undefined,
  signal: AbortSignal | undefined,
): Promise<Entries> {
  signal?.throwIfAborted();
  const all: Dirent[] = await readdir(prefix || ".", { withFileTypes: true }).catch((cause) => {
    throw unreadable(prefix || ".", cause);
  });
  signal?.throwIfAborted();
  const entries: Entries = { files: [], folders: [], links: new Set() };
  const links: string[] = [];
  for (const entry of all) {
    if (!hidden && entry.name[0] === ".") continue;
    if (entry.isSymbolicLink()) links.push(prefix + entry.name);
    else (entry.isDirectory() ? entries.folders : entries.files).push(prefix + entry.name);
  }
  await forEachStat(links, signal, (path, stats) => {
    if (stats?.isDirectory()) entries.links.add(path);
    (stats?.isDirectory() ? entries.folders : entries.files).push(path);
  });
  entries.folders.sort();
  return entries;
}

/** Visits the paths in order, without stats for one that cannot be reached. */
export async function forEachStat(
  paths: readonly string[],
  signal: AbortSignal | undefined,
  visit: (path: string, stats: Stats | undefined) => void,
): Promise<void> {
  for (let start = 0; start < paths.length; start += STATS_AT_ONCE) {
    const batch = paths.slice(start, start + STATS_AT_ONCE);
    const stats = await Promise.all(batch.map((path) => stat(path).catch(() => undefined)));
    signal?.throwIfAborted();
    for (const [index, path] of batch.entries()) visit(path, stats[index]);
  }
}
