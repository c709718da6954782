import type { Reporter } from "../common/diagnostics.js";
import { bindParameters } from "../evaluate/bind.js";
import { Evaluator, type Observer } from "../evaluate/evaluator.js";
import { type Plan, planTemplate, sharedPathFormat } from "../evaluate/plan.js";
import { formatOptionsOf } from "../job/host.js";
import { jobOf } from "../job/job.js";
import { tryTasks } from "../job/trial.js";
import type { Job } from "../job/types.js";
import type { ParameterValue } from "../parameters/definition.js";
import { toParameterValue, type Value } from "../parameters/values.js";
import type { TemplateModel } from "../schema/model.js";
import { checkWrappers } from "../schema/wrap-hooks.js";
import { checkDocument, checkTaskCounts } from "./farm-rules.js";
import type { CheckOptions } from "./options.js";

/** What is settled once the parameters are bound. The attached environments come first. */
export interface BoundPlan extends Plan {
  readonly values: ReadonlyMap<string, Value>;
}

/** The second stage. What depends on a parameter that has no value is left unknown. */
export function planJob(
  model: TemplateModel,
  options: CheckOptions,
  reporter: Reporter,
  observer?: Observer,
): BoundPlan | undefined {
  const attached = (options.environments ?? []).map((template) => template.model);
  for (const { kind, place } of attached) {
    const message =
      "This is a job template, and only an environment template can be attached to a job.";
    if (kind === "job") reporter.error("wrong-template", message, place);
  }
  for (const each of [...attached, model]) checkDocument(each, options, reporter.error);
  if (reporter.errors.length) return undefined;
  checkWrappers(
    [...attached, model].flatMap((each) => each.environments),
    model.steps,
    reporter.error,
  );
  // A parameter with an error stays unresolved, so the others are still put to the test.
  const values = bindParameters([...attached, model], options, reporter);
  const evaluator = new Evaluator(reporter.error, observer, options.limits);
  const known = { values, ...formatOptionsOf(options.host) };
  const { name, steps, environments } = planTemplate(evaluator, model, known);
  const pathFormat = sharedPathFormat(steps) ?? known.pathFormat;
  const outer = attached.flatMap(
    (each) => planTemplate(evaluator, each, { values, pathFormat, jobName: name }).environments,
  );
  checkTaskCounts(steps, options.limits, reporter.error);
  observer?.end?.();
  return { values, name, steps, environments: [...outer, ...environments] };
}

/** Makes the job. An environment template goes through this for its errors, and gives none. */
export function instantiate(
  model: TemplateModel,
  options: CheckOptions,
  reporter: Reporter,
  observer?: Observer,
): Job | undefined {
  const plan = planJob(model, options, reporter, observer);
  if (!plan || reporter.errors.length || plan.name === undefined) return undefined;
  const models = [...(options.environments ?? []).map((template) => template.model), model];
  const parameters = new Map<string, ParameterValue>();
  for (const { name, definition } of models.flatMap((each) => each.parameters)) {
    const value = plan.values.get(name);
    if (!value || !definition) return undefined;
    parameters.set(name, toParameterValue(value, definition.type));
  }
  const { name, steps, environments } = plan;
  const { description } = model;
  const extensions = [...new Set(models.flatMap((each) => [...each.extensions]))];
  const jobPlan = {
    name,
    description,
    extensions,
    parameters: Object.fromEntries(parameters),
    environments,
    steps,
  };
  const { limits } = options;
  const host = options.host ?? {};
  if (options.tryTasks) tryTasks(jobPlan, host, limits, reporter);
  return reporter.errors.length ? undefined : jobOf(jobPlan, host, { limits });
}
