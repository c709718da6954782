import { SequenceError } from "../error.js";
import { collectIn } from "../grouping/collect.js";
import type { Collection, CollectOptions } from "../grouping/options.js";
import { type DiskOptions, type Entries, prefixIn, readEntries } from "./folder.js";
import { type ReadFolder, readTree, type TreeOptions } from "./walk.js";

/** How a folder is read and its names are grouped. */
export interface ListOptions extends CollectOptions, DiskOptions {
  /** Include files and folders whose names start with a dot. */
  readonly hidden?: boolean;
}

/** How a tree is walked. */
export interface WalkOptions extends ListOptions, TreeOptions {}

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
  const entries = await readEntries(prefixIn(folder), options?.hidden, options?.signal);
  return groupEntries(folder, entries, options ?? {});
}

/**
 * Lists `root` and each folder under it, in order of name. Without `readAhead`, it reads one only
 * when it is asked for. Linked folders come last, and no folder comes twice, so a loop of links ends.
 */
export async function* walkTree(
  root: string,
  options?: WalkOptions,
): AsyncIterableIterator<FolderListing> {
  for await (const read of readTree(root, options ?? {})) yield listingOf(read, options ?? {});
}

function groupEntries(folder: string, entries: Entries, options: CollectOptions): FolderListing {
  const prefix = prefixIn(folder);
  const folders = entries.folders.map((name) => prefix + name);
  return { folder, folders, ...collectIn(prefix, entries.files, options) };
}

/** A folder that cannot be read or grouped has an `error`, so that a walk can go on. */
export function listingOf({ folder, entries }: ReadFolder, options: CollectOptions): FolderListing {
  try {
    if (entries instanceof SequenceError) throw entries;
    return groupEntries(folder, entries, options);
  } catch (error) {
    if (!(error instanceof SequenceError)) throw error;
    return { folder, folders: [], sequences: [], files: [], error };
  }
}
