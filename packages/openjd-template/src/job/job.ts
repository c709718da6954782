import type { HostPathFormat } from "@org/openjd-expr";
import { requireArgument } from "../common/diagnostics.js";
import { type EnvironmentPlan, type StepPlan, sharedPathFormat } from "../evaluate/plan.js";
import { allActions } from "./all-actions.js";
import { checkHost, formatOptionsOf } from "./host.js";
import { LoneSteps } from "./lone-steps.js";
import { Session } from "./session-resolver.js";
import { StepTasks } from "./step-tasks.js";
import type { Host, Job, Step } from "./types.js";
import { type Accounting, Worker } from "./worker.js";

export interface JobPlan extends Pick<Job, "name" | "description" | "parameters" | "extensions"> {
  readonly environments: readonly EnvironmentPlan[];
  readonly steps: readonly StepPlan[];
}

export function jobOf(plan: JobPlan, host: Host, accounting: Accounting): Job {
  const scripts = [
    ...plan.environments,
    ...plan.steps.flatMap((step) => [...step.environments, step]),
  ].map(({ script }) => script);
  const jobFormat = sharedPathFormat(plan.steps) ?? formatOptionsOf(host).pathFormat;
  const bySystem: Partial<Record<HostPathFormat, LoneSteps>> = {};
  const on = (format: HostPathFormat): LoneSteps => {
    bySystem[format] ??= new LoneSteps(
      new Worker(format, host, scripts, accounting),
      plan.environments,
    );
    return bySystem[format];
  };

  const byName = new Map<string, { step: Step; tasks: StepTasks }>();
  for (const each of plan.steps) {
    const { model, hostRequirements, pathFormat } = each;
    const tasks = new StepTasks(each);
    const step: Step = {
      name: model.name ?? "",
      description: model.description,
      dependencies: model.dependencies.map(({ text }) => text),
      hostRequirements,
      pathFormat,
      tasks: tasks.space(() => on(pathFormat).resolverOf(tasks)),
      environments: () => on(pathFormat).insideStep(tasks).environments,
    };
    byName.set(step.name, { step, tasks });
  }
  const find = (name: string | undefined): { step: Step; tasks: StepTasks } => {
    const found = byName.get(name ?? "");
    requireArgument(found !== undefined, "The step must be one of the job's `steps`.");
    return found;
  };

  const { name, description, parameters, extensions } = plan;
  const job: Job = {
    name,
    description,
    parameters,
    extensions,
    steps: [...byName.values()].map(({ step }) => step),
    environments: (pathFormat = jobFormat) => on(pathFormat).insideJob().environments,
    actions: (options = {}) => allActions(job, options),
    dependenciesOf: (step) => dependenciesOf(find(step?.name).step, (each) => find(each).step),
    session(own = {}) {
      checkHost(own);
      const { pathFormat, isFormatFixed } = formatOptionsOf(own);
      const given = Object.entries(own).filter(([, value]) => value !== undefined);
      const whole: Host = { ...host, ...Object.fromEntries(given) };
      const worker = new Worker(isFormatFixed ? pathFormat : jobFormat, whole, scripts, accounting);
      return new Session(worker, plan.environments, (step) => find(step?.name).tasks);
    },
  };
  return job;
}

/** Depth first and as listed, with its own stack, since a chain of steps can be very long. */
function dependenciesOf(last: Step, find: (name: string) => Step): Step[] {
  const done = new Set<Step>();
  const path = [{ step: last, next: 0 }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const name = top.step.dependencies[top.next++];
    if (name === undefined) {
      done.add(top.step);
      path.pop();
    } else if (!done.has(find(name))) {
      path.push({ step: find(name), next: 0 });
    }
  }
  return [...done].slice(0, -1);
}
