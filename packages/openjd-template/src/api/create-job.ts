import { Reporter, TemplateError } from "../common/diagnostics.js";
import { WARNING_CODES } from "../common/warning-codes.js";
import type { Job } from "../job/types.js";
import type { JobTemplate } from "../json-schema/template-types.js";
import { checkOptions, refuseMisplacedValues, templateSource } from "./arguments.js";
import { instantiate } from "./instantiate.js";
import type { JobOptions, ReadOptions } from "./options.js";
import { isTemplate, modelOf, type Template } from "./template.js";
import { validate } from "./validate.js";

/**
 * Binds the parameters of a job template, given as text, as an object, or as `checkTemplate`
 * returned it. Throws a `TemplateError` that lists every error.
 */
export function createJob(
  template: Template | JobTemplate | string,
  options: JobOptions & ReadOptions = {},
): Job {
  checkOptions(options);
  const reporter = new Reporter(WARNING_CODES);
  const model = isTemplate(template)
    ? modelOf(template)
    : validate(templateSource(template, options.fileName), options, reporter);
  if (model) refuseMisplacedValues(model, options);
  if (model?.kind === "environment") {
    const message =
      "This is an environment template, which makes no job by itself. Attach it to a job template.";
    reporter.error("wrong-template", message, model.place);
  }
  const job = model && instantiate(model, options, reporter);
  if (!job) throw new TemplateError(reporter.diagnostics());
  return job;
}
