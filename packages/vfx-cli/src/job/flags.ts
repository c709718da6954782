// The flags that the job commands share. They are spelled as `openjd run` spells them.
import type { Extension } from "@org/openjd-template";
import { type Command, InvalidArgumentError, Option } from "commander";
import { addLanguageFlags, collect, type LanguageFlags } from "../flags.js";

/** What a job is made from. */
export interface JobFlags extends LanguageFlags {
  readonly jobParam?: readonly string[];
  readonly env?: readonly string[];
  readonly extensions?: readonly string[];
}

/** Which of a job's tasks a session goes through, and the rules of its worker. */
export interface SessionFlags extends JobFlags {
  readonly pathMappingRules?: string;
  readonly step?: string;
  readonly runDependencies?: boolean;
  readonly taskParam?: readonly string[];
  readonly tasks?: string;
  readonly maximumTasks?: number;
}

export type OutputFormat = "human-readable" | "json" | "yaml";

/** How a command with one result prints it. */
export interface OutputFlags {
  readonly output?: OutputFormat;
  readonly json?: boolean;
}

/** The path format of this machine. */
export const OWN_FORMAT = process.platform === "win32" ? "WINDOWS" : "POSIX";

export const JOB_ARGUMENT =
  "a job template in YAML or JSON, or a bundle's folder; - is standard input";

export function addJobFlags(command: Command): Command {
  command
    .option(
      "-p, --job-param <value>",
      "NAME=VALUE, file://FILE, or inline JSON (repeatable)",
      collect,
    )
    .option("--environment, --env <file>", "attach an environment template (repeatable)", collect)
    .option("--extensions <names>", "allow only these, as in EXPR,TASK_CHUNKING", parseExtensions);
  return addLanguageFlags(command);
}

/** Adds the job's flags too. `maximumTasks` is the help of that flag, whose default differs. */
export function addSessionFlags(command: Command, maximumTasks: string): Command {
  const taskParam = new Option(
    "-t, --task-param <value>",
    "NAME=VALUE of the one task to take (once for each parameter)",
  );
  const tasks = new Option("--tasks <tasks>", "the tasks to take: a JSON list, or file://FILE");
  // Commander has no short flag of two letters, and would read -tp as -t with the value p.
  const parseOptions = command.parseOptions.bind(command);
  command.parseOptions = (args) => parseOptions(args.map((arg) => (arg === "-tp" ? "-t" : arg)));
  return addJobFlags(command)
    .addOption(rulesOption())
    .option("--step <name>", "take this step alone")
    .option("--run-dependencies", "with --step, also take the steps that it depends on")
    .option("--no-run-dependencies", "leave those steps out (the default)")
    .addOption(taskParam.argParser(collect).conflicts(["tasks", "maximumTasks"]))
    .addOption(tasks.conflicts("maximumTasks"))
    .option("--maximum-tasks <n>", maximumTasks, parseCount);
}

export function rulesOption(): Option {
  const help = "pathmapping-1.0 rules: file://FILE, or inline JSON";
  return new Option("--path-mapping-rules <rules>", help);
}

export function addOutputFlags(command: Command, jsonHelp = "the same as --output json"): Command {
  const output = new Option("--output <format>", "the form of the result");
  return command
    .addOption(output.choices(["human-readable", "json", "yaml"]))
    .addOption(new Option("--json", jsonHelp).conflicts("output"));
}

export function outputFormatOf({ output, json }: OutputFlags): OutputFormat {
  return output ?? (json ? "json" : "human-readable");
}

/** The type keeps this whole, without loading the library for a flag. */
const EXTENSIONS: Readonly<Record<Extension, true>> = {
  EXPR: true,
  FEATURE_BUNDLE_1: true,
  TASK_CHUNKING: true,
  REDACTED_ENV_VARS: true,
  WRAP_ACTIONS: true,
};

function parseExtensions(text: string): string[] {
  const names = text.split(",").flatMap((name) => name.trim().toUpperCase() || []);
  if (names.every((name) => name in EXTENSIONS)) return names;
  throw new InvalidArgumentError(`The extensions are ${Object.keys(EXTENSIONS).join(", ")}.`);
}

function parseCount(text: string): number {
  if (/^-?\d+$/.test(text)) return text.startsWith("-") ? Infinity : Number(text);
  throw new InvalidArgumentError("Write a whole number, or -1 for all.");
}
