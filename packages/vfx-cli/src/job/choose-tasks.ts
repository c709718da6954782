import { suggestName } from "@org/openjd-expr";
import {
  type ActionOptions,
  type Job,
  parseTasks,
  type Step,
  type TaskChoice,
} from "@org/openjd-template";
import { InputError, UsageError } from "../io/exit.js";
import type { SessionFlags } from "./flags.js";
import type { Inputs } from "./inputs.js";

export interface Choice extends ActionOptions {
  readonly steps: readonly Step[];
}

/** The steps and tasks that the flags ask for. Throws if the job has no such step or task. */
export async function chooseTasks(job: Job, flags: SessionFlags, inputs: Inputs): Promise<Choice> {
  const step = flags.step === undefined ? undefined : findStep(job, flags.step);
  const steps = step ? [step] : job.steps;
  const tasks = await readTasks(flags, inputs);
  if (tasks && steps.length > 1) {
    const flag = flags.taskParam ? "--task-param" : "--tasks";
    throw new UsageError(`${flag} needs --step, because this job has several steps.`);
  }
  // This fails before anything is shown or run.
  if (tasks) steps[0]?.tasks.select(tasks);
  return {
    steps,
    tasks,
    maximumTasks: flags.maximumTasks,
    runDependencies: step && flags.runDependencies,
  };
}

async function readTasks(flags: SessionFlags, inputs: Inputs): Promise<TaskChoice[] | undefined> {
  if (flags.taskParam) return [parseTaskParameters(flags.taskParam)];
  if (flags.tasks === undefined) return undefined;
  const { text, fileName } = await inputs.readDocument("--tasks", flags.tasks);
  const tasks = parseTasks(text, fileName);
  if (!tasks.length) throw new InputError("--tasks lists no task. Leave it out to take them all.");
  return tasks;
}

function parseTaskParameters(given: readonly string[]): TaskChoice {
  const values = new Map<string, string>();
  for (const argument of given) {
    const [, name, value = ""] = /^([^=]+)=(.*)$/s.exec(argument) ?? [];
    if (!name) {
      throw new UsageError(`--task-param takes NAME=VALUE, not ${JSON.stringify(argument)}.`);
    }
    if (values.has(name)) {
      throw new UsageError(`--task-param gives ${name} twice. For several tasks, use --tasks.`);
    }
    values.set(name, value);
  }
  return Object.fromEntries(values);
}

/** The step that `--step` names. */
export function findStep<Named extends { readonly name: string }>(
  { steps }: { readonly steps: readonly Named[] },
  name: string,
): Named {
  const step = steps.find((each) => each.name === name);
  if (step) return step;
  const names = steps.map((each) => each.name);
  const meant = suggestName(name, names);
  const advice = meant
    ? `Did you mean ${JSON.stringify(meant)}?`
    : `Its steps are ${names.slice(0, 20).join(", ")}${names.length > 20 ? ", …" : "."}`;
  throw new InputError(`the job has no step ${JSON.stringify(name)}. ${advice}`);
}
