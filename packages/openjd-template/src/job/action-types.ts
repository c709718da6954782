/** A command as a worker would run it, in the session's working directory. */
export interface Action {
  /** The program. */
  readonly command: string;
  /** Its arguments, which no shell reads. */
  readonly args: readonly string[];
  /**
   * The variables of the environments entered so far. A worker also sets
   * `OPENJD_SESSION_WORKING_DIR`, which is listed if the script names it.
   */
  readonly env: Readonly<Record<string, string>>;
  /** The variables that an environment has unset, which a worker takes out of its own too. */
  readonly unset?: readonly string[];
  /** The files to write first. */
  readonly files: readonly EmbeddedFile[];
  /** The seconds that it may take, if they are limited. */
  readonly timeout: number | undefined;
  /** The seconds between the notice to stop and the kill. Without them, it is killed at once. */
  readonly notifyPeriod: number | undefined;
  /** Present if this is an environment's wrap hook, which runs in place of another action. */
  readonly wrapped?: WrappedAction;
}

/** The action that a wrap hook was given to run. */
export interface WrappedAction {
  /** The name of the environment whose hook runs. */
  readonly by: string;
  /** The program that would have run. */
  readonly command: string;
  /** Its arguments. */
  readonly args: readonly string[];
  /**
   * Whether the hook reads `WrappedAction.Environment`. In a preview that list lacks the variables
   * that actions set by printing.
   */
  readonly listsVariables: boolean;
}

/** What one task runs. */
export interface TaskAction extends Action {
  /** Tells it from an environment's action. */
  readonly kind: "task";
  /** The name of its step. */
  readonly step: string;
  /** The text of each task parameter, before path mapping. */
  readonly parameters: Readonly<Record<string, string>>;
}

/** What runs when an environment is entered or left. */
export interface EnvironmentAction extends Action {
  /** Which of the two it is. */
  readonly kind: "enter" | "exit";
  /** The name of the environment. */
  readonly environment: string;
  /** The name of the step, for a step's environment. */
  readonly step: string | undefined;
}

/** An environment, resolved for the host. */
export interface Environment {
  /** Its name. */
  readonly name: string;
  /** The variables that it sets itself. */
  readonly variables: Readonly<Record<string, string>>;
  /** What runs on entry, if anything. */
  readonly onEnter: EnvironmentAction | undefined;
  /** What runs on leaving, if anything. */
  readonly onExit: EnvironmentAction | undefined;
}

/** A file that is written before an action runs. */
export interface EmbeddedFile {
  /** Where it goes, inside the working directory. */
  readonly path: string;
  /** Its text, with the line endings that it is to have. */
  readonly data: string;
  /** Whether it gets permission to execute. */
  readonly runnable: boolean;
}
