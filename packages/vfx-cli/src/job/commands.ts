import { type Command, Option } from "commander";
import { collect } from "../flags.js";
import type { CheckFlags } from "./check.js";
import {
  addJobFlags,
  addOutputFlags,
  addSessionFlags,
  JOB_ARGUMENT,
  rulesOption,
} from "./flags.js";
import type { PreviewFlags } from "./preview.js";
import { addRunCommand } from "./run/command.js";
import type { SchemaFlags } from "./schema.js";
import type { SummaryFlags } from "./summary.js";

export function addJobCommands(program: Command): void {
  const job = program.command("job").description("Check, preview and run OpenJD jobs.");

  const check = job
    .command("check")
    .description("Report every problem in templates or job bundles.")
    .argument("<file...>", "templates in YAML or JSON, or bundles' folders; - is standard input");
  addJobFlags(check)
    .addOption(rulesOption())
    .option("--strict", "exit with status 1 for warnings too")
    .option("--ignore <code>", "leave out the warnings with this code (repeatable)", collect)
    .option("--json", "print one JSON object for each file")
    .action(async (files: string[], flags: CheckFlags) =>
      (await import("./check.js")).check(files, flags),
    );

  const preview = job
    .command("preview")
    .description("Show what each task of a job would run, without running it.")
    .argument("<file>", JOB_ARGUMENT);
  addSessionFlags(preview, "tasks to show of each step, -1 for all (default: 3; all with --json)")
    .option("--working-dir <dir>", "the session's folder on the worker (default: /session)")
    .option("--json", "stream one JSON object for each action")
    .action(async (file: string, flags: PreviewFlags) =>
      (await import("./preview.js")).preview(file, flags),
    );

  addRunCommand(job);

  const summary = job
    .command("summary")
    .description("Show a job's parameters, steps, task counts, inputs and outputs.")
    .argument("<file>", JOB_ARGUMENT);
  addJobFlags(summary).option("--step <name>", "show this step alone");
  addOutputFlags(summary).action(async (file: string, flags: SummaryFlags) =>
    (await import("./summary.js")).summary(file, flags),
  );

  const version = new Option("--version <version>", "of one kind of template (default: both)");
  const schema = job
    .command("schema")
    .description("Print the JSON Schema of templates.")
    .addOption(version.choices(["jobtemplate-2023-09", "environment-2023-09"]));
  addOutputFlags(schema, "print the schema on one line").action(async (flags: SchemaFlags) =>
    (await import("./schema.js")).schema(flags),
  );
}
