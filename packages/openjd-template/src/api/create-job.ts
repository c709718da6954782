import { Reporter, TemplateError } from "../common/diagnostics.js";
import { WARNING_CODES } from "../common/warning-codes.js";
import type { Job } from "../job/types.js";
import { checkOptions, requireArgument } from "./arguments.js";
import { validate } from "./check-template.js";
import { instantiate } from "./instantiate.js";
import type { JobOptions, ReadOptions } from "./options.js";
import type { Template } from "./template.js";

/**
 * Binds the parameters of a job template, given as text or as `checkTemplate` returned it.
 * Throws a `TemplateError` that lists every error. `ReadOptions` apply to text only.
 */
export function createJob(
  template: Template | string,
  options: JobOptions & ReadOptions = {},
): Job {
  const isText = typeof template === "string";
  requireArgument(
    isText || Boolean(template?.model),
    "The template must be text, or a template from checkTemplate.",
  );
  checkOptions(options);
  const reporter = new Reporter(WARNING_CODES);
  const model = isText ? validate(template, options, reporter) : template.model;
  if (model?.kind === "environment") {
    const message =
      "This is an environment template, which makes no job by itself. Attach it to a job template.";
    reporter.error("wrong-template", message, model.place);
  }
  const job = model && instantiate(model, options, reporter);
  if (!job) throw new TemplateError(reporter.diagnostics());
  return job;
}
