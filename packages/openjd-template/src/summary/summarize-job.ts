import { sourceOf } from "../api/arguments.js";
import { planJob } from "../api/instantiate.js";
import { validate } from "../api/validate.js";
import { readAssetReferences } from "../bundle/asset-references.js";
import type { Bundle } from "../bundle/files.js";
import { type BundleOptions, openBundle } from "../bundle/open-bundle.js";
import { TemplateError } from "../common/diagnostics.js";
import { summarizeParameters } from "./parameters.js";
import { summarizePaths } from "./paths.js";
import { summarizeEnvironment, summarizeStep, sumOf } from "./steps.js";
import type { JobSummary } from "./types.js";

/**
 * Sums up the job of a bundle, or of a template's text. It works with some values missing, and says
 * what it cannot know without them. Throws a `TemplateError` for any other error.
 */
export function summarizeJob(source: Bundle | string, options: BundleOptions = {}): JobSummary {
  const bundle = typeof source === "string" ? { template: { fileName: "", text: source } } : source;
  const { reporter, settings, options: withValues } = openBundle(bundle, options);
  const references = readAssetReferences(bundle.assetReferences, reporter);
  const model = validate(sourceOf(bundle.template.text, withValues.fileName), withValues, reporter);
  if (model?.kind === "environment") {
    const message = "This is an environment template, which makes no job to sum up.";
    reporter.error("wrong-template", message, model.place);
  }
  const plan = model && planJob(model, { ...withValues, allowsMissing: true }, reporter);
  const diagnostics = reporter.diagnostics();
  if (!model || !plan || reporter.errors.length) {
    throw new TemplateError(diagnostics.filter(({ severity }) => severity === "error"));
  }

  const parameters = summarizeParameters(model, plan.values, withValues);
  const missing = new Set(
    parameters.flatMap(({ summary }) => (summary.source ? [] : summary.name)),
  );
  const steps = plan.steps
    .toSorted((a, b) => a.model.place.start - b.model.place.start)
    .map((step) => summarizeStep(step, model, missing));
  return {
    name: plan.name ?? model.name?.node.text ?? "",
    description: model.description,
    parameters: parameters.map(({ summary }) => summary),
    settings,
    environments: plan.environments.map((each) => summarizeEnvironment(each.model)),
    steps,
    taskCount: sumOf(steps.map(({ taskCount }) => taskCount)),
    valueCount: sumOf(steps.map(({ valueCount }) => valueCount)),
    paths: summarizePaths(parameters, references, options.currentDirectory),
    warnings: diagnostics.filter(({ fileName }) => fileName !== bundle.template.fileName),
  };
}
