import { statSync } from "node:fs";
import { checkString, expected, fail } from "../../error.js";
import { systemPath } from "../bytes.js";
import { type DiskOptions, prefixIn, prefixOf, unreadable } from "../folder.js";
import { changeError, finish, tidyUp, undo, type WorkOptions } from "./carry-out.js";
import { nameOf, pacer, reasonOf } from "./disk.js";
import { isJournalName, Journal } from "./journal.js";
import { type ChangeStep, targetOf } from "./plan.js";
import { sameBytes } from "./same-bytes.js";
import { Folder } from "./survey.js";
import { Work } from "./work.js";

/** A change that was killed, or that is still running. */
export interface UnfinishedChange {
  /** The path of its journal, which `recoverChange` takes. */
  readonly journal: string;
  /** The steps of its plan, with absolute paths. There are none if it was killed as it began. */
  readonly steps: readonly ChangeStep[];
  /** How many of the steps are done. */
  readonly done: number;
  /** False once the files that it overwrites or removes are being deleted. */
  readonly canUndo: boolean;
  /** The process that began it, if that is still alive or is on another machine. */
  readonly owner?: { readonly host: string; readonly pid: number };
}

/** How a change is recovered. */
export interface RecoverOptions extends WorkOptions {
  /** Go on although the change has an `owner`. Make sure first that this process has ended. */
  readonly force?: boolean;
}

/** The unfinished changes whose destination is this folder, or that remove files from it. */
export async function findUnfinishedChanges(
  folder: string,
  options?: DiskOptions,
): Promise<UnfinishedChange[]> {
  options?.signal?.throwIfAborted();
  const prefix = prefixIn(folder);
  try {
    statSync(systemPath(prefix || "."));
  } catch (error) {
    throw unreadable(folder, error);
  }
  const names = [...namesIn(prefix)].filter(isJournalName).sort();
  return names.map((name) => examine(new Journal(prefix + name), lister()).change);
}

/**
 * Finishes or undoes an unfinished change. It first compares the disk with the journal, and touches
 * nothing if files have come or gone since. It rejects as `applyPlan` does.
 */
export async function recoverChange(
  journalPath: string,
  direction: "finish" | "undo",
  options?: RecoverOptions,
): Promise<void> {
  if (!isJournalName(nameOf(checkString(journalPath)))) expected("the path of a journal");
  if (direction !== "finish" && direction !== "undo") expected('"finish" or "undo"');
  options?.signal?.throwIfAborted();
  const journal = new Journal(journalPath);
  const exists = lister();
  const { work, change } = examine(journal, exists);
  if (change.owner && !options?.force) {
    const { host, pid } = change.owner;
    const advice = "If you are sure that it has ended, use force.";
    fail("change-unfinished", `Process ${pid} on ${host} may still be at work. ${advice}`);
  }
  if (direction === "undo" && !change.canUndo) {
    fail("change-unfinished", "The change has begun to delete files, so it can only be finished.");
  }
  await journal.whileActive(async () => {
    if (journal.isCommitted) return tidyUp(work);
    try {
      await compareWithDisk(work, exists, direction, options?.signal);
      work.resetLast();
      work.resetNext();
    } catch (error) {
      if (options?.signal?.aborted) {
        const message = "Recovery was interrupted before it began, so the change is unfinished.";
        throw changeError("change-unfinished", message, error);
      }
      const advice = `Mend that, or delete ${journal.path} to leave the files as they are.`;
      const message = `Cannot recover the change: ${reasonOf(error)}. ${advice}`;
      throw changeError("change-unfinished", message, error);
    }
    await (direction === "finish" ? finish(work, options) : undo(work, options));
  });
}

type Exists = (path: string) => boolean;

function namesIn(prefix: string): Iterable<string> {
  const { places, error } = new Folder(prefix);
  if (error) throw unreadable(prefix || ".", error);
  return places.keys();
}

/** Goes by listings, because asking for a name cannot tell `a` from `A` on every file system. */
function lister(): Exists {
  const listings = new Map<string, Set<string>>();
  return (path) => {
    const prefix = prefixOf(path);
    const names =
      listings.get(prefix) ?? new Set(Array.from(namesIn(prefix), (name) => name.normalize()));
    listings.set(prefix, names);
    return names.has(nameOf(path).normalize());
  };
}

/**
 * The journal does not record progress, since the disk shows it. A step only ever fills a vacant
 * name, which no later step empties. So the first step whose name is vacant is the next one.
 */
function examine(journal: Journal, exists: Exists): { work: Work; change: UnfinishedChange } {
  const record = journal.read();
  const { steps = [], verify = false } = record ?? {};
  const next = steps.findIndex((step, index) => {
    const isSetAside = (): boolean => exists(journal.temporary(targetOf(step), index, "old"));
    if (step.action === "remove") return !isSetAside();
    return !exists(step.to) || (!!step.replaces && !isSetAside());
  });
  const work = new Work(journal, steps, verify);
  work.done = next < 0 || journal.isCommitted ? steps.length : next;
  const change = { journal: journal.path, steps, done: work.done, canUndo: !journal.isCommitted };
  if (!record || !journal.mayBeRunning(record)) return { work, change };
  return { work, change: { ...change, owner: { host: record.host, pid: record.pid } } };
}

/** Throws unless the files are as `work.done` steps leave them. It fills in `work.lingering`. */
async function compareWithDisk(
  work: Work,
  exists: Exists,
  direction: "finish" | "undo",
  signal?: AbortSignal,
): Promise<void> {
  const pace = pacer(signal);
  const done = work.steps.slice(0, work.done);
  const filled = new Set(done.map(targetOf));
  for (const [index, step] of done.entries()) {
    if (step.action === "remove") continue;
    if (step.action === "move") {
      if (filled.has(step.from) || !exists(step.from)) continue;
      // Only a move across devices leaves its source. Any other file here is new, as when the gap
      // in a half-renumbered sequence was rendered again.
      if (prefixOf(step.from) === prefixOf(step.to)) throw new Error(`${step.from} is unexpected`);
      work.lingering.set(index, statSync(systemPath(step.from)));
    }
    if (!exists(step.from)) throw new Error(`${step.from} is gone`);
    if (!(await sameBytes(step.from, step.to, pace))) {
      throw new Error(`${step.to} differs from ${step.from}`);
    }
    await pace();
  }
  const pending = work.steps.slice(work.done);
  const sources = new Set(pending.map((step) => step.from));
  for (const step of pending) {
    const needsSource = step.action !== "copy" || direction === "finish";
    if (needsSource && !exists(step.from)) throw new Error(`${step.from} is gone`);
    if (step.action === "remove" || step.replaces || sources.has(step.to)) continue;
    if (exists(step.to)) throw new Error(`${step.to} is unexpected`);
  }
}
