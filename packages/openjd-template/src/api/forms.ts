// What a submitter's form needs before there is a job.
import {
  type Diagnostic,
  type ReportError,
  Reporter,
  requireArgument,
  TemplateError,
} from "../common/diagnostics.js";
import { Source } from "../common/source.js";
import { bindParameters } from "../evaluate/bind.js";
import type { ParameterDefinition, ParameterInput } from "../parameters/definition.js";
import { submittedNode } from "../parameters/given.js";
import { allowsNothing, mergeDefinitions } from "../parameters/merge.js";
import { holdsPaths, PARAMETER_TYPES } from "../parameters/types.js";
import { checkValue, readValue, toParameterValue, toText } from "../parameters/values.js";
import { checkOptions } from "./arguments.js";
import type { JobOptions } from "./options.js";
import { modelOf, type Template } from "./template.js";

/**
 * The parameters of a job with its attached environments, each name once, the environments' first.
 * A merged one has the tightest constraints and the last default. With `templateDirectory`, default
 * paths are joined to it. Throws a `TemplateError` if the templates contradict each other.
 */
export function mergeParameters(
  template: Template,
  options: Pick<JobOptions, "environments" | "templateDirectory"> = {},
): ParameterDefinition[] {
  checkOptions(options);
  const { environments = [], templateDirectory } = options;
  const models = [...environments, template].map(modelOf);
  const reporter = new Reporter();
  const defaults = bindParameters(models, { templateDirectory, allowsMissing: true }, reporter);
  const merged = new Map<string, ParameterDefinition>();
  for (const { name, place, definition } of models.flatMap(({ parameters }) => parameters)) {
    if (!definition) continue;
    const earlier = merged.get(name);
    const whole = earlier ? mergeDefinitions(earlier, definition) : definition;
    merged.set(name, whole);
    if (!allowsNothing(whole)) continue;
    const message = `No value of ${name} meets the constraints of all the templates. Loosen them.`;
    reporter.error("conflicting-parameter", message, place, undefined, name);
  }
  // A default path that cannot be used is no contradiction, since a value can replace it.
  const conflicts = reporter.errors.filter(({ code }) => code !== "invalid-value");
  if (conflicts.length) throw new TemplateError(conflicts);
  return [...merged.values()].map((definition) => {
    const joined = holdsPaths(definition.type) && defaults.get(definition.name);
    if (!joined) return definition;
    return {
      ...definition,
      default: toParameterValue(joined, definition.type),
      defaultText: toText(joined),
    };
  });
}

/**
 * What is wrong with the value of one field, or nothing. It needs no template and no other value,
 * so it is cheap enough for every key that is typed. An undefined value stands for the default.
 */
export function checkParameterValue(
  definition: ParameterDefinition,
  value: ParameterInput | undefined,
): Diagnostic[] {
  requireArgument(
    Object.hasOwn(PARAMETER_TYPES, definition?.type),
    "The definition must be one of `template.parameters`, or one that mergeParameters gave.",
  );
  const { name, type } = definition;
  const reporter = new Reporter();
  const report: ReportError = (code, message, place) =>
    reporter.error(code, message, place, undefined, name);
  const nowhere = new Source("", undefined).place(0);
  if (value === undefined) {
    if (definition.default === undefined)
      report("missing-parameter", `${name} needs a value.`, nowhere);
    return reporter.errors;
  }
  const node = submittedNode(value, definition, nowhere, report);
  const read = node && readValue(node, type, report);
  if (read) checkValue(read, type, definition, report);
  return reporter.errors;
}
