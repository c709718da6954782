import { existsSync } from "node:fs";

const SCHEME = /^file:\/\//i;

/** Whether a flag's value names a file, as `file://values.json` does. */
export function isFileUrl(argument: string): boolean {
  return SCHEME.test(argument);
}

/**
 * The path that a `file://` argument names. `openjd run` takes whatever follows the two slashes as
 * a path, so that reading comes first. If nothing is there, the argument is read as a real URL, with
 * its drive letter, server and percent escapes.
 */
export function pathOfFileUrl(
  argument: string,
  isWindows = process.platform === "win32",
  exists: (path: string) => boolean = existsSync,
): string {
  const rest = argument.replace(SCHEME, "");
  const path = isWindows ? windowsPath(rest, exists) : withoutLocalhost(rest, exists);
  const decoded = percentDecoded(path);
  return decoded === path || exists(path) ? path : decoded;
}

function withoutLocalhost(rest: string, exists: (path: string) => boolean): string {
  return /^localhost\//i.test(rest) && !exists(rest) ? rest.slice("localhost".length) : rest;
}

function windowsPath(rest: string, exists: (path: string) => boolean): string {
  const path = withoutLocalhost(rest, exists);
  // Editors write the colon of a drive as %3A.
  const onDrive = /^\/?([a-z])(?::|%3A)(.*)$/is.exec(path);
  if (onDrive) return `${onDrive[1]}:${onDrive[2]}`;
  if (/^[\\/]/.test(path)) return path.replace(/^\/{3,}/, "//");
  // `file://nas/show/v.json` is on a server, unless there is a folder `nas` here.
  const [first = "", ...others] = path.split(/[\\/]/);
  const isOnServer = others.length >= 2 && !exists(first) && !exists(percentDecoded(first));
  return isOnServer ? `//${path}` : path;
}

function percentDecoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    // A percent sign that starts no escape is part of the name.
    return path;
  }
}
