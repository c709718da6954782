// A summary for programs. It has the keys of `openjd summary`, and more in the same style.
import type {
  EnvironmentSummary,
  JobPath,
  JobSummary,
  ParameterSummary,
  ParameterValue,
  StepSummary,
} from "@org/openjd-template";
import type { FoundInput } from "@org/openjd-template/fs";
import type { Result } from "./result.js";

export function jobResult(job: JobSummary, inputs: readonly FoundInput[]): Result {
  const { name, description, environments, steps, paths } = job;
  return {
    status: "success",
    message: `Summary for '${name}'`,
    name,
    description,
    parameter_definitions: job.parameters.map(parameterFields),
    total_steps: steps.length,
    total_tasks: countField(job.valueCount),
    total_chunks: countField(job.taskCount),
    total_environments: steps.reduce(
      (sum, step) => sum + step.environments.length,
      environments.length,
    ),
    root_environments: environmentFields(environments, "root"),
    steps: steps.map((step) => ({ name: step.name, ...stepFields(step) })),
    settings: job.settings,
    inputs: inputs.map((input) => ({ ...pathFields(input), status: input.status })),
    outputs: paths.outputs.map(pathFields),
    referenced_paths: paths.referenced.map(pathFields),
    paths_wait_for: paths.waitsFor,
  };
}

export function stepResult(job: JobSummary, step: StepSummary): Result {
  return {
    status: "success",
    message: `Summary for Step '${step.name}' in Job '${job.name}'`,
    job_name: job.name,
    step_name: step.name,
    total_parameters: step.parameters.length,
    total_environments: step.environments.length,
    ...stepFields(step),
  };
}

function stepFields(step: StepSummary): object {
  return {
    description: step.description,
    parameter_definitions: step.parameters.map(({ name, type }) => ({ name, type })),
    total_tasks: countField(step.valueCount),
    total_chunks: countField(step.taskCount),
    waits_for: step.waitsFor,
    environments: environmentFields(step.environments, step.name),
    dependencies: step.dependencies.map((name) => ({ step_name: name })),
  };
}

function parameterFields({ name, description, type, value, source }: ParameterSummary): object {
  return {
    name,
    description,
    type,
    value: value === undefined ? null : valueField(value),
    source: source?.kind ?? null,
    ...(source && "line" in source && { file: source.fileName, line: source.line }),
  };
}

/** A number is text, as the references give it, which also keeps 64-bit integers exact. */
function valueField(value: ParameterValue): unknown {
  if (Array.isArray(value)) return value.map(valueField);
  return typeof value === "boolean" ? value : String(value);
}

/** Past 2^53 a count is text, since most readers of JSON would round it. */
function countField(count: number | bigint | undefined): number | string | null {
  return typeof count === "bigint" ? String(count) : (count ?? null);
}

function environmentFields(environments: readonly EnvironmentSummary[], parent: string): object[] {
  return environments.map((environment) => ({ ...environment, parent }));
}

function pathFields({ path, objectType, parameters }: JobPath): object {
  return { path, object_type: objectType, parameters };
}
