import { isUtf8 } from "node:buffer";
import { lstat, readdir, readFile, realpath, stat } from "node:fs/promises";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { BUNDLE_FILE_NAMES, type Bundle, bundleOf, errorAbout } from "../bundle/files.js";
import { errorAt, requireArgument, TemplateError } from "../common/diagnostics.js";
import { LIMITS } from "../common/limits.js";
import { Source } from "../common/source.js";

/** UTF-8 takes at most three bytes for a UTF-16 unit. */
const MAX_FILE_BYTES = 3 * LIMITS.characters;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "it does not exist, or is a link to something that does not",
  ENOTDIR: "it is not a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ELOOP: "its links form a loop",
};

/**
 * Reads the job bundle in a folder, for `checkBundle`, `createBundleJob` or `summarizeJob`. Throws a
 * `TemplateError` if the folder is no bundle, or if one of its files cannot be read as UTF-8.
 */
export async function readBundle(folder: string | URL): Promise<Bundle> {
  requireArgument(
    folder instanceof URL ? folder.protocol === "file:" : typeof folder === "string",
    "The folder must be a path or a file: URL.",
  );
  const path = folder instanceof URL ? fileURLToPath(folder) : folder;
  const names = await listFolder(path);
  const prefix = path.endsWith("/") || path.endsWith(sep) ? path : path + sep;
  const files: Record<string, string | undefined> = Object.fromEntries(
    names.map((name) => [name, undefined]),
  );
  // Asking for each by name finds Template.yaml where the file system ignores case.
  for (const name of BUNDLE_FILE_NAMES) files[name] = await readIfThere(prefix + name, path);
  return bundleOf(files, { directory: resolve(path), prefix });
}

async function listFolder(path: string): Promise<string[]> {
  try {
    return await readdir(path);
  } catch (error) {
    if (codeOf(error) !== "ENOTDIR" || !/\.ojd$/i.test(path)) throw unreadable(path, error);
    const message = "This is a zipped job bundle. Unzip it, and name the folder.";
    throw errorAbout(path, "not-a-bundle", message);
  }
}

async function readIfThere(path: string, folder: string): Promise<string | undefined> {
  let isThere = false;
  try {
    const entry = await lstat(path);
    isThere = true;
    if (entry.isSymbolicLink()) await refuseLinkOut(path, folder);
    const target = entry.isSymbolicLink() ? await stat(path) : entry;
    if (!target.isFile()) throw errorAbout(path, "unreadable-file", "This is not a regular file.");
    if (target.size > MAX_FILE_BYTES) {
      const message = `This file is larger than the limit of ${MAX_FILE_BYTES / 1e6} MB.`;
      throw errorAbout(path, "document-too-large", message);
    }
    return decode(await readFile(path), path);
  } catch (error) {
    if (!isThere && codeOf(error) === "ENOENT") return undefined;
    throw error instanceof TemplateError ? error : unreadable(path, error);
  }
}

/** Diagnostics quote what they read, so a stranger's link could disclose any file of this machine. */
async function refuseLinkOut(link: string, folder: string): Promise<void> {
  const way = relative(await realpath(folder), await realpath(link));
  if (way.split(sep, 1)[0] !== ".." && !isAbsolute(way)) return;
  const message =
    "This is a link that leads out of the bundle's folder, which Deadline Cloud refuses too. Put a copy of the file here.";
  throw errorAbout(link, "unreadable-file", message);
}

function decode(bytes: Buffer, fileName: string): string {
  const isWide = /^(?:fffe|feff|00|..00)/.test(bytes.toString("hex", 0, 2));
  if (isWide) {
    const message = "This file is in UTF-16 or UTF-32, but a bundle's must be UTF-8. Save it so.";
    throw errorAbout(fileName, "unreadable-file", message);
  }
  const text = bytes.toString("utf8").replace(/^\ufeff/, "");
  if (isUtf8(bytes)) return text;
  const message = "This is not valid UTF-8; it may be in a Windows code page. Save it as UTF-8.";
  const place = new Source(text, fileName).place(text.indexOf("\ufffd"));
  throw errorAt("unreadable-file", message, place);
}

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? "";

function unreadable(path: string, error: unknown): TemplateError {
  const reason = REASONS[codeOf(error)] ?? (error as Error).message;
  return errorAbout(path, "unreadable-file", `This cannot be read, because ${reason}.`);
}
