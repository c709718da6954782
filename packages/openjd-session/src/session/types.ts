import type { Host, Step, TaskChoice } from "@org/openjd-template";
import type { ActionResult, SessionListener } from "../events.js";

/** How a session runs. */
export interface SessionOptions {
  /** Hears of all that happens. If it throws, the session is canceled and the error is rethrown. */
  readonly onEvent?: SessionListener | undefined;
  /** Cancels the current action by its mode. After that, only the environments' exits run. */
  readonly signal?: AbortSignal | undefined;
  /** Kills the current action and removes the directory before `abort` returns. No exits run. */
  readonly killSignal?: AbortSignal | undefined;
  /** The variables that actions start from. The default is `process.env`. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /** This machine's rules for paths. The default is those that the job was created with. */
  readonly pathMappingRules?: Host["pathMappingRules"];
  /** The session's folder, which must be new or empty. The default is a new temporary one. */
  readonly workingDirectory?: string | undefined;
  /** Whether to keep the working directory at the end. */
  readonly preserve?: boolean | undefined;
}

/** How one task runs. */
export interface TaskOptions {
  /** Cancels this task, and leaves the session open for others. */
  readonly signal?: AbortSignal | undefined;
}

/** A working directory and the environments entered in it. Calls take their turns, in order. */
export interface Session {
  /** The folder in which every action starts. */
  readonly workingDirectory: string;
  /**
   * Runs a task of a step, chosen by its index or by its parameters. It first enters the job's
   * environments and the step's, and exits those of another step, as far as that is needed.
   *
   * If an environment's action fails, its result is given in place of the task's, and the session
   * can only be closed. If the step has no such task, this rejects before anything runs.
   */
  runTask(
    step: Step | string,
    task: number | bigint | TaskChoice,
    options?: TaskOptions,
  ): Promise<ActionResult>;
  /** Exits every environment and removes the directory. Gives the results of exits that failed. */
  close(): Promise<readonly ActionResult[]>;
  /** Hides the session's secrets in a text of your own. */
  redact(text: string): string;
}
