import {
  accessSync,
  chmodSync,
  constants,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describeSystemError, SessionError } from "../errors.js";

/** Makes a new folder that only this user can enter, and gives its real path. */
export function createWorkingDirectory(parent: string | undefined): string {
  const folder = parent ?? usualParent();
  try {
    if (parent !== undefined) mkdirSync(parent, { recursive: true });
    const isUsable = parent !== undefined || claim(folder);
    const prefix = isUsable ? join(folder, "session-") : join(tmpdir(), "OpenJD-session-");
    return realpathSync(mkdtempSync(prefix));
  } catch (error) {
    const message = `A working directory cannot be made in ${folder}: ${describeSystemError(error)}.`;
    throw new SessionError("no-working-directory", message);
  }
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

/** Deletes a folder with all that it holds. Links in it are removed, not followed. */
export function removeWorkingDirectory(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch {
    // Package managers leave read-only folders, and Windows is slow to let go of a killed process.
    makeWritable(folder);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

function makeWritable(folder: string): void {
  chmodSync(folder, 0o700);
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) makeWritable(join(folder, entry.name));
  }
}
