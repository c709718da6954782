import type { Reporter } from "./diagnostics.js";
import { Evaluator } from "./evaluate/evaluator.js";
import { planTemplate } from "./evaluate/plan.js";
import { jobOf } from "./job/job.js";
import type { Host, Job } from "./job/types.js";
import { bindParameters } from "./parameters/bind.js";
import type { ParameterValue } from "./parameters/definition.js";
import { toParameterValue } from "./parameters/values.js";
import type { TemplateModel } from "./schema/model.js";
import type { Template } from "./template.js";

/** What a job is made from, besides its template. */
export interface JobOptions {
  /** Values by name. One that is left out or undefined takes its default. */
  readonly parameters?: Readonly<Record<string, ParameterValue | undefined>> | undefined;
  /** Environment templates to attach, in order of entry. Their parameters join the job's. */
  readonly environments?: readonly Template[] | undefined;
  /** The folder that default paths are joined to. Without it they stay relative. */
  readonly templateDirectory?: string | undefined;
  /** The folder that relative paths among `parameters` are joined to. Without it they stay relative. */
  readonly currentDirectory?: string | undefined;
  /** The worker to resolve tasks for. */
  readonly host?: Host | undefined;
}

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
