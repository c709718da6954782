/** Tells which action is meant. It leaves out the command and arguments, which may hold secrets. */
export type ActionLabel =
  | {
      /** A task of a step. */
      readonly kind: "task";
      /** The name of the step. */
      readonly step: string;
      /** The text of each task parameter, before path mapping. */
      readonly parameters: Readonly<Record<string, string>>;
    }
  | {
      /** The entry to an environment, or the exit from it. */
      readonly kind: "enter" | "exit";
      /** The name of the environment. */
      readonly environment: string;
      /** The name of the step, for a step's environment. */
      readonly step: string | undefined;
    };

/** How an action ended. */
export interface ActionResult {
  /** Which action it was. */
  readonly action: ActionLabel;
  /** Anything but `succeeded` is a failure. */
  readonly outcome: "succeeded" | "failed" | "timed-out" | "canceled";
  /** Its process's exit code, or minus the number of the signal that ended it, if it started. */
  readonly exitCode: number | undefined;
  /** Why it did not succeed, for people. It starts with the text of `openjd_fail`, if any. */
  readonly message: string | undefined;
  /** The seconds that it took. */
  readonly duration: number;
}

/** Something that has happened in a session. Secrets are already hidden in all of its texts. */
export type SessionEvent =
  /** The working directory has been made. */
  | { readonly type: "session-start"; readonly workingDirectory: string }
  /** An action is about to start. The events up to the next `action-end` belong to it. */
  | { readonly type: "action-start"; readonly action: ActionLabel }
  /** The action's process has started. */
  | { readonly type: "process-start"; readonly pid: number }
  /** The action has printed a line, or a piece of a very long line. */
  | { readonly type: "line"; readonly text: string }
  /** The action has printed `openjd_progress`. */
  | { readonly type: "progress"; readonly percent: number }
  /** The action has printed `openjd_status`. */
  | { readonly type: "status"; readonly text: string }
  /** The session itself has something to say, such as that it is canceling the action. */
  | { readonly type: "notice"; readonly text: string }
  /** The action has ended, and all of its output has been reported. */
  | { readonly type: "action-end"; readonly result: ActionResult }
  /**
   * From `runJob`, before each task: how many tasks have ended, how many the run has, and how many
   * the next action stands for. Where chunks adapt their size, each of their values counts as one.
   */
  | {
      readonly type: "job-progress";
      readonly done: number;
      readonly total: number;
      readonly next: number;
    };

/** If it returns a promise, the next line waits for that, and so in time does the action. */
export type SessionListener = (event: SessionEvent) => unknown;
