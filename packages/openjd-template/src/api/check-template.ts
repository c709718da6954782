import { type Diagnostic, Reporter } from "../common/diagnostics.js";
import type { Job } from "../job/types.js";
import type { EnvironmentTemplate, JobTemplate } from "../json-schema/template-types.js";
import { findJobWarnings, findWarnings } from "../warnings/find-warnings.js";
import { checkOptions, refuseMisplacedValues, templateSource } from "./arguments.js";
import { instantiate } from "./instantiate.js";
import type { CheckOptions } from "./options.js";
import { Template } from "./template.js";
import { validate } from "./validate.js";

/** What `checkTemplate` found. */
export interface CheckResult {
  /** Whether there are no errors. There may be warnings. */
  readonly ok: boolean;
  /** Every error and warning, in the order of the text. */
  readonly diagnostics: readonly Diagnostic[];
  /** The template, if its text has no errors, even where the parameters' values have. */
  readonly template: Template | undefined;
  /** The job, if `parameters` were given for a job template and there are no errors. */
  readonly job: Job | undefined;
}

/**
 * Checks a job or environment template, given as YAML, JSON or an object: its schema, and each
 * expression in its own scope. It reports every problem of the template and throws for none.
 */
export function checkTemplate(
  template: string | JobTemplate | EnvironmentTemplate,
  options: CheckOptions = {},
): CheckResult {
  checkOptions(options);
  const reporter = new Reporter(options.ignoreWarnings);
  const source = templateSource(template, options.fileName);
  const model = validate(source, options, reporter, (read) => findWarnings(read, reporter));
  if (model) refuseMisplacedValues(model, options);
  const job =
    model && options.parameters
      ? instantiate(model, options, reporter, findJobWarnings(reporter))
      : undefined;
  return {
    ok: reporter.errors.length === 0,
    diagnostics: reporter.diagnostics(),
    template: model && Template.of(model),
    job,
  };
}
