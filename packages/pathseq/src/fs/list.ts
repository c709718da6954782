import { realpath, stat } from "node:fs/promises";
import { SequenceError } from "../error.js";
import { type Collection, type CollectOptions, collectSequences } from "../grouping/collect.js";
import { type DiskOptions, prefixIn, readEntries, unreadable } from "./folder.js";

/** How a folder is read and its names are grouped. */
export interface ListOptions extends CollectOptions, DiskOptions {
  /** Include files and folders whose names start with a dot. */
  readonly hidden?: boolean;
}

/** How a tree is walked. */
export interface WalkOptions extends ListOptions {
  /** Enter symbolic links to folders. On by default. */
  readonly followLinks?: boolean;
}

/** What one folder holds. Its paths start with the folder as given, or are bare names in `"."`. */
export interface FolderListing extends Collection {
  /** The folder's own path. */
  readonly folder: string;
  /** The folders in it, sorted. */
  readonly folders: string[];
  /** Why a walk could not read this folder. The lists are then empty. */
  readonly error?: SequenceError;
}

/** The sequences, other files and folders in one folder. */
export async function listFolder(folder: string, options?: ListOptions): Promise<FolderListing> {
  const { files, folders } = await readEntries(prefixIn(folder), options?.hidden, options?.signal);
  return { folder, folders, ...collectSequences(files, options) };
}

/**
 * Lists `root` and each folder under it, in order of name, reading one only when it is asked for.
 * Linked folders come last, and no folder comes twice, so a loop of links ends.
 */
export async function* walkTree(
  root: string,
  options?: WalkOptions,
): AsyncIterableIterator<FolderListing> {
  const seen = new Set<string>();
  const roots = [root];
  // The list grows during the loop, as links are found.
  for (const start of roots) {
    const stack = [start];
    for (let folder = stack.pop(); folder !== undefined; folder = stack.pop()) {
      const prefix = prefixIn(folder);
      let listing: FolderListing;
      try {
        if (!(await isFirstVisit(prefix || ".", seen))) continue;
        const { files, folders, links } = await readEntries(
          prefix,
          options?.hidden,
          options?.signal,
        );
        for (const each of folders.toReversed()) if (!links.has(each)) stack.push(each);
        if (options?.followLinks ?? true) for (const link of [...links].sort()) roots.push(link);
        listing = { folder, folders, ...collectSequences(files, options) };
      } catch (error) {
        options?.signal?.throwIfAborted();
        if (!(error instanceof SequenceError)) throw error;
        listing = { folder, folders: [], sequences: [], files: [], error };
      }
      yield listing;
    }
  }
}

async function isFirstVisit(folder: string, seen: Set<string>): Promise<boolean> {
  const { dev, ino } = await stat(folder, { bigint: true }).catch((cause) => {
    throw unreadable(folder, cause);
  });
  // Some network drives give every folder the number 0.
  const identity = ino ? `${dev}:${ino}` : await realpath(folder).catch(() => folder);
  return seen.size < seen.add(identity).size;
}
