// Takes a change to one of its two ends: all done, or all undone.
import { setImmediate } from "node:timers/promises";
import { SequenceError } from "../../error.js";
import type { DiskOptions } from "../folder.js";
import { mustBeSpelled, pacer, reasonOf } from "./disk.js";
import { type ChangeStep, discardOf } from "./plan.js";
import type { Work } from "./work.js";

/** What the functions that change files take. */
export interface WorkOptions extends DiskOptions {
  /** Called after each step with the number that are done, which falls while they are undone. */
  readonly onProgress?: (done: number, total: number) => void;
}

export function changeError(
  code: "change-undone" | "change-unfinished",
  message: string,
  cause: unknown,
): SequenceError {
  return Object.assign(new SequenceError(message, { cause }), { code, span: undefined });
}

export function failureOf(step: ChangeStep | undefined, error: unknown): string {
  if (!step) return `Cannot finish the change: ${reasonOf(error)}.`;
  const destination = step.action === "remove" ? "" : ` to ${step.to}`;
  return `Cannot ${step.action} ${step.from}${destination}: ${reasonOf(error)}.`;
}

/** Does the remaining steps and makes them final. After a failure or an abort, it undoes all. */
export async function finish(work: Work, options: WorkOptions | undefined): Promise<void> {
  const { journal, steps } = work;
  const signal = options?.signal;
  let current: ChangeStep | undefined;
  try {
    const pace = pacer(signal);
    while (work.done < steps.length) {
      current = steps[work.done];
      await work.doNext(pace);
      options?.onProgress?.(work.done, steps.length);
      await pace();
    }
    current = undefined;
    if (work.respelled) mustBeSpelled(work.respelled);
    // This is the last moment at which an abort is obeyed, so one that is waiting is let in.
    await setImmediate();
    signal?.throwIfAborted();
    await work.releaseSources(pacer(), (step) => {
      current = step;
    });
    current = undefined;
    if (steps.some(discardOf)) journal.commit();
  } catch (error) {
    const isAbort = signal?.aborted && error === signal.reason;
    const failure = isAbort ? "The change was interrupted." : failureOf(current, error);
    await undo(work, options, `${failure} `);
    throw isAbort ? error : changeError("change-undone", `${failure} All was undone.`, error);
  }
  await tidyUp(work);
}

/** Stops at the first step that cannot be undone, so that the journal still fits the disk. */
export async function undo(
  work: Work,
  options: WorkOptions | undefined,
  failure = "",
): Promise<void> {
  const pace = pacer();
  try {
    work.resetNext();
    while (work.done > 0) {
      await work.undoLast(pace);
      reportQuietly(work, options);
      await pace();
    }
    work.journal.remove();
  } catch (error) {
    const message = `${failure}Undoing stopped: ${reasonOf(error)}. No frame is lost.`;
    throw unfinished(work, message, error);
  }
}

/** A callback that throws may be the reason for undoing, and must not stop that too. */
function reportQuietly({ done, steps }: Work, options: WorkOptions | undefined): void {
  try {
    options?.onProgress?.(done, steps.length);
  } catch {}
}

export async function tidyUp(work: Work): Promise<void> {
  try {
    await work.deleteDiscards(pacer());
    work.journal.remove();
  } catch (error) {
    const message = `The change is made, but its hidden files remain: ${reasonOf(error)}.`;
    throw unfinished(work, message, error);
  }
}

function unfinished({ journal }: Work, message: string, cause: unknown): SequenceError {
  return changeError("change-unfinished", `${message} The journal is ${journal.path}.`, cause);
}
