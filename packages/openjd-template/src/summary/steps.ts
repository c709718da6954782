import { narrow } from "../common/numbers.js";
import type { StepPlan } from "../evaluate/plan.js";
import type { EnvironmentModel, Field, TaskParameter, TemplateModel } from "../schema/model.js";
import { symbolsUsedBy } from "../schema/uses.js";
import { countValues, layOut } from "../task-space/axes.js";
import type { EnvironmentSummary, StepSummary } from "./types.js";

/** `missing` has the names of the job parameters that have no value. */
export function summarizeStep(
  plan: StepPlan,
  template: TemplateModel,
  missing: ReadonlySet<string>,
): StepSummary {
  const { model, axes } = plan;
  const { parameters, combination = [] } = model.space;
  const unknown = parameters.filter(({ name }) => !axes.has(name));
  const needed = parametersBehind(unknown.flatMap(fieldsOfRange), plan, template);
  return {
    name: model.name ?? "",
    description: model.description,
    dependencies: model.dependencies.map(({ text }) => text),
    environments: model.environments.map(summarizeEnvironment),
    parameters: parameters.map(({ name, type = "" }) => ({
      name,
      type,
      valueCount: axes.get(name)?.values.length,
    })),
    taskCount: unknown.length ? undefined : layOut(combination, axes).length,
    valueCount: unknown.length ? undefined : countValues(combination, axes),
    waitsFor: [...missing].filter((name) => needed.has(name)),
  };
}

export function summarizeEnvironment({ name, description }: EnvironmentModel): EnvironmentSummary {
  return { name, description };
}

export function sumOf(counts: readonly StepSummary["taskCount"][]): StepSummary["taskCount"] {
  let sum = 0n;
  for (const count of counts) {
    if (count === undefined) return undefined;
    sum += BigInt(count);
  }
  return narrow(sum);
}

function fieldsOfRange({ range, chunking }: TaskParameter): Field[] {
  const items = range && "items" in range ? range.items : [range];
  return [...items, chunking?.size].filter((field) => field !== undefined);
}

/** The job parameters that fields read, directly or through bound names and the job's name. */
function parametersBehind(
  fields: readonly Field[],
  { model }: StepPlan,
  template: TemplateModel,
): Set<string> {
  const bound = new Map(model.bindings.map(({ name, field }) => [name, field]));
  const names = new Set<string>();
  // A set's iterator also visits what is added on the way.
  const reached = new Set(fields);
  for (const field of reached) {
    for (const symbol of symbolsUsedBy([field])) {
      const [head = "", name = ""] = symbol.split(".");
      if (head === "Param" || head === "RawParam") names.add(name);
      const behind = symbol === "Job.Name" ? template.name : bound.get(head);
      if (behind) reached.add(behind);
    }
  }
  return names;
}
