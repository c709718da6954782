import { lstatSync, mkdirSync, unlinkSync, writeFileSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import type { EmbeddedFile } from "@org/openjd-template";
import { describeSystemError, SessionError } from "../errors.js";

/** On Windows these name a device, or a hidden stream of another file, in whatever folder. */
const NOT_A_WINDOWS_FILE = /:|^(?:con|prn|aux|nul|com\d|lpt\d) *(?:\.|$)/i;

/** Writes a file inside the working directory, whatever links an earlier action has left there. */
export function writeFileIn(workingDirectory: string, file: EmbeddedFile): void {
  try {
    let path = workingDirectory;
    for (const name of namesBelow(workingDirectory, file.path)) {
      ensureFolder(path);
      path = join(path, name);
    }
    // A new file leaves alone the target of a link, and a script that something still runs.
    if (lstatSync(path, { throwIfNoEntry: false })) unlinkSync(path);
    writeFileSync(path, file.data, { flag: "wx", mode: file.runnable ? 0o700 : 0o600 });
  } catch (error) {
    const message = `The file ${file.path} cannot be written: ${describeSystemError(error)}.`;
    throw new SessionError("file-not-written", message);
  }
}

function namesBelow(workingDirectory: string, path: string): string[] {
  const below = relative(workingDirectory, path);
  const names = below.split(sep);
  if (below === "" || isAbsolute(below) || names[0] === "..") {
    throw new Error(`it is not inside ${workingDirectory}`);
  }
  if (process.platform === "win32" && names.some((name) => NOT_A_WINDOWS_FILE.test(name))) {
    throw new Error("Windows allows no file of that name");
  }
  return names;
}

function ensureFolder(path: string): void {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats) mkdirSync(path, { mode: 0o700 });
  else if (!stats.isDirectory()) throw new Error(`${path} is a link or a file, not a folder`);
}
