import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { describeSystemError, SessionError } from "../errors.js";

export interface WorkingDirectory {
  /** Its real path, which is also what a process in it sees as its current folder. */
  readonly path: string;
  /** Deletes all that it holds, and the folder too unless it was there before. */
  remove(): void;
}

/** Makes a new folder that only this user can enter, or takes the empty one that is asked for. */
export function createWorkingDirectory(wanted: string | undefined): WorkingDirectory {
  try {
    return wanted === undefined ? createTemporary() : createAt(resolve(wanted));
  } catch (error) {
    const place = wanted === undefined ? `in ${tmpdir()}` : `at ${wanted}`;
    const message = `A working directory cannot be made ${place}: ${describeSystemError(error)}.`;
    throw new SessionError("no-working-directory", message);
  }
}

function createTemporary(): WorkingDirectory {
  const parent = usualParent();
  const prefix = claim(parent) ? join(parent, "session-") : join(tmpdir(), "OpenJD-session-");
  const path = realpathSync(mkdtempSync(prefix));
  return { path, remove: () => removeAll(path) };
}

function createAt(wanted: string): WorkingDirectory {
  const isNew = !existsSync(wanted);
  if (isNew) {
    mkdirSync(dirname(wanted), { recursive: true });
    mkdirSync(wanted, { mode: 0o700 });
  }
  const path = realpathSync(wanted);
  if (isNew) return { path, remove: () => removeAll(path) };
  if (readdirSync(path).length > 0) {
    throw new Error("that folder is not empty, and a session deletes all that its directory holds");
  }
  const remove = (): void => {
    // An action may have put a link in the folder's place.
    if (!lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) return;
    for (const name of readdirSync(path)) removeAll(join(path, name));
  };
  return { path, remove };
}

function usualParent(): string {
  const { PROGRAMDATA } = process.env;
  return process.platform === "win32" && PROGRAMDATA
    ? join(PROGRAMDATA, "Amazon", "OpenJD")
    : join(tmpdir(), "OpenJD");
}

/** All users share this folder's name. Whoever owns it could swap a session's files for others. */
function claim(folder: string): boolean {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o755 });
    accessSync(folder, constants.W_OK);
    const stats = lstatSync(folder);
    return stats.isDirectory() && (stats.uid === 0 || stats.uid === process.getuid?.());
  } catch {
    return false;
  }
}

/** Links are removed, not followed. */
function removeAll(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    // Package managers leave read-only folders, and Windows is slow to let go of a killed process.
    if (lstatSync(path).isDirectory()) makeWritable(path);
    rmSync(path, { recursive: true, force: true, maxRetries: 5 });
  }
}

function makeWritable(folder: string): void {
  chmodSync(folder, 0o700);
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) makeWritable(join(folder, entry.name));
  }
}
