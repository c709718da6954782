import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { writeFileIn } from "../directory/write-file.js";
import type { ActionResult } from "../events.js";
import type { ProcessTree } from "../process/process-tree.js";
import { after } from "./timer.js";

const KILL_ROUNDS = 100;
const KILL_ROUND_MS = 10;

/** Why an action was stopped. */
export interface Cause {
  readonly outcome: Exclude<ActionResult["outcome"], "succeeded">;
  readonly message: string;
}

interface Target {
  readonly tree: ProcessTree;
  readonly workingDirectory: string;
  /** Without it, the mode is TERMINATE. */
  readonly notifyPeriod: number | undefined;
  notice(text: string): void;
}

/** Stops one action by its mode. The first cause counts. */
export class Cancelation {
  cause: Cause | undefined;
  readonly #target: Target;
  #hasExited = false;
  #clearDeadline: (() => void) | undefined;

  constructor(target: Target) {
    this.#target = target;
  }

  begin(cause: Cause): void {
    if (this.cause) return;
    this.cause = cause;
    const { tree, notifyPeriod, notice } = this.#target;
    if (notifyPeriod === undefined) {
      tree.kill();
      return;
    }
    this.#writeDeadline(notifyPeriod);
    if (this.#hasExited) tree.notifyRest();
    else tree.notify();
    notice(`The action has been told to stop, and has ${notifyPeriod} s to do so.`);
    this.#clearDeadline = after(notifyPeriod, () => tree.kill());
  }

  /** A shell that dies of the notice does not pass it on, so its children are told here. */
  noteExit(): void {
    this.#hasExited = true;
    if (this.#clearDeadline) this.#target.tree.notifyRest();
  }

  /** If the action was canceled, kills what is left of it, and waits until that is gone. */
  async finish(): Promise<void> {
    this.#clearDeadline?.();
    if (!this.cause) return;
    for (let round = 0; round < KILL_ROUNDS && this.#target.tree.kill(); round++) {
      await sleep(KILL_ROUND_MS);
    }
  }

  #writeDeadline(seconds: number): void {
    const { workingDirectory, notice } = this.#target;
    const deadline = new Date(Date.now() + seconds * 1000).toISOString().replace(/\.\d+/, "");
    const path = join(workingDirectory, "cancel_info.json");
    try {
      const data = `{"NotifyEnd": "${deadline}"}`;
      writeFileIn(workingDirectory, { path, data, runnable: false });
    } catch (error) {
      notice((error as Error).message);
    }
  }
}
