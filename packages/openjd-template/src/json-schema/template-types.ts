// A template as an object, with the keys that it has in YAML or JSON.
import type { Extension } from "../schema/template.js";
import type { JobParameterSpec, NumberSpec } from "./parameter-types.js";

/** What both kinds of template have. */
export interface TemplateBase {
  /** Where an editor finds the JSON Schema. It is otherwise ignored. */
  readonly $schema?: string | undefined;
  /** The extensions that this document uses. */
  readonly extensions?: readonly Extension[] | undefined;
  /** The values that whoever submits the job can give. */
  readonly parameterDefinitions?: readonly JobParameterSpec[] | undefined;
}

/** A job template. */
export interface JobTemplate extends TemplateBase {
  /** Marks it as a job template. */
  readonly specificationVersion: "jobtemplate-2023-09";
  /** The job's name, a format string. */
  readonly name: string;
  /** Text for people. */
  readonly description?: string | undefined;
  /** What is set up round all the steps. */
  readonly jobEnvironments?: readonly EnvironmentSpec[] | undefined;
  /** The work. */
  readonly steps: readonly StepSpec[];
}

/** An environment template, which is attached to jobs. */
export interface EnvironmentTemplate extends TemplateBase {
  /** Marks it as an environment template. */
  readonly specificationVersion: "environment-2023-09";
  /** What it sets up. */
  readonly environment: EnvironmentSpec;
}

/** A step. It has a `script`, or with FEATURE_BUNDLE_1 one simple action such as `bash`. */
export interface StepSpec {
  /** A name that no other step has. */
  readonly name: string;
  /** Text for people. */
  readonly description?: string | undefined;
  /** Bindings such as `name = expression`. They need EXPR. */
  readonly let?: readonly string[] | undefined;
  /** The steps that must finish first. */
  readonly dependencies?: readonly { readonly dependsOn: string }[] | undefined;
  /** What is set up round its tasks. */
  readonly stepEnvironments?: readonly EnvironmentSpec[] | undefined;
  /** What a worker must have. */
  readonly hostRequirements?: HostRequirementsSpec | undefined;
  /** What tells its tasks apart. Without it there is one task. */
  readonly parameterSpace?: ParameterSpaceSpec | undefined;
  /** What each task runs. */
  readonly script?: ScriptSpec<{ readonly onRun: ActionSpec }> | undefined;
  /** A script for bash. */
  readonly bash?: SimpleActionSpec | undefined;
  /** A script for Python. */
  readonly python?: SimpleActionSpec | undefined;
  /** A script for Node. */
  readonly node?: SimpleActionSpec | undefined;
  /** A script for cmd.exe. */
  readonly cmd?: SimpleActionSpec | undefined;
  /** A script for PowerShell. */
  readonly powershell?: SimpleActionSpec | undefined;
}

/** An environment. It has a `script`, `variables` or both. */
export interface EnvironmentSpec {
  /** Its name. */
  readonly name: string;
  /** Text for people. */
  readonly description?: string | undefined;
  /** The variables to set, as format strings. */
  readonly variables?: Readonly<Record<string, string>> | undefined;
  /** What it runs. */
  readonly script?: ScriptSpec<EnvironmentActionsSpec> | undefined;
}

/** Actions, and the files and names that they use. */
export interface ScriptSpec<Actions> {
  /** What to run. */
  readonly actions: Actions;
  /** Bindings such as `name = expression`. They need EXPR. */
  readonly let?: readonly string[] | undefined;
  /** The files to write first. */
  readonly embeddedFiles?: readonly EmbeddedFileSpec[] | undefined;
}

/** An environment's actions. The three hooks go together, and need WRAP_ACTIONS. */
export interface EnvironmentActionsSpec {
  /** Runs on entry. */
  readonly onEnter?: ActionSpec | undefined;
  /** Runs on leaving. */
  readonly onExit?: ActionSpec | undefined;
  /** Runs in place of a later environment's `onEnter`. */
  readonly onWrapEnvEnter?: ActionSpec | undefined;
  /** Runs in place of each task. */
  readonly onWrapTaskRun?: ActionSpec | undefined;
  /** Runs in place of a later environment's `onExit`. */
  readonly onWrapEnvExit?: ActionSpec | undefined;
}

