// Paths as the submitting machine sees them. The folder that a path is joined to tells which
// system that is, so that a browser can prepare a job for either.
import { quote } from "../common/wording.js";

export const URI = /^[A-Za-z][A-Za-z0-9+.-]*:\/\//;
export const WINDOWS_ROOT = /^(?:[A-Za-z]:[\\/]|\\\\[^\\/]+[\\/][^\\/]+[\\/]?)/;

/** Absolute on either system: a Windows path is often submitted from Linux, to be mapped. */
function isAbsolute(path: string): boolean {
  return path.startsWith("/") || path.startsWith("\\\\") || WINDOWS_ROOT.test(path);
}

/** Collapses `.` and `..`. Only the `..` that lead out of the path are left, at its start. */
function collapse(parts: readonly string[]): string[] {
  const kept: string[] = [];
  for (const part of parts) {
    if (part === ".." && kept.length && kept.at(-1) !== "..") kept.pop();
    else if (part && part !== ".") kept.push(part);
  }
  return kept;
}

/** Joins a relative path to a folder. Anything else, or any path without a folder, is left alone. */
export function joinPath(folder: string | undefined, path: string, allowsUris: boolean): string {
  if (!folder || !path || isAbsolute(path) || (allowsUris && URI.test(path))) return path;
  const windowsRoot = WINDOWS_ROOT.exec(folder)?.[0];
  const root = windowsRoot ?? URI.exec(folder)?.[0] ?? (folder.startsWith("/") ? "/" : "");
  const start = windowsRoot && path.startsWith("\\") ? "" : folder.slice(root.length);
  const parts = collapse(`${start}/${path}`.split(windowsRoot ? /[\\/]/ : "/"));
  const inside = root ? parts.filter((part) => part !== "..") : parts;
  if (!windowsRoot) return root + inside.join("/") || ".";
  return `${root.replaceAll("/", "\\").replace(/\\$/, "")}\\${inside.join("\\")}`;
}

/** Why a path cannot be a default, which must lie inside the template's folder. */
export function defaultPathProblem(path: string, allowsUris: boolean): string | undefined {
  if (allowsUris && URI.test(path)) return undefined;
  if (isAbsolute(path) || path.startsWith("\\")) {
    return `A default path must be relative to the template's folder, unlike ${quote(path)}.`;
  }
  const leaves = ["/", /[\\/]/].some((separator) => collapse(path.split(separator))[0] === "..");
  return leaves
    ? `A default path must stay inside the template's folder, unlike ${quote(path)}.`
    : undefined;
}
