import type { Stats } from "node:fs";
import { prefixOf } from "../folder.js";
import { copyWhole, mustBeUnchanged } from "./copy-file.js";
import {
  codeOf,
  entryAt,
  flush,
  type Pace,
  removeIfThere,
  rename,
  renameToVacant,
} from "./disk.js";
import type { Journal } from "./journal.js";
import { type ChangeStep, discardOf, type TransferStep, targetOf } from "./plan.js";

/**
 * The steps of a change, done and undone one at a time. At every moment the steps before `done`
 * are done, the next may be begun, and the rest are untouched. No step destroys anything: what it
 * overwrites or removes is set aside, and a move across devices leaves its source in place.
 */
export class Work {
  done = 0;
  /** The moves across devices whose source is still there, with the stats of what was copied. */
  readonly lingering = new Map<number, Stats>();
  /** The new path of a file whose name changed only in case, if there is one. */
  respelled: string | undefined;
  /** The name that the latest move has left. In a renumbering, the next move takes it at once. */
  #justVacated: string | undefined;

  constructor(
    readonly journal: Journal,
    readonly steps: readonly ChangeStep[],
    readonly verify: boolean,
  ) {}

  async doNext(pace: Pace): Promise<void> {
    const index = this.done;
    const step = this.steps[index] as ChangeStep;
    if (step.action === "copy") {
      this.#justVacated = undefined;
      const part = this.journal.temporary(step.to, index, "part");
      await copyWhole(step.from, part, this.verify, pace);
      this.#setAside(step, index);
      renameToVacant(part, step.to);
    } else {
      this.#setAside(step, index);
      if (step.action === "move" && !this.#renameWithinDevice(step.from, step.to)) {
        this.lingering.set(index, await this.#copyAcross(step.from, step.to, index, pace));
      }
    }
    this.done++;
  }

  /** Removes the sources of the moves across devices. Undoing then has to copy them back. */
  async releaseSources(pace: Pace, onStep: (step: ChangeStep) => void): Promise<void> {
    const stepAt = (index: number): TransferStep => this.steps[index] as TransferStep;
    const folders = new Set([...this.lingering.keys()].map((index) => prefixOf(stepAt(index).to)));
    for (const folder of folders) flush(folder || ".");
    for (const [index, copied] of this.lingering) {
      onStep(stepAt(index));
      mustBeUnchanged(stepAt(index).from, copied);
      removeIfThere(stepAt(index).from);
      this.lingering.delete(index);
      await pace();
    }
  }

  /** Takes back whatever the next step has begun. */
  resetNext(): void {
    this.#justVacated = undefined;
    const step = this.steps[this.done];
    if (!step) return;
    if (step.action !== "remove") removeIfThere(this.journal.temporary(step.to, this.done, "part"));
    const discard = discardOf(step);
    const old = this.journal.temporary(targetOf(step), this.done, "old");
    if (discard && entryAt(old)) renameToVacant(old, discard);
  }

  /** Removes a copy that `undoLast` left half made. */
  resetLast(): void {
    const step = this.steps[this.done - 1];
    if (step?.action !== "move") return;
    removeIfThere(this.journal.temporary(step.from, this.done - 1, "part"));
  }

  async undoLast(pace: Pace): Promise<void> {
    const index = this.done - 1;
    const step = this.steps[index] as ChangeStep;
    if (step.action === "copy") {
      if (!entryAt(step.from)) throw new Error(`${step.from} is gone, so its copy is kept`);
      removeIfThere(step.to);
    } else if (step.action === "move") {
      const hasSource = this.lingering.has(index) && entryAt(step.from);
      if (hasSource) removeIfThere(step.to);
      else await this.#moveBack(step, index, pace);
      this.lingering.delete(index);
    }
    this.done--;
    if (step.action === "remove" || step.replaces) this.resetNext();
  }

  /** Deletes what was set aside, after which nothing can be undone. */
  async deleteDiscards(pace: Pace): Promise<void> {
    for (const [index, step] of this.steps.entries()) {
      if (!discardOf(step)) continue;
      removeIfThere(this.journal.temporary(targetOf(step), index, "old"));
      await pace();
    }
  }

  #setAside(step: ChangeStep, index: number): void {
    const discard = discardOf(step);
    if (!discard) return;
    if (entryAt(discard)?.isDirectory()) throw new Error(`${discard} is a folder`);
    renameToVacant(discard, this.journal.temporary(targetOf(step), index, "old"));
  }

  async #moveBack({ from, to }: TransferStep, index: number, pace: Pace): Promise<void> {
    if (this.#renameWithinDevice(to, from)) return;
    await this.#copyAcross(to, from, index, pace);
    flush(prefixOf(from) || ".");
    removeIfThere(to);
  }

  async #copyAcross(from: string, to: string, index: number, pace: Pace): Promise<Stats> {
    const part = this.journal.temporary(to, index, "part");
    const copied = await copyWhole(from, part, true, pace);
    renameToVacant(part, to);
    return copied;
  }

  /** Whether the file could be renamed, which it cannot be from one device to another. */
  #renameWithinDevice(from: string, to: string): boolean {
    const isKnownVacant = to === this.#justVacated;
    this.#justVacated = undefined;
    try {
      if (isKnownVacant) rename(from, to);
      else if (renameToVacant(from, to) === "respelled") this.respelled = to;
    } catch (error) {
      if (codeOf(error) === "EXDEV") return false;
      throw error;
    }
    this.#justVacated = from;
    return true;
  }
}
