import { LIMITS } from "../common/limits.js";
import type { EnvironmentPlan } from "../evaluate/plan.js";
import type { Environment } from "./action-types.js";
import { BYTES_PER_VARIABLE, EnvironmentStack } from "./environment-stack.js";
import type { StepTasks } from "./step-tasks.js";
import { createTaskResolver, type TaskResolver } from "./task-resolver.js";
import type { Worker } from "./worker.js";

/** A list of environments, and the session once it is inside them. */
interface Inside {
  readonly environments: readonly Environment[];
  readonly stack: EnvironmentStack;
  resolver?: TaskResolver;
}

/** Resolves each step as a session would that runs it alone, when the step is first asked for. */
export class LoneSteps {
  readonly #steps = new Map<StepTasks, Inside>();
  #job: Inside | undefined;
  #bytes = 0;

  constructor(
    readonly worker: Worker,
    readonly jobEnvironments: readonly EnvironmentPlan[],
  ) {}

  insideJob(): Inside {
    this.#job ??= this.#enter(new EnvironmentStack(this.worker), this.jobEnvironments, undefined);
    return this.#job;
  }

  insideStep(step: StepTasks): Inside {
    const known = this.#steps.get(step);
    if (known) return known;
    // Each step has a budget of its own, so what they keep together needs a bound too.
    if (this.#bytes > LIMITS.memory / 10) {
      this.#steps.clear();
      this.#bytes = 0;
    }
    const { environments, model } = step.plan;
    const inside = this.#enter(this.insideJob().stack.fork(), environments, model.name);
    this.#steps.set(step, inside);
    return inside;
  }

  resolverOf(step: StepTasks): TaskResolver {
    const inside = this.insideStep(step);
    if (!inside.resolver) {
      inside.resolver = createTaskResolver(step.plan, step.layout, inside.stack);
      this.#bytes += inside.resolver.size;
    }
    return inside.resolver;
  }

  #enter(
    stack: EnvironmentStack,
    plans: readonly EnvironmentPlan[],
    step: string | undefined,
  ): Inside {
    const evaluator = this.worker.evaluator();
    const entries = plans.map((plan) => ({
      name: plan.model.name,
      ...stack.enter(plan, step, evaluator),
    }));
    const leaving = plans.length ? stack.fork() : stack;
    const exits = plans.map(() => leaving.exit()).reverse();
    const environments = entries.map(({ name, variables, action }, index) => {
      return { name, variables, onEnter: action, onExit: exits[index] };
    });
    this.#bytes += evaluator.budget.keptBytes + 2 * BYTES_PER_VARIABLE * stack.variableCount;
    return { environments, stack };
  }
}
