import type { HostPathFormat } from "@org/openjd-expr";
import { type Diagnostic, type ReportError, Reporter } from "../common/diagnostics.js";
import { Evaluator, type Observer } from "../evaluate/evaluator.js";
import { planTemplate } from "../evaluate/plan.js";
import type { Job } from "../job/types.js";
import type { TemplateModel } from "../schema/model.js";
import { readTemplate } from "../schema/template.js";
import { findJobWarnings, findWarnings } from "../warnings/find-warnings.js";
import { checkOptions, sourceOf } from "./arguments.js";
import { instantiate } from "./instantiate.js";
import type { CheckOptions, JobOptions, ReadOptions } from "./options.js";
import { Template } from "./template.js";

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
 * Checks a job or environment template in YAML or JSON: its schema, and each expression in its
 * own scope. It reports every problem in the text and throws for none.
 */
export function checkTemplate(text: string, options: CheckOptions = {}): CheckResult {
  checkOptions(options);
  const reporter = new Reporter(options.ignoreWarnings);
  const model = validate(text, options, reporter, (read) => findWarnings(read, reporter));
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

/** The first stage. Returns the model only if it has no errors. */
export function validate(
  text: string,
  options: ReadOptions & JobOptions,
  reporter: Reporter,
  observe?: (model: TemplateModel) => Observer,
): TemplateModel | undefined {
  const model = readTemplate(sourceOf(text, options.fileName), options.dialect, reporter);
  if (!model) return undefined;
  const given = options.host?.pathFormat;
  const first = attempt(model, given ?? "POSIX", observe?.(model));
  // An expression that works only with Windows paths is no error in a job that is meant for Windows.
  const isInDoubt = !given && first.evaluator.hasHostFailure && !first.evaluator.budget.isSpent;
  const isForWindows =
    isInDoubt && !attempt(model, "WINDOWS", undefined, first.evaluator).errors.length;
  if (!isForWindows) for (const error of first.errors) reporter.error(...error);
  return reporter.errors.length ? undefined : model;
}

function attempt(
  model: TemplateModel,
  pathFormat: HostPathFormat,
  observer: Observer | undefined,
  earlier?: Evaluator,
): { errors: Parameters<ReportError>[]; evaluator: Evaluator } {
  const errors: Parameters<ReportError>[] = [];
  const evaluator = new Evaluator((...error) => errors.push(error), observer);
  if (earlier) evaluator.restart(earlier.budget);
  planTemplate(evaluator, model, { pathFormat });
  observer?.end?.();
  return { errors, evaluator };
}
