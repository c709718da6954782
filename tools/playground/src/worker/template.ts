// What the Template tab asks. Every answer is plain data, which can be posted to the page.
import {
  type Bundle,
  checkBundle,
  type Diagnostic,
  type Environment,
  type Job,
  type ParameterDefinition,
  type ParameterValue,
  type Step,
  summarizeJob,
  type TaskAction,
  TemplateError,
} from "@org/openjd-template";
import {
  type Completions,
  type Hover,
  TemplateDocument,
  ValuesDocument,
} from "@org/openjd-template/editor";
import { indexesFrom } from "../template/paging.js";
import type { Role } from "../template/project.js";
import type { Settings } from "../ui/settings.js";

export interface Input extends Settings {
  readonly bundle: Bundle;
}

export interface Form {
  readonly diagnostics: readonly Diagnostic[];
  /** With the bundle's values as their defaults. Undefined while errors keep them unknown. */
  readonly parameters: readonly ParameterDefinition[] | undefined;
}

/** Which step's tasks are in view, and from which index. */
export interface Position {
  readonly stepName: string | undefined;
  readonly first: bigint;
}

/** Something that was resolved, or the errors that resolving it gave. */
export type Attempt<T> = { readonly value: T } | { readonly errors: readonly Diagnostic[] };

export interface TaskPreview {
  readonly index: bigint;
  readonly parameters: Readonly<Record<string, string>>;
  readonly action: Attempt<TaskAction | undefined>;
}

export interface StepPreview
  extends Pick<Step, "name" | "description" | "dependencies" | "hostRequirements" | "pathFormat"> {
  readonly taskCount: number | bigint;
  readonly environments: Attempt<readonly Environment[]>;
  readonly tasks: readonly TaskPreview[];
}

export interface JobPreview {
  readonly name: string;
  readonly steps: readonly Pick<StepPreview, "name" | "taskCount">[];
  /** The step in view, with one page of its tasks. */
  readonly step: StepPreview;
}

export interface Preview {
  readonly diagnostics: readonly Diagnostic[];
  readonly job: JobPreview | undefined;
}

type Values = Readonly<Record<string, ParameterValue | undefined>>;

/** Keeps the last result, since turning a page asks about the same text again. */
function remembering<Args extends unknown[], Result>(
  work: (...args: Args) => Result,
): (...args: Args) => Result {
  let last: { key: string; result: Result } | undefined;
  return (...args) => {
    const key = JSON.stringify(args);
    if (last?.key !== key) last = { key, result: work(...args) };
    return last.result;
  };
}

function check({ bundle, dialect, pathFormat }: Input, parameters?: Values) {
  return checkBundle(bundle, {
    dialect,
    host: { pathFormat },
    parameters,
    allowsEnvironment: true,
  });
}

export const readForm = remembering((input: Input): Form => {
  const { diagnostics, template, ok } = check(input);
  const hasValues = template?.kind === "job" && input.bundle.parameterValues;
  // The form would show the template's defaults while the job took the file's values.
  if (hasValues && !ok) return { diagnostics, parameters: undefined };
  const stored = hasValues ? storedValues(input) : undefined;
  const parameters = template?.parameters.map((definition) => ({
    ...definition,
    default: stored?.get(definition.name) ?? definition.default,
  }));
  return { diagnostics, parameters };
});

function storedValues({
  bundle,
  dialect,
  pathFormat,
}: Input): Map<string, ParameterValue | undefined> {
  const { parameters } = summarizeJob(bundle, { dialect, host: { pathFormat } });
  const stored = parameters.filter(({ source }) => source?.kind === "values-file");
  return new Map(stored.map(({ name, value }) => [name, value]));
}

const checkWithValues = remembering(check);

export function previewJob(input: Input, values: Values, { stepName, first }: Position): Preview {
  const { diagnostics, job } = checkWithValues(input, values);
  const step = job?.steps.find(({ name }) => name === stepName) ?? job?.steps[0];
  if (!job || !step) return { diagnostics, job: undefined };
  const steps = job.steps.map(({ name, tasks }) => ({ name, taskCount: tasks.length }));
  return { diagnostics, job: { name: job.name, steps, step: previewStep(job, step, first) } };
}

function previewStep(job: Job, step: Step, first: bigint): StepPreview {
  const { name, description, dependencies, hostRequirements, pathFormat, tasks } = step;
  return {
    name,
    description,
    dependencies,
    hostRequirements,
    pathFormat,
    taskCount: tasks.length,
    environments: attempt(() => [...job.environments(), ...step.environments()]),
    tasks: indexesFrom(first, BigInt(tasks.length)).map((index) => ({
      index,
      parameters: tasks.parametersAt(index) ?? {},
      action: attempt(() => tasks.at(index)),
    })),
  };
}

function attempt<T>(resolve: () => T): Attempt<T> {
  try {
    return { value: resolve() };
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    return { errors: error.diagnostics };
  }
}

function documentOf(
  { bundle, dialect }: Input,
  role: Role,
): TemplateDocument | ValuesDocument | undefined {
  const template = new TemplateDocument(bundle.template.text, { dialect });
  if (role === "template") return template;
  const values = role === "parameterValues" ? bundle.parameterValues : undefined;
  return values && new ValuesDocument(values.text, template);
}

export function completeInFile(input: Input, role: Role, offset: number): Completions | undefined {
  return documentOf(input, role)?.complete(offset);
}

export function hoverInFile(input: Input, role: Role, offset: number): Hover | undefined {
  return documentOf(input, role)?.hover(offset);
}
