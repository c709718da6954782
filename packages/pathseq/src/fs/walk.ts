// Reads each folder of a tree once. It remembers the links that it followed and not the folders that
// it met, so its memory does not grow with the tree.
import { realpath } from "node:fs/promises";
import { basename, dirname, resolve, sep } from "node:path";
import { checkString, SequenceError } from "../error.js";
import { decodeName, systemPath } from "./bytes.js";
import { type DiskOptions, type Entries, isHidden, prefixIn, readEntries } from "./folder.js";

/** How a tree is read. */
export interface TreeOptions extends DiskOptions {
  /** Include files and folders whose names start with a dot. */
  readonly hidden?: boolean;
  /** Enter symbolic links to folders. On by default. */
  readonly followLinks?: boolean;
  /** How many folders to read before they are asked for. That hides the waits of a network. */
  readonly readAhead?: number;
}

export interface ReadFolder {
  readonly folder: string;
  readonly prefix: string;
  readonly entries: Entries | SequenceError;
}

/** A folder that has yet to be given out. */
interface Waiting {
  readonly folder: string;
  /** Its path without links. */
  readonly real: string;
  /** Its entries, or whatever reading them threw. */
  reading?: Promise<unknown>;
}

export async function* readTree(root: string, options: TreeOptions): AsyncGenerator<ReadFolder> {
  const { hidden, signal, followLinks = true, readAhead = 0 } = options;
  const read = (waiting: Waiting): Promise<unknown> => {
    waiting.reading ??= readEntries(prefixIn(waiting.folder), hidden, signal).catch(
      (error) => error,
    );
    return waiting.reading;
  };
  const walked = new WalkedTrees(hidden);
  const tops = [checkString(root)];
  // The list grows during the loop, as links are found.
  for (const top of tops) {
    const topReal = await realPathOf(top);
    if (!walked.add(topReal)) continue;
    const stack: Waiting[] = [{ folder: top, real: topReal }];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const { folder, real } = next;
      const reading = read(next);
      // Waking a thread for each read costs as much as the read, so they are started many at once.
      const isRunningLow = !stack.at(-Math.min(Math.ceil(readAhead / 2), stack.length))?.reading;
      if (readAhead > 0 && isRunningLow) stack.slice(-readAhead).reverse().forEach(read);
      const outcome = await reading;
      signal?.throwIfAborted();
      const prefix = prefixIn(folder);
      if (outcome instanceof SequenceError) {
        walked.markUnread(real);
        yield { folder, prefix, entries: outcome };
        continue;
      }
      if (outcome instanceof Error) throw outcome;
      const entries = outcome as Entries;
      for (const name of entries.folders.toReversed()) {
        const child = {
          folder: prefix + name,
          real: real.endsWith(sep) ? real + name : real + sep + name,
        };
        if (!entries.links.has(name) && !walked.isTop(child.real)) stack.push(child);
      }
      if (followLinks) for (const link of [...entries.links].sort()) tops.push(prefix + link);
      yield { folder, prefix, entries };
    }
  }
}

/** Some network drives cannot resolve a path. Reading the folder will tell whether it is there. */
const realPathOf = (path: string): Promise<string> =>
  realpath(systemPath(path || "."), "buffer").then(decodeName, () => resolve(path));

/** The tops of the trees that were walked, by their paths without links. */
class WalkedTrees {
  readonly #entersHidden: boolean;
  readonly #tops = new Set<string>();
  readonly #unread = new Set<string>();

  constructor(entersHidden: boolean | undefined) {
    this.#entersHidden = !!entersHidden;
  }

  isTop(folder: string): boolean {
    return this.#tops.has(folder);
  }

  markUnread(folder: string): void {
    this.#unread.add(folder);
  }

  /** Adds a top, unless an earlier walk came through it. */
  add(top: string): boolean {
    for (let folder = top; !this.#tops.has(folder); folder = dirname(folder)) {
      const parent = dirname(folder);
      const wasPassedOver =
        this.#unread.has(parent) || (!this.#entersHidden && isHidden(basename(folder)));
      if (parent === folder || wasPassedOver) {
        this.#tops.add(top);
        return true;
      }
    }
    return false;
  }
}
