import type { Diagnostic } from "../common/diagnostics.js";
import type { ParameterType, ParameterValue } from "../parameters/definition.js";

/** What a job is made of. A part that needs a value which nobody has given yet is undefined. */
export interface JobSummary {
  /** The resolved name, or the name as it is written while a value for it is missing. */
  readonly name: string;
  /** Text for people. */
  readonly description: string | undefined;
  /** The parameters of the attached environments, and then the template's. */
  readonly parameters: readonly ParameterSummary[];
  /** What the bundle asks of its scheduler, by names such as `deadline:priority`. */
  readonly settings: Readonly<Record<string, string | number>>;
  /** The attached environments and then the job's own, in order of entry. */
  readonly environments: readonly EnvironmentSummary[];
  /** The steps, in the order in which they are written. */
  readonly steps: readonly StepSummary[];
  /** The sum of the steps' `taskCount`. */
  readonly taskCount: number | bigint | undefined;
  /** The sum of the steps' `valueCount`. */
  readonly valueCount: number | bigint | undefined;
  /** The files and folders that the job reads, writes or names. */
  readonly paths: JobPaths;
  /** The warnings about the files of values and references. */
  readonly warnings: readonly Diagnostic[];
}

/** A job parameter and its value. */
export interface ParameterSummary {
  /** The name in `Param.Name`. */
  readonly name: string;
  /** The type, in capitals. */
  readonly type: ParameterType;
  /** Text for people. */
  readonly description: string | undefined;
  /** The value, with paths joined to their folders. */
  readonly value: ParameterValue | undefined;
  /** Where the value comes from. */
  readonly source: ValueSource | undefined;
}

/** Where a parameter's value comes from. */
export type ValueSource =
  | { readonly kind: "given" }
  | {
      readonly kind: "values-file" | "default" | "environment-default";
      readonly fileName: string | undefined;
      readonly line: number;
    };

/** An environment of a job or of a step. */
export interface EnvironmentSummary {
  /** Its name. */
  readonly name: string;
  /** Text for people. */
  readonly description: string | undefined;
}

/** A step, and how much work it is. */
export interface StepSummary {
  /** Its name. */
  readonly name: string;
  /** Text for people. */
  readonly description: string | undefined;
  /** The names of the steps that must finish first. */
  readonly dependencies: readonly string[];
  /** Its own environments, in order of entry. */
  readonly environments: readonly EnvironmentSummary[];
  /** Its task parameters, each with the number of values in its range. */
  readonly parameters: readonly {
    readonly name: string;
    readonly type: string;
    readonly valueCount: number | bigint | undefined;
  }[];
  /** How many tasks it has. A chunk counts as one. */
  readonly taskCount: number | bigint | undefined;
  /** How many tasks it would have if each value of a chunk were one. */
  readonly valueCount: number | bigint | undefined;
  /** The job parameters that need values before its tasks can be counted. */
  readonly waitsFor: readonly string[];
}

/** What a farm would transfer for a job. No path is in one list twice. */
export interface JobPaths {
  /** What is sent to the workers. A directory stands for every file below it. */
  readonly inputs: readonly JobPath[];
  /** The directories whose new files are fetched. */
  readonly outputs: readonly JobPath[];
  /** What the job names, but nothing transfers. */
  readonly referenced: readonly JobPath[];
  /** The path parameters that will add to these lists once they have values. */
  readonly waitsFor: readonly string[];
}

/** A file or a directory that a job uses. */
export interface JobPath {
  /** The path on the submitting machine, with `.` and `..` collapsed. */
  readonly path: string;
  /** What it is meant to be. A bundle does not say so of its referenced paths. */
  readonly objectType: "FILE" | "DIRECTORY" | undefined;
  /** The parameters that give it. There are none if only the bundle's references list it. */
  readonly parameters: readonly string[];
}
