import type { Dialect } from "@org/openjd-expr";
import type { WarningCode } from "../common/warning-codes.js";
import type { StoredValues } from "../evaluate/bind.js";
import type { Host } from "../job/types.js";
import type { ParameterInput } from "../parameters/definition.js";
import type { Template } from "./template.js";

/** What a job is made from, besides its template. */
export interface JobOptions {
  /** Values by name. One that is left out or undefined takes its default. */
  readonly parameters?: Readonly<Record<string, ParameterInput | undefined>> | undefined;
  /** Environment templates to attach, in order of entry. Their parameters join the job's. */
  readonly environments?: readonly Template[] | undefined;
  /** The folder that default paths are joined to. Without it they stay relative. */
  readonly templateDirectory?: string | undefined;
  /** The folder that relative paths among `parameters` are joined to. Without it they stay relative. */
  readonly currentDirectory?: string | undefined;
  /** The worker to resolve tasks for. */
  readonly host?: Host | undefined;
  /** @internal Values from a file, which come after `parameters` and before the defaults. */
  readonly storedValues?: StoredValues | undefined;
  /** @internal Leaves a parameter without a value unresolved. There is then no job, and no error. */
  readonly allowsMissing?: boolean | undefined;
}

/** How to read a template's text. */
export interface ReadOptions {
  /** The dialect of its expressions. The default is `2026-02`. */
  readonly dialect?: Dialect | undefined;
  /** A name for the text, which its diagnostics carry. Nothing is read from disk. */
  readonly fileName?: string | undefined;
  /** The extensions that the template and attached environments may list. The default is all. */
  readonly extensions?: readonly string[] | undefined;
  /** A farm's own limits. */
  readonly limits?: Limits | undefined;
}

/** Limits that a farm can set. None of them raises one that the package has itself. */
export interface Limits {
  /** The most steps of a job. */
  readonly steps?: number | undefined;
  /** The most tasks of all its steps together. A chunk counts as one. */
  readonly tasks?: number | undefined;
  /** The most tasks of one step. */
  readonly tasksPerStep?: number | undefined;
  /** The longest text of a template, in UTF-16 units. */
  readonly characters?: number | undefined;
  /** The most operations for the expressions of one check, job creation or task. */
  readonly operations?: number | undefined;
  /** The most bytes for those expressions. */
  readonly memory?: number | undefined;
}

/** The options of `checkTemplate`. With `parameters`, even `{}`, it also creates the job. */
export interface CheckOptions extends ReadOptions, JobOptions {
  /** The codes of warnings to leave out. */
  readonly ignoreWarnings?: readonly WarningCode[] | undefined;
  /**
   * With `parameters`, also resolves the environments and up to 20 tasks of each step for `host`. A
   * fault that all of those tasks meet is an error, and one that only some meet is a warning.
   */
  readonly tryTasks?: boolean | undefined;
}
