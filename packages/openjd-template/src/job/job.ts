import { LIMITS } from "../common/limits.js";
import { type Int, narrow } from "../common/numbers.js";
import type { EnvironmentPlan, StepPlan } from "../evaluate/plan.js";
import { layOut } from "../task-space/axes.js";
import { type Entered, enter, workerEvaluator } from "./environments.js";
import { createTaskResolver, type TaskResolver } from "./task-resolver.js";
import type {
  ActionOptions,
  Environment,
  EnvironmentAction,
  Host,
  Job,
  Step,
  TaskAction,
  TaskSpace,
} from "./types.js";
import { Worker } from "./worker.js";

export interface JobPlan extends Pick<Job, "name" | "description" | "parameters"> {
  readonly environments: readonly EnvironmentPlan[];
  readonly steps: readonly StepPlan[];
}

/** What a step keeps between its tasks. */
interface StepState {
  readonly entered: Entered;
  resolver?: TaskResolver;
}

/** Enters environments and prepares steps when they are first needed. */
class Session {
  readonly worker: Worker;
  readonly #steps = new Map<StepPlan, StepState>();
  #job: Entered | undefined;
  #bytes = 0;

  constructor(
    readonly plan: JobPlan,
    host: Host,
  ) {
    const owners = [
      ...plan.environments,
      ...plan.steps.flatMap((step) => [...step.environments, step]),
    ];
    this.worker = new Worker(
      host,
      owners.map(({ script }) => script),
    );
  }

  enterJob(): Entered {
    this.#job ??= enter(this.plan.environments, this.worker, workerEvaluator());
    return this.#job;
  }

  enterStep(step: StepPlan): StepState {
    const known = this.#steps.get(step);
    if (known) return known;
    // Each step has a budget of its own, so what they keep together needs a bound too.
    if (this.#bytes > LIMITS.memory / 10) {
      this.#steps.clear();
      this.#bytes = 0;
    }
    const evaluator = workerEvaluator();
    const state = {
      entered: enter(step.environments, this.worker, evaluator, this.enterJob(), step.model.name),
    };
    this.#bytes += LIMITS.memory - evaluator.budget.memory + 64 * state.entered.variables.size;
    this.#steps.set(step, state);
    return state;
  }

  resolverOf(step: StepPlan, create: (entered: Entered) => TaskResolver): TaskResolver {
    const state = this.enterStep(step);
    if (!state.resolver) {
      state.resolver = create(state.entered);
      this.#bytes += state.resolver.size;
    }
    return state.resolver;
  }
}

export function jobOf(plan: JobPlan, host: Host): Job {
  const session = new Session(plan, host);
  const { name, description, parameters } = plan;
  const job: Job = {
    name,
    description,
    parameters,
    steps: plan.steps.map((step) => ({
      name: step.model.name ?? "",
      description: step.model.description,
      dependencies: step.model.dependencies.map(({ text }) => text),
      hostRequirements: step.hostRequirements,
      tasks: taskSpaceOf(step, session),
      environments: () => session.enterStep(step).entered.environments,
    })),
    environments: () => session.enterJob().environments,
    actions: (options = {}) => actionsOf(job, options),
  };
  return job;
}

function taskSpaceOf(step: StepPlan, session: Session): TaskSpace {
  const { combination = [], parameters } = step.model.space;
  const layout = layOut(combination, step.axes);
  const { length } = layout;
  const create = (entered: Entered): TaskResolver =>
    createTaskResolver(step, layout, session.worker, entered);

  return {
    length,
    at(index) {
      const position = positionOf(index, length);
      return position === undefined
        ? undefined
        : session.resolverOf(step, create).resolve(position);
    },
    parametersAt(index) {
      const position = positionOf(index, length);
      if (position === undefined) return undefined;
      return Object.fromEntries(
        parameters.map(({ name }) => [name, `${layout.valueAt.get(name)?.(position)}`]),
      );
    },
    [Symbol.iterator]() {
      // A generator would take as long as a simple task does.
      const resolver = session.resolverOf(step, create);
      let index = 0;
      return {
        next: () =>
          index < length
            ? { done: false, value: resolver.resolve(index++) }
            : { done: true, value: undefined },
      };
    },
  };
}

function positionOf(index: Int, length: Int): Int | undefined {
  if (typeof index !== "bigint" && !Number.isInteger(index)) return undefined;
  if (index >= length || index < -length) return undefined;
  if (index >= 0 && Number.isSafeInteger(index)) return index;
  return narrow(BigInt(index) + (index < 0 ? BigInt(length) : 0n));
}

function* actionsOf(
  job: Job,
  { steps = job.steps, maximumTasks = Infinity }: ActionOptions,
): Generator<TaskAction | EnvironmentAction> {
  yield* entries(job.environments());
  for (const step of steps) {
    const environments = step.environments();
    yield* entries(environments);
    yield* firstTasks(step, maximumTasks);
    yield* exits(environments);
  }
  yield* exits(job.environments());
}

function* firstTasks({ tasks }: Step, count: number): Generator<TaskAction> {
  for (let index = 0; index < count && index < tasks.length; index++)
    yield tasks.at(index) as TaskAction;
}

const entries = (environments: readonly Environment[]): EnvironmentAction[] =>
  environments.flatMap(({ onEnter }) => onEnter ?? []);

const exits = (environments: readonly Environment[]): EnvironmentAction[] =>
  environments.flatMap(({ onExit }) => onExit ?? []).reverse();
