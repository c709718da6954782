import { type Command, InvalidArgumentError } from "commander";
import { addLanguageFlags, collect, type LanguageFlags } from "../flags.js";

/** The flags that both commands have. */
export interface JobFlags extends LanguageFlags {
  readonly jobParam?: readonly string[];
  readonly env?: readonly string[];
  readonly json?: boolean;
}

export interface CheckFlags extends JobFlags {
  readonly strict?: boolean;
  readonly ignore?: readonly string[];
}

export interface PreviewFlags extends JobFlags {
  readonly pathMappingRules?: string;
  readonly workingDir?: string;
  readonly step?: string;
  readonly maximumTasks?: number;
}

export function addJobCommands(program: Command): void {
  const job = program.command("job").description("Check and preview OpenJD templates.");

  const check = job
    .command("check")
    .description("Report every problem in job or environment templates.")
    .argument("<file...>", "templates in YAML or JSON; - is standard input");
  addSharedFlags(check)
    .option("--strict", "exit with status 1 for warnings too")
    .option("--ignore <code>", "leave out the warnings with this code (repeatable)", collect)
    .option("--json", "print one JSON object for each file")
    .action(async (files: string[], flags: CheckFlags) =>
      (await import("./check.js")).check(files, flags),
    );

  const preview = job
    .command("preview")
    .description("Show what each task of a job would run, without running it.")
    .argument("<file>", "a job template in YAML or JSON; - is standard input");
  addSharedFlags(preview)
    .option("--path-mapping-rules <rules>", "pathmapping-1.0 rules: file://FILE, or inline JSON")
    .option("--working-dir <dir>", "the session's folder on the worker (default: /session)")
    .option("--step <name>", "show this step alone")
    .option(
      "--maximum-tasks <n>",
      "tasks to show of each step, -1 for all (default: 3; all with --json)",
      parseCount,
    )
    .option("--json", "stream one JSON object for each action")
    .action(async (file: string, flags: PreviewFlags) =>
      (await import("./preview.js")).preview(file, flags),
    );
}

function addSharedFlags(command: Command): Command {
  command
    .option(
      "-p, --job-param <value>",
      "NAME=VALUE, file://FILE, or inline JSON (repeatable)",
      collect,
    )
    .option("--environment, --env <file>", "attach an environment template (repeatable)", collect);
  return addLanguageFlags(command);
}

function parseCount(text: string): number {
  if (/^(?:\d+|-1)$/.test(text)) return text === "-1" ? Infinity : Number(text);
  throw new InvalidArgumentError("Write a whole number, or -1 for all.");
}
