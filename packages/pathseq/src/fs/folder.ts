import type { Dirent } from "node:fs";
import { parse, sep } from "node:path";
import { checkString, SequenceError } from "../error.js";
import { readFolder } from "./bytes.js";
import { Examiner, isStats } from "./examine.js";

/** What every function that reads the disk takes. */
export interface DiskOptions {
  /** Ends the work: the call then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /**
   * Examines files with synchronous calls for as long as those return at once. That is several
   * times as fast on a local disk, but it holds up the event loop, so it suits a script and not a server.
   */
  readonly blocking?: boolean;
}

/** The names in a folder. A symbolic link counts as what it points to, and a broken one as a file. */
export interface Entries {
  readonly files: string[];
  /** Sorted. */
  readonly folders: string[];
  /** Those of `folders` that are links. */
  readonly links: Set<string>;
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such folder",
  ENOTDIR: "it is not a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "its name is too long",
};

/** Why the system refused, in plain words. */
export function reasonOf(cause: unknown): string {
  const { code = "", message } = cause as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

export function unreadable(path: string, cause: unknown, reason = reasonOf(cause)): SequenceError {
  const error = new SequenceError(`Cannot read ${path}: ${reason}.`, { cause });
  return Object.assign(error, { code: "unreadable", span: undefined });
}

/** All of a path before its name. Outside Windows, a backslash is part of a name. */
export function prefixOf(path: string): string {
  const lastSlash = Math.max(path.lastIndexOf("/"), path.lastIndexOf(sep));
  // Without a slash, a path on Windows may still start with its drive, as in `C:a.exr`.
  return lastSlash < 0 ? parse(path).root : path.slice(0, lastSlash + 1);
}

/** What to put before a name in `folder`, so that the caller's spelling of the folder stays. */
export function prefixIn(folder: string): string {
  if (checkString(folder) === ".") return "";
  return prefixOf(folder) === folder ? folder : folder + sep;
}

export const isHidden = (name: string): boolean => name[0] === ".";

/** `prefix` is empty, or ends with a slash or a drive. */
export async function readEntries(
  prefix: string,
  hidden: boolean | undefined,
  signal: AbortSignal | undefined,
): Promise<Entries> {
  signal?.throwIfAborted();
  const all = await readFolder(prefix || ".").catch((cause) => {
    throw unreadable(prefix || ".", cause);
  });
  signal?.throwIfAborted();
  const { files, folders, links } = byKind(all, hidden);
  const entries: Entries = { files, folders, links: new Set() };
  if (links.length > 0) await sortLinks(prefix, links, entries, signal);
  folders.sort();
  return entries;
}

function byKind(
  all: readonly Dirent[],
  hidden: boolean | undefined,
): Record<keyof Entries, string[]> {
  const [files, folders, links]: [string[], string[], string[]] = [[], [], []];
  for (const entry of all) {
    if (!hidden && isHidden(entry.name)) continue;
    if (entry.isDirectory()) folders.push(entry.name);
    else if (entry.isSymbolicLink()) links.push(entry.name);
    else files.push(entry.name);
  }
  return { files, folders, links };
}

function sortLinks(
  prefix: string,
  links: readonly string[],
  entries: Entries,
  signal: AbortSignal | undefined,
): Promise<void> {
  const paths = links.map((name) => prefix + name);
  return new Examiner(signal && { signal }).each(paths, (examined, index) => {
    const name = links[index] as string;
    if (isStats(examined) && examined.isDirectory()) {
      entries.links.add(name);
      entries.folders.push(name);
    } else entries.files.push(name);
  });
}
