// Some faults show only on a worker, where paths and task parameters have values.
import { type Diagnostic, type Reporter, TemplateError } from "../common/diagnostics.js";
import { LIMITS } from "../common/limits.js";
import type { Int } from "../common/numbers.js";
import type { Place } from "../common/source.js";
import { quote } from "../common/wording.js";
import type { Budget, BudgetLimits } from "../evaluate/budget.js";
import { type JobPlan, jobOf } from "./job.js";
import type { Host, Step } from "./types.js";

const TASKS_PER_STEP = 20;

/**
 * Resolves each step's environments and some of its tasks. A fault that all of them meet is an
 * error, and one that only some meet is a warning. The trial as a whole has one budget.
 */
export function tryTasks(
  plan: JobPlan,
  host: Host,
  limits: BudgetLimits | undefined,
  reporter: Reporter,
): void {
  const meter = new Meter();
  const job = jobOf(plan, host, { limits, onBudget: (budget) => meter.watch(budget) });
  for (const [index, step] of job.steps.entries()) {
    const { tried, faults, isWhole } = tryStep(step, meter);
    const [first] = faults;
    if (first) reporter.add(faults.length === tried ? first : asWarning(first));
    if (isWhole) continue;
    const message = `Resolving tasks took so much work that the check stopped at the step ${quote(step.name)}. Preview the job to see the rest.`;
    reporter.warn("untried-tasks", message, plan.steps[index]?.model.place as Place);
    return;
  }
}

function tryStep(
  step: Step,
  meter: Meter,
): { tried: number; faults: Diagnostic[]; isWhole: boolean } {
  const faults: Diagnostic[] = [];
  let tried = 0;
  meter.startStep();
  for (const index of spreadOver(step.tasks.length)) {
    if (meter.isSpent) return { tried, faults, isWhole: false };
    tried++;
    try {
      const task = step.tasks.at(index);
      // Each step gets a copy of the job's variables.
      if (tried === 1) meter.add(Object.keys(task?.env ?? {}).length);
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      faults.push(...error.diagnostics);
    }
  }
  return { tried, faults, isWhole: true };
}

/** Indexes at even distances, with the first and the last among them. */
function spreadOver(length: Int): bigint[] {
  const count = length < TASKS_PER_STEP ? Number(length) : TASKS_PER_STEP;
  const gaps = BigInt(Math.max(count - 1, 1));
  return Array.from({ length: count }, (_, nth) => ((BigInt(length) - 1n) * BigInt(nth)) / gaps);
}

function asWarning(fault: Diagnostic): Diagnostic {
  const message = `Some tasks will fail: ${fault.message}`;
  return { ...fault, severity: "warning", code: "failing-task", message };
}

/** Adds up the work of the budgets that tasks and environments get. */
class Meter {
  #earlier = 0;
  #budgets: Budget[] = [];

  get isSpent(): boolean {
    return this.#total() > LIMITS.operations;
  }

  watch(budget: Budget): void {
    this.#budgets.push(budget);
  }

  add(operations: number): void {
    this.#earlier += operations;
  }

  /** The budgets of earlier steps will do no more work. */
  startStep(): void {
    this.#earlier = this.#total();
    this.#budgets = [];
  }

  #total(): number {
    const workOf = ({ isSpent, work }: Budget): number => (isSpent ? Infinity : work);
    return this.#budgets.reduce((sum, budget) => sum + workOf(budget), this.#earlier);
  }
}
