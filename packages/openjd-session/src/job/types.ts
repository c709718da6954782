import type { Step, TaskChoice } from "@org/openjd-template";
import type { ActionResult } from "../events.js";
import type { SessionOptions } from "../session/types.js";

/** One of several shares of a step's tasks. Together they run each task exactly once. */
export interface Shard {
  /** Which share, from 1 to `count`. It starts at that task, and takes one in every `count`. */
  readonly number: number;
  /** How many shares there are. */
  readonly count: number;
}

/** What `runJob` runs, and how. The first four are as in `job.actions`. */
export interface RunOptions extends SessionOptions {
  /** The steps to run, or their names, in order. The default is all of the job's. */
  readonly steps?: readonly (Step | string)[] | undefined;
  /** Whether to run first, and in full, the steps that those depend on. */
  readonly runDependencies?: boolean | undefined;
  /** The tasks to take from the last of the steps, by their parameters. */
  readonly tasks?: readonly TaskChoice[] | undefined;
  /** The most tasks to take from each step. A chunk counts as one. */
  readonly maximumTasks?: number | undefined;
  /** Runs one share of the tasks that are chosen. No chosen step may depend on another. */
  readonly shard?: Shard | undefined;
  /** Whether to go on after a failed task. Steps that depend on its step are then skipped. */
  readonly keepGoing?: boolean | undefined;
}

/** What became of one step. */
export interface StepResult {
  /** Its name. */
  readonly name: string;
  /**
   * `failed` means that all of its tasks were tried and some failed. `unfinished` means that the
   * run stopped before all were tried. `skipped` means that a step it depends on did not succeed.
   */
  readonly outcome: "succeeded" | "failed" | "unfinished" | "skipped";
}

/** How a run ended. */
export interface RunResult {
  /** `canceled` means that a signal stopped it, whatever else had failed. */
  readonly outcome: "succeeded" | "failed" | "canceled";
  /** How many tasks succeeded. A chunk counts as one. */
  readonly tasksSucceeded: number;
  /** Every action that did not succeed, in the order in which they ran. */
  readonly failures: readonly ActionResult[];
  /** The chosen steps, in order. */
  readonly steps: readonly StepResult[];
  /** The seconds that it took. */
  readonly duration: number;
  /** The session's folder, which is gone unless `preserve` was given. */
  readonly workingDirectory: string;
  /** Hides the run's secrets in a text of your own. */
  redact(text: string): string;
}
