// Single file operations. They are synchronous, since a trip through Node's thread pool takes
// several times as long as a rename; `pacer` keeps the program responsive between them.
import {
  closeSync,
  fsyncSync,
  lstatSync,
  openSync,
  readdirSync,
  renameSync,
  type Stats,
  statSync,
  unlinkSync,
} from "node:fs";
import { resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { decodeName, systemPath } from "../bytes.js";
import { prefixOf } from "../folder.js";

const SLICE_MS = 20;

const REASONS: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EBUSY: "the file is in use",
  EDQUOT: "the disk quota is used up",
  EEXIST: "a file is in the way",
  EFBIG: "the file is too large for its destination",
  EIO: "the disk reports an error",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "there is no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of the path is not a folder",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
};

/** Node 20 has no name for EDQUOT, and reports Linux's number for it. */
export function codeOf(error: unknown): string {
  const { code = "", errno } = (error ?? {}) as NodeJS.ErrnoException;
  return errno === -122 ? "EDQUOT" : code;
}

export const reasonOf = (error: unknown): string =>
  REASONS[codeOf(error)] ?? (error instanceof Error ? error.message : String(error));

export const isOutOfSpace = (error: unknown): boolean =>
  codeOf(error) === "ENOSPC" || codeOf(error) === "EDQUOT";

/** Awaited between operations. It lets other work run now and then, and throws once aborted. */
export type Pace = () => Promise<void> | undefined;

export function pacer(signal?: AbortSignal): Pace {
  let due = performance.now() + SLICE_MS;
  async function pause(): Promise<void> {
    await setImmediate();
    due = performance.now() + SLICE_MS;
    signal?.throwIfAborted();
  }
  return () => {
    signal?.throwIfAborted();
    return performance.now() < due ? undefined : pause();
  };
}

export const nameOf = (path: string): string => path.slice(prefixOf(path).length);

/** A name as the file systems of Windows and macOS compare it. */
export const foldName = (name: string): string => name.normalize().toLowerCase();

/** What has this name, without following a link. */
export const entryAt = (path: string): Stats | undefined =>
  lstatSync(systemPath(path), { throwIfNoEntry: false });

/** The same text for every path that leads to one folder. It throws if there is none. */
export function folderIdentity(prefix: string): string {
  const { dev, ino } = statSync(systemPath(prefix || "."), { bigint: true });
  // Some network drives give every folder the number 0.
  return ino ? `${dev}:${ino}` : resolve(prefix);
}

/** Renames a file, but never over another. */
export function renameToVacant(from: string, to: string): "renamed" | "respelled" {
  if (!entryAt(to)) {
    rename(from, to);
    return "renamed";
  }
  if (!isRespelling(from, to)) throw new Error(`${to} is in the way`);
  renameSync(systemPath(from), systemPath(to));
  return "respelled";
}

/** For a name that the caller knows to be vacant. */
export function rename(from: string, to: string): void {
  try {
    renameSync(systemPath(from), systemPath(to));
  } catch (error) {
    // A network drive may report a failure for a rename that it has carried out.
    if (codeOf(error) === "EXDEV" || entryAt(from) || !entryAt(to)) throw error;
  }
}

/**
 * Some file systems pass over a rename that changes only the case, and report success. A temporary
 * name would get round that, but a kill could then leave a frame under it.
 */
export function mustBeSpelled(path: string): void {
  const names = readdirSync(systemPath(prefixOf(path) || "."), "buffer").map(decodeName);
  if (!names.some((name) => name.normalize() === nameOf(path).normalize())) {
    throw new Error(
      "this disk cannot change only the case of a name, so go by way of another name",
    );
  }
}

/** Where letter case is ignored, a file that changes only its case is in its own way. */
function isRespelling(from: string, to: string): boolean {
  return (
    foldName(nameOf(from)) === foldName(nameOf(to)) &&
    folderIdentity(prefixOf(from)) === folderIdentity(prefixOf(to)) &&
    entryAt(from)?.ino === entryAt(to)?.ino
  );
}

export function removeIfThere(path: string): void {
  try {
    unlinkSync(systemPath(path));
  } catch (error) {
    // A read-only disk refuses even to remove what is not there.
    if (codeOf(error) !== "ENOENT" && entryAt(path)) throw error;
  }
}

export function withFile<T>(path: string, flags: string, use: (descriptor: number) => T): T {
  const descriptor = openSync(systemPath(path), flags);
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Waits until a file, or a folder's list of names, is on the disk itself. */
export function flush(path: string): void {
  try {
    withFile(path, process.platform === "win32" ? "r+" : "r", fsyncSync);
  } catch (error) {
    // Windows flushes no folder and no read-only file, and some network drives flush nothing.
    if (!["EINVAL", "EISDIR", "ENOTSUP", "EPERM"].includes(codeOf(error))) throw error;
  }
}