/** What actions and simple actions both have. */
export interface ActionBase {
  /** The arguments, as format strings. No shell reads them. */
  readonly args?: readonly string[] | undefined;
  /** The seconds that it may take. */
  readonly timeout?: NumberSpec | undefined;
  /** How it is stopped. */
  readonly cancelation?: CancelationSpec | undefined;
}

/** A command to run. */
export interface ActionSpec extends ActionBase {
  /** The program, a format string. */
  readonly command: string;
}

/** A script that is given to an interpreter. */
export interface SimpleActionSpec extends ActionBase {
  /** Its text, a format string. */
  readonly script: string;
  /** Bindings such as `name = expression`. They need EXPR. */
  readonly let?: readonly string[] | undefined;
}

/** How an action is stopped. */
export interface CancelationSpec {
  /** Whether it gets notice first. With FEATURE_BUNDLE_1 it may be a format string. */
  readonly mode: "TERMINATE" | "NOTIFY_THEN_TERMINATE" | `${string}{{${string}`;
  /** The seconds between the notice and the kill. */
  readonly notifyPeriodInSeconds?: NumberSpec | undefined;
}

/** A file that the template holds. */
export interface EmbeddedFileSpec {
  /** The name in `Task.File.Name` or `Env.File.Name`. */
  readonly name: string;
  /** Always `TEXT`. */
  readonly type: "TEXT";
  /** Its text, a format string. */
  readonly data: string;
  /** Its name on disk. */
  readonly filename?: string | undefined;
  /** Whether it gets permission to execute. */
  readonly runnable?: boolean | undefined;
  /** Its line endings. This needs FEATURE_BUNDLE_1. */
  readonly endOfLine?: "AUTO" | "LF" | "CRLF" | undefined;
}

/** The parameters of tasks. */
export interface ParameterSpaceSpec {
  /** Each parameter, with its values. */
  readonly taskParameterDefinitions: readonly TaskParameterSpec[];
  /** How they combine, such as `A * (B, C)`. The default is their product. */
  readonly combination?: string | undefined;
}

/** A parameter of tasks. */
export interface TaskParameterSpec {
  /** The name in `Task.Param.Name`. */
  readonly name: string;
  /** The type of its values. */
  readonly type: "INT" | "FLOAT" | "STRING" | "PATH" | "CHUNK[INT]";
  /** A list of values, a range such as `1-100`, or an expression that gives either. */
  readonly range: string | readonly NumberSpec[];
  /** How a CHUNK[INT] is divided. */
  readonly chunks?: ChunksSpec | undefined;
}

/** How a range is divided among tasks. */
export interface ChunksSpec {
  /** The most values in a chunk. */
  readonly defaultTaskCount: NumberSpec;
  /** Whether a chunk may have gaps. */
  readonly rangeConstraint: "CONTIGUOUS" | "NONCONTIGUOUS";
  /** The time that a scheduler should aim each chunk at. */
  readonly targetRuntimeSeconds?: NumberSpec | undefined;
}

/** What a worker must have. */
export interface HostRequirementsSpec {
  /** Quantities to reserve. */
  readonly amounts?: readonly AmountSpec[] | undefined;
  /** Properties to have. */
  readonly attributes?: readonly AttributeSpec[] | undefined;
}

/** A quantity that a worker must have. */
export interface AmountSpec {
  /** The capability, such as `amount.worker.memory`. */
  readonly name: string;
  /** The least that will do. */
  readonly min?: NumberSpec | undefined;
  /** The most that is of use. */
  readonly max?: NumberSpec | undefined;
}

/** A property that a worker must have. */
export interface AttributeSpec {
  /** The capability, such as `attr.worker.os.family`. */
  readonly name: string;
  /** Values of which it must have one. */
  readonly anyOf?: readonly string[] | undefined;
  /** Values of which it must have all. */
  readonly allOf?: readonly string[] | undefined;
}
