import type { Reporter } from "../common/diagnostics.js";
import { bindParameters } from "../evaluate/bind.js";
import { Evaluator } from "../evaluate/evaluator.js";
import { planTemplate } from "../evaluate/plan.js";
import { jobOf } from "../job/job.js";
import type { Job } from "../job/types.js";
import { toParameterValue } from "../parameters/values.js";
import type { TemplateModel } from "../schema/model.js";
import type { JobOptions } from "./options.js";

/** The second stage. An environment template goes through it for its errors, and gives no job. */
export function instantiate(
  model: TemplateModel,
  options: JobOptions,
  reporter: Reporter,
): Job | undefined {
  const attached = (options.environments ?? []).map((template) => template.model);
  for (const { kind, place } of attached) {
    const message =
      "This is a job template, and only an environment template can be attached to a job.";
    if (kind === "job") reporter.error("wrong-template", message, place);
  }
  if (reporter.errors.length) return undefined;
  const models = [...attached, model];
  // A parameter with an error stays unresolved, so the others are still put to the test.
  const values = bindParameters(models, options, reporter);
  const host = options.host ?? {};
  const evaluator = new Evaluator(reporter.error);
  const known = { values, pathFormat: host.pathFormat ?? "POSIX" };
  const { name, steps, environments } = planTemplate(evaluator, model, known);
  const outer = attached.flatMap(
    (each) => planTemplate(evaluator, each, { ...known, jobName: name }).environments,
  );
  if (reporter.errors.length || name === undefined) return undefined;
  const parameters = models
    .flatMap((each) => each.parameters)
    .flatMap(({ name, definition }) => {
      const value = values.get(name);
      return value && definition ? [[name, toParameterValue(value, definition.type)] as const] : [];
    });
  const { description } = model;
  return jobOf(
    {
      name,
      description,
      parameters: Object.fromEntries(parameters),
      environments: [...outer, ...environments],
      steps,
    },
    host,
  );
}
