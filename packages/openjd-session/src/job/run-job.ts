import type { Job } from "@org/openjd-template";
import { secondsSince } from "../action/timer.js";
import type { ActionResult } from "../events.js";
import { requireJob } from "../session/arguments.js";
import { LocalSession } from "../session/local-session.js";
import { planRun, type StepPlan } from "./plan.js";
import type { RunOptions, RunResult, StepResult } from "./types.js";

/**
 * Runs a job on this machine, in one session and one action at a time. This runs the template's
 * code with the rights of the current user.
 *
 * An action that fails is part of the result. The promise is rejected only if the options are
 * wrong, no working directory can be made, or `onEvent` throws.
 */
export async function runJob(job: Job, options: RunOptions = {}): Promise<RunResult> {
  requireJob(job);
  const start = performance.now();
  const plans = planRun(job, options);
  const session = new LocalSession(job, options);
  const run = new Run(session, plans, options.keepGoing ?? false);
  let wasCanceled: boolean;
  try {
    for (const plan of plans) await run.takeStep(plan);
  } finally {
    ({ wasCanceled } = await session.close());
  }
  const redact = (text: string): string => session.secrets.hide(text);
  // A secret may have been declared after the failure whose message holds it.
  const failures = [...run.failedTasks, ...session.failures].map((failure) => ({
    ...failure,
    action: session.reporter.shown(failure.action),
    message: failure.message && redact(failure.message),
  }));
  const outcome = failures.length > 0 ? "failed" : "succeeded";
  return {
    outcome: wasCanceled ? "canceled" : outcome,
    tasksSucceeded: run.tasksSucceeded,
    failures,
    steps: [...run.outcomes].map(([name, outcome]) => ({ name: redact(name), outcome })),
    duration: secondsSince(start),
    workingDirectory: session.workingDirectory,
    redact,
  };
}

/** Goes through the steps, and decides after each failure what may still run. */
class Run {
  readonly outcomes = new Map<string, StepResult["outcome"]>();
  readonly failedTasks: ActionResult[] = [];
  tasksSucceeded = 0;
  readonly #session: LocalSession;
  readonly #keepsGoing: boolean;
  #done = 0;
  #total: number;

  constructor(session: LocalSession, plans: readonly StepPlan[], keepsGoing: boolean) {
    this.#session = session;
    this.#keepsGoing = keepsGoing;
    this.#total = plans.reduce((sum, { weight }) => sum + weight, 0);
  }

  async takeStep(plan: StepPlan): Promise<void> {
    const { step } = plan;
    const doneBefore = this.#done;
    const isBlocked = step.dependencies.some(
      (name) => (this.outcomes.get(name) ?? "succeeded") !== "succeeded",
    );
    this.outcomes.set(step.name, isBlocked ? "skipped" : await this.#runTasks(plan));
    // What the step did not run is no longer part of the whole.
    this.#total -= plan.weight - (this.#done - doneBefore);
  }

  get #mayGoOn(): boolean {
    return this.#session.isUsable && (this.#keepsGoing || this.failedTasks.length === 0);
  }

  async #runTasks({ step, tasks }: StepPlan): Promise<StepResult["outcome"]> {
    const session = this.#session;
    const failedBefore = this.failedTasks.length;
    for (const task of tasks) {
      if (this.#mayGoOn) await session.moveTo(step);
      if (!this.#mayGoOn) return "unfinished";
      const [done, total, next] = [this.#done, this.#total, task.weight];
      await session.reporter.emit({ type: "job-progress", done, total, next });
      const result = await session.runTask(step, task);
      this.#done += task.weight;
      if (result.outcome === "succeeded") {
        this.tasksSucceeded++;
        task.onSuccess?.(result.duration);
      } else {
        this.failedTasks.push(result);
      }
    }
    return this.failedTasks.length > failedBefore ? "failed" : "succeeded";
  }
}
