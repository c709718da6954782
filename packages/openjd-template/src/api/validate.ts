import type { ReportError, Reporter } from "../common/diagnostics.js";
import type { Source } from "../common/source.js";
import { grouped } from "../common/wording.js";
import { Evaluator, type Observer } from "../evaluate/evaluator.js";
import { type PlanOptions, planTemplate } from "../evaluate/plan.js";
import { formatOptionsOf } from "../job/host.js";
import type { TemplateModel } from "../schema/model.js";
import { readTemplate } from "../schema/template.js";
import { checkDocument, checkTaskCounts } from "./farm-rules.js";
import type { JobOptions, ReadOptions } from "./options.js";

/** The first stage. Returns the model only if it has no errors. */
export function validate(
  source: Source,
  options: ReadOptions & JobOptions,
  reporter: Reporter,
  observe?: (model: TemplateModel) => Observer,
): TemplateModel | undefined {
  const { characters = Infinity } = options.limits ?? {};
  if (source.text.length > characters) {
    const message = `The text is longer than ${grouped(characters)} characters.`;
    return void reporter.error("document-too-large", message, source.place(0));
  }
  const model = readTemplate(source, options.dialect, reporter);
  return model && validateModel(model, options, reporter, observe?.(model)) ? model : undefined;
}

/** The part of the first stage that evaluates. Gives whether there have been no errors. */
function validateModel(
  model: TemplateModel,
  options: ReadOptions & JobOptions,
  reporter: Reporter,
  observer?: Observer,
): boolean {
  checkDocument(model, options, reporter.error);
  const attempt = (format: PlanOptions, watcher?: Observer, earlier?: Evaluator) => {
    const errors: Parameters<ReportError>[] = [];
    const evaluator = new Evaluator((...error) => errors.push(error), watcher, options.limits);
    if (earlier) evaluator.restart(earlier.budget);
    const { steps } = planTemplate(evaluator, model, format);
    checkTaskCounts(steps, options.limits, evaluator.report);
    watcher?.end?.();
    return { errors, evaluator };
  };
  const format = formatOptionsOf(options.host);
  const { errors, evaluator } = attempt(format, observer);
  // An expression that works only on the other system is no error in a job that may be meant for it.
  const isInDoubt = !format.isFormatFixed && evaluator.hasHostFailure && !evaluator.budget.isSpent;
  const pathFormat = format.pathFormat === "POSIX" ? "WINDOWS" : "POSIX";
  const isForOther = isInDoubt && !attempt({ pathFormat }, undefined, evaluator).errors.length;
  if (!isForOther) for (const error of errors) reporter.error(...error);
  return reporter.errors.length === 0;
}
