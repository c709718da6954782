import { constants } from "node:os";
import type { WorkOptions } from "@org/pathseq/fs";
import { printMessage } from "../../io/output.js";
import { progressBar } from "../progress-bar.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Runs work that changes files, with a progress bar. A signal does not end the process but aborts
 * the work, which then undoes itself. Gives whether the work was done.
 */
export async function runInterruptibly(
  activity: string,
  work: (options: WorkOptions) => Promise<void>,
): Promise<boolean> {
  const controller = new AbortController();
  const { signal } = controller;
  const abort = (name: NodeJS.Signals): void => controller.abort(name);
  const [forward, backward] = [progressBar(activity), progressBar("Undoing")];
  let furthest = 0;
  const onProgress = (done: number, total: number): void => {
    (done < furthest ? backward : forward)(done, total);
    furthest = Math.max(furthest, done);
  };
  // A terminal that was closed refuses the progress bar, and that must not stop the undoing.
  process.stderr.on("error", () => {});
  for (const name of SIGNALS) process.on(name, abort);
  try {
    await work({ signal, onProgress });
    return true;
  } catch (error) {
    if (!signal.aborted || error !== signal.reason) throw error;
    printMessage(["Interrupted. All that was done has been undone."]);
    process.exitCode = 128 + constants.signals[signal.reason as NodeJS.Signals];
    return false;
  } finally {
    for (const name of SIGNALS) process.off(name, abort);
  }
}
