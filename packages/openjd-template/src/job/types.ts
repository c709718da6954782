import type { HostPathFormat, PathMappingRule } from "@org/openjd-expr";
import type { HostRequirements } from "../evaluate/requirement-types.js";
import type { ParameterValue } from "../parameters/definition.js";

/** The worker that tasks are resolved for. */
export interface Host {
  /** Decides the look of paths and the line ending of files. The default is `POSIX`. */
  readonly pathFormat?: HostPathFormat | undefined;
  /** The session's folder, an absolute path. The default is `/session`, or `C:\session`. */
  readonly workingDirectory?: string | undefined;
  /** Rules for PATH parameters and `apply_path_mapping`. */
  readonly pathMappingRules?: readonly PathMappingRule[] | undefined;
}

/** A template with its parameters bound. Nothing in it is resolved until it is asked for. */
export interface Job {
  /** The resolved name. */
  readonly name: string;
  /** Text for people. */
  readonly description: string | undefined;
  /** Every parameter's value, with defaults filled in and paths joined to their folders. */
  readonly parameters: Readonly<Record<string, ParameterValue>>;
  /** Each step comes after those that it depends on, and otherwise as it was written. */
  readonly steps: readonly Step[];
  /** Resolves the attached environments and then the job's own, in order of entry. */
  environments(): readonly Environment[];
  /** Every action, one at a time, in the order in which one session would run them all. */
  actions(options?: ActionOptions): IterableIterator<TaskAction | EnvironmentAction>;
}

/** Which of a job's actions to go through. */
export interface ActionOptions {
  /** The steps to include. The default is all of the job's. */
  readonly steps?: readonly Step[] | undefined;
  /** The most tasks to take from each step. */
  readonly maximumTasks?: number | undefined;
}

/** One step of a job. */
export interface Step {
  /** Its name, which no other step has. */
  readonly name: string;
  /** Text for people. */
  readonly description: string | undefined;
  /** The names of the steps that must finish first. */
  readonly dependencies: readonly string[];
  /** What a worker must have to run it. */
  readonly hostRequirements: HostRequirements;
  /** Its tasks. */
  readonly tasks: TaskSpace;
  /** Resolves the step's own environments, in order of entry. */
  environments(): readonly Environment[];
}

/**
 * The tasks of a step, found by index without listing the others. Resolving one throws a
 * `TemplateError` if an expression fails for its values.
 */
export interface TaskSpace extends Iterable<TaskAction> {
  /** How many there are: a bigint only past 2^53. A chunk counts as one. */
  readonly length: number | bigint;
  /** Resolves the task at an index, which counts from the end if it is negative. */
  at(index: number | bigint): TaskAction | undefined;
  /** The parameters of the task at an index, without resolving it. */
  parametersAt(index: number | bigint): Readonly<Record<string, string>> | undefined;
}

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
  /** The files to write first. */
  readonly files: readonly EmbeddedFile[];
  /** The seconds that it may take, if they are limited. */
  readonly timeout: number | undefined;
  /** The seconds between the notice to stop and the kill. Without them, it is killed at once. */
  readonly notifyPeriod: number | undefined;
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
