import type { HostPathFormat, PathMappingRuleInput } from "@org/openjd-expr";
import type { HostRequirements } from "../evaluate/requirement-types.js";
import type { ParameterInput, ParameterValue } from "../parameters/definition.js";
import type { Environment, EnvironmentAction, TaskAction } from "./action-types.js";

/** The worker that tasks are resolved for. */
export interface Host {
  /**
   * Decides the look of paths and the line ending of files, for every step. Without it, the
   * working directory tells the system, or else each step's `hostRequirements` do.
   */
  readonly pathFormat?: HostPathFormat | undefined;
  /** The format for steps that do not require a system. The default is `POSIX`. */
  readonly defaultPathFormat?: HostPathFormat | undefined;
  /** The session's folder, an absolute path. The default is `/session`, or `C:\session`. */
  readonly workingDirectory?: string | undefined;
  /** The folder for embedded files, an absolute path. The default is the working directory. */
  readonly filesDirectory?: string | undefined;
  /** Rules for PATH parameters and `apply_path_mapping`, as `PathMappingRule`s or plain objects. */
  readonly pathMappingRules?: readonly PathMappingRuleInput[] | undefined;
}

/** A template with its parameters bound. Nothing in it is resolved until it is asked for. */
export interface Job {
  /** The resolved name. */
  readonly name: string;
  /** Text for people. */
  readonly description: string | undefined;
  /** Every parameter's value, with defaults filled in and paths joined to their folders. */
  readonly parameters: Readonly<Record<string, ParameterValue>>;
  /** The extensions that its template or an attached environment lists. */
  readonly extensions: readonly string[];
  /** Each step comes after those that it depends on, and otherwise as it was written. */
  readonly steps: readonly Step[];
  /**
   * Resolves the attached environments and then the job's own, in order of entry. If the steps
   * require different systems, `pathFormat` says for which.
   */
  environments(pathFormat?: HostPathFormat): readonly Environment[];
  /**
   * Every action, one at a time, in the order in which one session would run them all. Where the
   * next step needs a worker of the other path format, a new session begins.
   */
  actions(options?: ActionOptions): IterableIterator<TaskAction | EnvironmentAction>;
  /** The steps that must run before one, directly or not, in an order in which they can. */
  dependenciesOf(step: Step): readonly Step[];
  /** Starts to resolve the actions of one session. What `host` leaves out is as in `createJob`. */
  session(host?: Host): SessionResolver;
}

/** Which of a job's actions to go through. */
export interface ActionOptions {
  /** The steps to include. The default is all of the job's. */
  readonly steps?: readonly Step[] | undefined;
  /** Also takes the steps that `steps` depend on, first and with all their tasks. */
  readonly runDependencies?: boolean | undefined;
  /** The most tasks to take from each step. */
  readonly maximumTasks?: number | undefined;
  /** The tasks to take from the last of the steps, as `tasks.select` takes them. */
  readonly tasks?: readonly TaskChoice[] | undefined;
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
  /** The path format that its actions are resolved for. */
  readonly pathFormat: HostPathFormat;
  /** Its tasks. */
  readonly tasks: TaskSpace;
  /** Resolves the step's own environments, in order of entry. */
  environments(): readonly Environment[];
}

/**
 * Tasks of a step, found by index without listing the others. Resolving one throws a
 * `TemplateError` if an expression fails for its values.
 */
export interface TaskList extends Iterable<TaskAction> {
  /** How many there are: a bigint only past 2^53. A chunk counts as one. */
  readonly length: number | bigint;
  /** Resolves the task at an index, which counts from the end if it is negative. */
  at(index: number | bigint): TaskAction | undefined;
  /** The parameters of the task at an index, without resolving it. */
  parametersAt(index: number | bigint): Readonly<Record<string, string>> | undefined;
  /** The tasks from `start` up to `end`, which count as in `Array.slice`. It resolves none. */
  slice(start?: number | bigint, end?: number | bigint): TaskList;
}

/** A value for each parameter of a task. That of a CHUNK[INT] is a range. */
export type TaskChoice = Readonly<Record<string, ParameterInput>>;

/** All the tasks of a step. */
export interface TaskSpace extends TaskList {
  /** How many tasks there would be if each value of a chunk were one. */
  readonly valueCount: number | bigint;
  /** How its CHUNK[INT] parameter is divided, if it has one. */
  readonly chunking: Chunking | undefined;
  /**
   * The tasks that have these parameters, in the order given. A chunk may be any part of its range.
   * Throws a `TemplateError` at once if the step has no such task.
   */
  select(choices: readonly TaskChoice[]): TaskList;
  /**
   * Divides the values anew, for a runner that adapts its chunks: `size` is asked before each one.
   * The chunked parameter changes fastest. Without one, this goes through the tasks as they are.
   */
  chunksBy(size: () => number): IterableIterator<Chunk>;
}

/** What a template says of a step's chunks. */
export interface Chunking {
  /** The name of the CHUNK[INT] parameter. */
  readonly parameter: string;
  /** The most values in a chunk, unless a runner adapts it. */
  readonly defaultTaskCount: number;
  /** The seconds that a chunk should take, or 0 if its size is fixed. */
  readonly targetRuntimeSeconds: number;
  /** Whether a chunk may have gaps. */
  readonly rangeConstraint: "CONTIGUOUS" | "NONCONTIGUOUS";
}

/** One task that `chunksBy` has drawn. */
export interface Chunk {
  /** The text of each task parameter. */
  readonly parameters: Readonly<Record<string, string>>;
  /** How many values it holds. */
  readonly valueCount: number;
}

/** An environment that a session can enter. */
export interface SessionEnvironment {
  /** Its name. */
  readonly name: string;
  /** The name of the step, for a step's environment. */
  readonly step: string | undefined;
}

/**
 * Resolves the actions of one session as it goes, and runs nothing. Previews and runs both use it.
 * A method throws a `TemplateError` if an expression fails.
 */
export interface SessionResolver {
  /** The environments that have been entered and not left, the outermost first. */
  readonly entered: readonly SessionEnvironment[];
  /** A step's own environments, or without a step the job's, in order of entry. */
  environmentsOf(step?: Step): readonly SessionEnvironment[];
  /** Enters an environment, even if that throws, and gives the action to run if there is one. */
  enter(environment: SessionEnvironment): EnvironmentAction | undefined;
  /** Leaves the innermost environment, even if that throws, and gives its action if it has one. */
  exit(): EnvironmentAction | undefined;
  /** Resolves a task, by its index or by its parameters, within the entered environments. */
  task(step: Step, task: number | bigint | TaskChoice): TaskAction;
  /**
   * Notes that the action resolved last has set a variable or, with `undefined`, unset it. That
   * lasts only from an entry; a wrap hook is also told of what wrapped exits and tasks have set.
   */
  setVariable(name: string, value: string | undefined): void;
}
