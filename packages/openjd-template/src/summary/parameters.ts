import type { JobOptions } from "../api/options.js";
import type { ParameterDefinition } from "../parameters/definition.js";
import { toParameterValue, type Value } from "../parameters/values.js";
import type { TemplateModel } from "../schema/model.js";
import type { ParameterSummary, ValueSource } from "./types.js";

/** A parameter of the job template or of an attached environment. */
export interface JobParameter {
  readonly definition: ParameterDefinition;
  readonly summary: ParameterSummary;
}

export function summarizeParameters(
  template: TemplateModel,
  values: ReadonlyMap<string, Value>,
  { environments = [], parameters = {} }: JobOptions,
): JobParameter[] {
  const attached = environments.map(({ model }) => model);
  const definitions = new Map<string, ParameterDefinition>();
  for (const { name, definition } of [...attached, template].flatMap((each) => each.parameters)) {
    if (definition) definitions.set(name, { ...definitions.get(name), ...definition });
  }
  const given = new Map(Object.entries(parameters));

  const sourceOf = (name: string, { node }: Value): ValueSource => {
    if (given.get(name) !== undefined) return { kind: "given" };
    const owner = [template, ...attached].find(({ place }) => place.source === node.source);
    const defaultKind = owner === template ? "default" : "environment-default";
    const { source, start } = node;
    const { line } = source.locate(start);
    return { kind: owner ? defaultKind : "values-file", fileName: source.fileName, line };
  };

  return [...definitions.values()].map((definition) => {
    const { name, type, description } = definition;
    const value = values.get(name);
    const summary = {
      name,
      type,
      description,
      value: value && toParameterValue(value, type),
      source: value && sourceOf(name, value),
    };
    return { definition, summary };
  });
}
