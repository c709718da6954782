// Reads each folder of a tree once. It remembers the links that it followed and not the folders that
// it met, so its memory does not grow with the tree.
import { realpath } from "node:fs/promises";
import { basename, dirname, resolve } from "node:path";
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
  /** The folders to enter from it, the last one first, once it has been read. */
  children?: Waiting[];
}

export async function* readTree(root: string, options: TreeOptions): AsyncGenerator<ReadFolder> {
  const walked = new WalkedTrees(options.hidden);
  const tops = [checkString(root)];
  // The list grows during the loop, as links are found.
  for (const top of tops) {
    const real = await realPathOf(top);
    if (!walked.add(real)) continue;
    const queue = new FolderQueue({ folder: top, real }, walked, options);
    for (let next = await queue.take(); next; next = await queue.take()) {
      const { prefix, entries } = next;
      const followsLinks = !(entries instanceof SequenceError) && (options.followLinks ?? true);
      if (followsLinks) for (const link of [...entries.links].sort()) tops.push(prefix + link);
      yield next;
    }
  }
}

/** The folders under one top, in order of name. It reads the next ones early, at whatever depth. */
class FolderQueue {
  readonly #stack: Waiting[];
  readonly #walked: WalkedTrees;
  readonly #options: TreeOptions;
  #takenSinceReadAhead = 0;

  constructor(top: Waiting, walked: WalkedTrees, options: TreeOptions) {
    this.#stack = [top];
    this.#walked = walked;
    this.#options = options;
  }

  async take(): Promise<ReadFolder | undefined> {
    const next = this.#stack.at(-1);
    if (!next) return undefined;
    // Waking a thread costs as much as a read does, so reads are started many at once.
    const isRunningLow = ++this.#takenSinceReadAhead * 2 > (this.#options.readAhead ?? 0);
    if (!next.reading || isRunningLow) this.#readAhead();
    const outcome = await this.#read(next);
    this.#options.signal?.throwIfAborted();
    if (outcome instanceof SequenceError) this.#walked.markUnread(next.real);
    else if (outcome instanceof Error) throw outcome;
    this.#stack.pop();
    for (const child of next.children ?? []) this.#stack.push(child);
    // Otherwise whatever still holds the top would hold the whole tree.
    next.children = [];
    const { folder } = next;
    return { folder, prefix: prefixIn(folder), entries: outcome as Entries | SequenceError };
  }

  #readAhead(): void {
    this.#takenSinceReadAhead = 0;
    let room = this.#options.readAhead ?? 0;
    const readAmong = (folders: readonly Waiting[]): void => {
      for (let index = folders.length - 1; index >= 0 && room > 0; index--) {
        const waiting = folders[index] as Waiting;
        room--;
        this.#read(waiting);
        if (waiting.children) readAmong(waiting.children);
      }
    };
    readAmong(this.#stack);
  }

  #read(waiting: Waiting): Promise<unknown> {
    const { hidden, signal } = this.#options;
    waiting.reading ??= readEntries(prefixIn(waiting.folder), hidden, signal).then(
      (entries) => {
        waiting.children = this.#childrenOf(waiting, entries);
        if (waiting.children.length > 0) this.#readAhead();
        return entries;
      },
      (error) => error,
    );
    return waiting.reading;
  }

  #childrenOf({ folder, real }: Waiting, { folders, links }: Entries): Waiting[] {
    return folders
      .filter((name) => !links.has(name))
      .map((name) => ({ folder: prefixIn(folder) + name, real: prefixIn(real) + name }))
      .filter((child) => !this.#walked.isTop(child.real))
      .reverse();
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
