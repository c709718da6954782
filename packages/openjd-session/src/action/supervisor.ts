import { constants } from "node:os";
import type { Action } from "@org/openjd-template";
import type { ActionResult } from "../events.js";
import { ActionOutput, type OutputContext } from "../output/action-output.js";
import type { PipeReader } from "../pipe/pipe-reader.js";
import type { StartedProcess } from "../process/start.js";
import { Cancelation, type Cause } from "./cancelation.js";
import type { Reporter } from "./reporter.js";
import { after } from "./timer.js";

/** How long an action that has exited waits for a background process to let go of its output. */
const BACKGROUND_SECONDS = 5;

export const CANCELED: Cause = { outcome: "canceled", message: "It was canceled." };

export type Ending = Pick<ActionResult, "outcome" | "exitCode" | "message">;

export interface Supervision {
  readonly action: Action;
  readonly child: StartedProcess;
  readonly pipe: PipeReader;
  readonly workingDirectory: string;
  readonly context: OutputContext;
  readonly reporter: Reporter;
}

/** Watches a started action to its end: reports its output, and cancels it when it must. */
export class Supervisor {
  readonly #parts: Supervision;
  readonly #cancelation: Cancelation;
  readonly #output: ActionOutput;

  constructor(parts: Supervision) {
    const { action, child, workingDirectory, context, reporter } = parts;
    this.#parts = parts;
    this.#cancelation = new Cancelation({
      tree: child.tree,
      workingDirectory,
      notifyPeriod: action.notifyPeriod,
      notice: reporter.notice,
    });
    this.#output = new ActionOutput(context, (message) =>
      this.#cancelation.begin({ outcome: "failed", message }),
    );
  }

  cancel(): void {
    this.#cancelation.begin(CANCELED);
  }

  /** Kills the action now, whatever its mode, and waits for no more of its output. */
  kill(): void {
    this.#cancelation.cause ??= CANCELED;
    this.#parts.child.tree.kill();
    this.#parts.pipe.stop();
  }

  async wait(): Promise<Ending> {
    const reported = this.#report();
    const exitCode = await this.#waitForExit();
    this.#cancelation.noteExit();
    await this.#waitForPipe();
    await reported;
    await this.#cancelation.finish();

    const cause = this.#cancelation.cause ?? causeOf(exitCode);
    if (!cause) return { outcome: "succeeded", exitCode, message: undefined };
    const { reason } = this.#output;
    const message = reason === undefined ? cause.message : `${reason} (${cause.message})`;
    return { outcome: cause.outcome, exitCode, message };
  }

  async #report(): Promise<void> {
    const { pipe, reporter } = this.#parts;
    for (;;) {
      const chunk = await pipe.next();
      for (const event of this.#output.read(chunk)) {
        const waiting = reporter.emit(event);
        if (waiting) await waiting;
      }
      if (!chunk) return;
    }
  }

  async #waitForExit(): Promise<number> {
    const { action, child } = this.#parts;
    if (action.timeout === undefined) return child.exited;
    const message = `It ran past its timeout of ${action.timeout} s.`;
    const clearTimeout = after(action.timeout, () =>
      this.#cancelation.begin({ outcome: "timed-out", message }),
    );
    return child.exited.finally(clearTimeout);
  }

  async #waitForPipe(): Promise<void> {
    const { pipe, reporter } = this.#parts;
    pipe.noteExit();
    if (pipe.hasEnded) return;
    const giveUp = (): void => {
      if (pipe.hasEnded) return;
      pipe.stop();
      reporter.notice("A background process still holds the output, which is no longer logged.");
    };
    // If the event loop was held up, the pipe gets one more turn before it is given up.
    const clearTimeout = after(BACKGROUND_SECONDS, () => setImmediate(giveUp));
    await pipe.ended;
    clearTimeout();
  }
}

function causeOf(exitCode: number): Cause | undefined {
  if (exitCode === 0) return undefined;
  const signal = Object.entries(constants.signals).find(([, number]) => number === -exitCode);
  const message = signal ? `It was ended by ${signal[0]}.` : `Its exit code was ${exitCode}.`;
  return { outcome: "failed", message };
}
