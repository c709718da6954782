import { requireArgument } from "../common/diagnostics.js";
import type { Int } from "../common/numbers.js";
import type { Evaluator } from "../evaluate/evaluator.js";
import type { EnvironmentPlan } from "../evaluate/plan.js";
import type { EnvironmentAction, TaskAction } from "./action-types.js";
import { EnvironmentStack } from "./environment-stack.js";
import type { StepTasks } from "./step-tasks.js";
import { createTaskResolver, type TaskResolver } from "./task-resolver.js";
import type { SessionEnvironment, SessionResolver, Step, TaskChoice } from "./types.js";
import type { Worker } from "./worker.js";

/** Where the variables go that an action prints. */
type Audience = "environment" | "wrap hooks" | "nobody";

/** Follows one session through its environments. */
export class Session implements SessionResolver {
  readonly #stack: EnvironmentStack;
  readonly #jobEnvironments: readonly EnvironmentPlan[];
  readonly #tasksOf: (step: Step) => StepTasks;
  readonly #lists = new Map<Step | undefined, readonly SessionEnvironment[]>();
  readonly #plans = new Map<SessionEnvironment, EnvironmentPlan>();
  readonly #entered: { environment: SessionEnvironment; evaluator: Evaluator }[] = [];
  /** Kept from task to task, until the step or the environments change. */
  #prepared: { step: Step; resolver: TaskResolver } | undefined;
  #audience: Audience = "nobody";

  constructor(
    worker: Worker,
    jobEnvironments: readonly EnvironmentPlan[],
    tasksOf: (step: Step) => StepTasks,
  ) {
    this.#stack = new EnvironmentStack(worker);
    this.#jobEnvironments = jobEnvironments;
    this.#tasksOf = tasksOf;
  }

  get entered(): readonly SessionEnvironment[] {
    return this.#entered.map(({ environment }) => environment);
  }

  environmentsOf(step?: Step): readonly SessionEnvironment[] {
    const known = this.#lists.get(step);
    if (known) return known;
    const plans = step ? this.#tasksOf(step).plan.environments : this.#jobEnvironments;
    const list = plans.map((plan) => {
      const environment = { name: plan.model.name, step: step?.name };
      this.#plans.set(environment, plan);
      return environment;
    });
    this.#lists.set(step, list);
    return list;
  }

  enter(environment: SessionEnvironment): EnvironmentAction | undefined {
    const plan = this.#plans.get(environment);
    requireArgument(
      plan !== undefined,
      "The environment must come from this session's environmentsOf.",
    );
    // The environments of one list share a budget.
    const last = this.#entered.at(-1);
    const isSameList =
      last && last.environment.step === environment.step && !last.evaluator.budget.isSpent;
    const evaluator = isSameList ? last.evaluator : this.#stack.worker.evaluator();
    this.#entered.push({ environment, evaluator });
    this.#prepared = undefined;
    this.#audience = "environment";
    return this.#stack.enter(plan, environment.step, evaluator).action;
  }

  exit(): EnvironmentAction | undefined {
    this.#entered.pop();
    this.#prepared = undefined;
    return this.#resolved(this.#stack.exit());
  }

  task(step: Step, task: Int | TaskChoice): TaskAction {
    const tasks = this.#tasksOf(step);
    const key = tasks.keyOf(task);
    if (this.#prepared?.step !== step) {
      this.#prepared = {
        step,
        resolver: createTaskResolver(tasks.plan, tasks.layout, this.#stack),
      };
    }
    return this.#resolved(this.#prepared.resolver.resolve(key));
  }

  setVariable(name: string, value: string | undefined): void {
    if (this.#audience === "environment") this.#stack.set(name, value);
    else if (this.#audience === "wrap hooks") this.#stack.tellWrapHooks(name, value);
  }

  #resolved<T extends TaskAction | EnvironmentAction | undefined>(action: T): T {
    this.#audience = action?.wrapped ? "wrap hooks" : "nobody";
    return action;
  }
}
