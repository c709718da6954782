import { checkTemplate } from "../api/check-template.js";
import { createJob } from "../api/create-job.js";
import type { CheckOptions } from "../api/options.js";
import { type Diagnostic, TemplateError } from "../common/diagnostics.js";
import { WARNING_CODES } from "../common/warning-codes.js";
import type { Job } from "../job/types.js";
import { hasWindowsPath } from "../warnings/windows-paths.js";
import type { Bundle } from "./files.js";
import { type BundleOptions, openBundle } from "./open-bundle.js";

/** The options of `createBundleJob`. */
export interface BundleJobOptions extends BundleOptions {
  /** Called for each warning about the job's values, such as one that was skipped. */
  readonly onWarning?: ((warning: Diagnostic) => void) | undefined;
}

/** Creates the job of a bundle. Throws a `TemplateError` that lists the errors. */
export function createBundleJob(bundle: Bundle, options: BundleJobOptions = {}): Job {
  const { reporter, options: withValues } = openBundle(bundle, options);
  reporter.throwErrors();
  let job: Job | undefined;
  let errors: readonly Diagnostic[] = [];
  try {
    job = createJob(bundle.template.text, withValues);
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    errors = error.diagnostics;
  }
  // These come before the errors, since a value that was skipped is often why one is missing.
  for (const each of reporter.diagnostics()) {
    if (each.severity === "warning") options.onWarning?.(each);
  }
  reporter.throwErrors();
  if (!job) throw new TemplateError(errors);
  const { onWarning, ignoreWarnings } = options;
  if (onWarning && !ignoreWarnings?.includes("windows-path")) {
    for (const warning of windowsPathWarnings(job, bundle, withValues)) onWarning(warning);
  }
  return job;
}

/** Creating a job looks for no warnings, so this takes a check, which few jobs need. */
function windowsPathWarnings(job: Job, bundle: Bundle, options: CheckOptions): Diagnostic[] {
  if (!Object.values(job.parameters).some((value) => hasWindowsPath(String(value)))) return [];
  const ignoreWarnings = WARNING_CODES.filter((code) => code !== "windows-path");
  const { diagnostics } = checkTemplate(bundle.template.text, { ...options, ignoreWarnings });
  return diagnostics.filter(({ severity }) => severity === "warning");
}
