// No shell on Windows expands a glob, so the command does it, on every system alike.
import { existsSync } from "node:fs";
import { sep } from "node:path";

const IS_WINDOWS = process.platform === "win32";
const WILDCARD = /[*?]/;
/** Starts a long path on Windows. Its question mark is no wildcard. */
const LONG_PATH_PREFIX = /^[\\/]{2}\?[\\/]/;

/**
 * Puts the files and folders that fit `*`, `?` and `**` in place of each argument that has them.
 * As in a POSIX shell, the matches are sorted, hidden names fit only a pattern that starts with a
 * dot, and a pattern that fits nothing stays as it is, for the caller to report as missing.
 */
export async function expandGlobs(args: readonly string[]): Promise<string[]> {
  const paths: string[][] = [];
  for (const argument of args) {
    const matches = await matchesOf(argument);
    paths.push(matches.length > 0 ? matches : [argument]);
  }
  return paths.flat();
}

async function matchesOf(argument: string): Promise<string[]> {
  const prefixLength = (IS_WINDOWS && LONG_PATH_PREFIX.exec(argument)?.[0].length) || 0;
  const withSlashes = IS_WINDOWS ? argument.replaceAll("\\", "/") : argument;
  const wildcard = withSlashes.slice(prefixLength).search(WILDCARD);
  if (wildcard < 0 || existsSync(argument)) return [];

  // The folder before the first wildcard is no pattern: it may be a drive, or a share on a server.
  const driveLength = IS_WINDOWS && /^[a-z]:/i.test(argument) ? 2 : 0;
  const lastSlash = withSlashes.lastIndexOf("/", prefixLength + wildcard);
  const folder = argument.slice(0, Math.max(driveLength, lastSlash + 1));
  const pattern = withSlashes.slice(folder.length);

  const { glob } = await import("tinyglobby");
  const matches = await glob(escapeAllButWildcards(pattern), {
    cwd: folder || ".",
    caseSensitiveMatch: !IS_WINDOWS,
    expandDirectories: false,
    onlyFiles: false,
    onlyDirectories: pattern.endsWith("/"),
  });
  return matches.map((match) => folder + match.replace(/\/$/, "").replaceAll("/", sep)).sort();
}

/** Brackets and braces are common in artists' names, as in `comp (2) [final]`, so they are plain. */
function escapeAllButWildcards(pattern: string): string {
  return pattern.replace(/[()[\]{}!+@|\\]/g, "\\$&");
}
