import { summarizeJob } from "@org/openjd-template";
import { findInputs } from "@org/openjd-template/fs";
import { printLines, stdout } from "../io/output.js";
import { painterFor } from "../io/terminal.js";
import { findStep } from "./choose-tasks.js";
import { printDiagnostics, withInputs } from "./diagnostics.js";
import { type JobFlags, type OutputFlags, outputFormatOf } from "./flags.js";
import { readHost, readJob, readJobOptions } from "./load-job.js";
import { printResult } from "./result.js";
import { jobResult, stepResult } from "./summary-result.js";
import { jobSummaryLines, stepSummaryLines } from "./summary-text.js";

export interface SummaryFlags extends JobFlags, OutputFlags {
  readonly step?: string;
}

export function summary(file: string, flags: SummaryFlags): Promise<void> {
  const format = outputFormatOf(flags);
  const paint = painterFor(stdout);
  return withInputs(async (inputs) => {
    const options = await readJobOptions(flags, inputs);
    const job = summarizeJob(await readJob(file, options, inputs), {
      ...options,
      host: await readHost(flags, inputs),
      ignoreWarnings: ["relative-path"],
    });
    printDiagnostics(job.warnings, inputs);
    if (flags.step !== undefined) {
      const step = findStep(job, flags.step);
      if (format === "human-readable") return printLines(stepSummaryLines(job, step, paint));
      return printResult(stepResult(job, step), format);
    }
    const found = await findInputs(job.paths.inputs);
    if (format === "human-readable") return printLines(jobSummaryLines(job, found, paint));
    return printResult(jobResult(job, found), format);
  }, format);
}
