import { resolve } from "node:path";
import { UsageError } from "../io/exit.js";
import { printLines, stdout } from "../io/output.js";
import { jsonLine, painterFor } from "../io/terminal.js";
import { findStep } from "./choose-tasks.js";
import { withInputs } from "./diagnostics.js";
import type { SessionFlags } from "./flags.js";
import { JobText } from "./job-text.js";
import { loadJob } from "./load-job.js";

export interface PreviewFlags extends SessionFlags {
  readonly workingDir?: string;
  readonly json?: boolean;
}

const FIRST_FEW = 3;
const OWN_FORMAT = process.platform === "win32" ? "WINDOWS" : "POSIX";

export function preview(file: string, flags: PreviewFlags): Promise<void> {
  const { pathFormat = OWN_FORMAT, maximumTasks } = flags;
  const workingDirectory = flags.workingDir && absolute(flags.workingDir, pathFormat);
  return withInputs(async (inputs) => {
    const job = await loadJob(file, flags, inputs, { pathFormat, workingDirectory });
    const steps = flags.step === undefined ? job.steps : [findStep(job, flags.step)];
    if (flags.json) return printLines(jsonLines(job.actions({ steps, maximumTasks })));
    const view = new JobText(pathFormat, maximumTasks ?? FIRST_FEW, painterFor(stdout));
    return printLines(view.job(job, steps));
  });
}

function* jsonLines(values: Iterable<unknown>): Generator<string> {
  for (const value of values) yield jsonLine(value);
}

function absolute(directory: string, pathFormat: "POSIX" | "WINDOWS"): string {
  if (pathFormat === OWN_FORMAT) return resolve(directory);
  if ((pathFormat === "POSIX" ? /^\// : /^(?:[A-Za-z]:)?[\\/]/).test(directory)) return directory;
  throw new UsageError(
    `--working-dir must be an absolute ${pathFormat} path, unlike ${JSON.stringify(directory)}.`,
  );
}
