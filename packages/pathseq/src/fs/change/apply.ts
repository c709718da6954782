import { mkdirSync, rmdirSync } from "node:fs";
import { dirname } from "node:path";
import { expected, fail, SequenceError } from "../../error.js";
import { systemPath } from "../bytes.js";
import { prefixOf } from "../folder.js";
import { changeError, failureOf, finish, undo, type WorkOptions } from "./carry-out.js";
import {
  codeOf,
  entryAt,
  folderIdentity,
  isOutOfSpace,
  nameOf,
  reasonOf,
  removeIfThere,
} from "./disk.js";
import { Journal } from "./journal.js";
import { type ChangePlan, type ChangeStep, isStep, targetOf } from "./plan.js";
import { Work } from "./work.js";

/** How a plan is applied. */
export interface ApplyOptions extends WorkOptions {
  /** Compare each copy with its source. A move across devices is always compared. */
  readonly verify?: boolean;
}

/**
 * Carries out a plan, wholly or not at all. After a failure it undoes its work and rejects with the
 * code `change-undone`, and after an abort with the signal's reason. If even undoing fails, the
 * code is `change-unfinished`, and `recoverChange` can go on from there.
 */
export async function applyPlan(plan: ChangePlan, options?: ApplyOptions): Promise<void> {
  const { steps, faults } = plan ?? {};
  if (!Array.isArray(steps) || !Array.isArray(faults) || !steps.every(isStep)) expected("a plan");
  if (faults[0]) fail("faulty-plan", `The plan has a fault. ${faults[0].message}`);
  options?.signal?.throwIfAborted();
  if (!steps[0]) return;
  const work = new Work(Journal.beside(targetOf(steps[0])), steps, !!options?.verify);
  const madeFolders: string[] = [];
  try {
    await work.journal.whileActive(async () => {
      await begin(work, madeFolders);
      await finish(work, options);
    });
  } catch (error) {
    removeEmptyFolders(madeFolders);
    const isUndone = error instanceof SequenceError && error.code === "change-undone";
    const onlyRemoves = steps.every((step) => step.action === "remove");
    if (!(isUndone && onlyRemoves && isOutOfSpace(error.cause))) throw error;
    removeOutright(steps);
  }
}

async function begin(work: Work, madeFolders: string[]): Promise<void> {
  const { journal, steps } = work;
  try {
    for (const prefix of new Set(steps.map((step) => prefixOf(targetOf(step))))) {
      makeFolder(prefix || ".", madeFolders);
    }
    journal.write(steps, work.verify);
    refuseAliases(work);
  } catch (error) {
    const failure = `Cannot begin in ${prefixOf(journal.path) || "."}: ${reasonOf(error)}.`;
    await undo(new Work(journal, [], false), undefined, `${failure} `);
    throw changeError("change-undone", `${failure} Nothing was changed.`, error);
  }
}

/** Adds the folders that it makes to `made`, the outermost first. */
function makeFolder(folder: string, made: string[]): void {
  if (entryAt(folder)) return;
  if (dirname(folder) !== folder) makeFolder(dirname(folder), made);
  try {
    mkdirSync(systemPath(folder));
    made.push(folder);
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw error;
  }
}

function removeEmptyFolders(folders: readonly string[]): void {
  try {
    for (const folder of folders.toReversed()) rmdirSync(systemPath(folder));
  } catch {
    // A folder that is not empty stays, and so do those around it.
  }
}

/**
 * Two mounts of one network folder look like two folders, so the plan may take its own sources for
 * files to overwrite. The new journal gives that away, by showing up in both.
 */
function refuseAliases({ journal, steps }: Work): void {
  if (!steps.some((step) => step.action !== "remove" && step.replaces)) return;
  const home = folderIdentity(prefixOf(journal.path));
  for (const prefix of new Set(steps.map((step) => prefixOf(step.from)))) {
    if (entryAt(prefix + nameOf(journal.path)) && folderIdentity(prefix) !== home) {
      throw new Error(`it is the same folder as ${prefix || "."}, so write both alike`);
    }
  }
}

/** A full disk has no room for a journal, and is just where files must be removed. */
function removeOutright(steps: readonly ChangeStep[]): void {
  for (const [index, step] of steps.entries()) {
    try {
      removeIfThere(step.from);
    } catch (error) {
      const state = `The disk is full, so the ${index} files before it were removed for good.`;
      throw changeError("change-unfinished", `${failureOf(step, error)} ${state}`, error);
    }
  }
}
