import { join } from "node:path";
import {
  type Action,
  type Job,
  type SessionEnvironment,
  type SessionResolver,
  type Step,
  type TaskChoice,
  TemplateError,
} from "@org/openjd-template";
import { ActionRunner } from "../action/action-runner.js";
import { Reporter } from "../action/reporter.js";
import { CANCELED } from "../action/supervisor.js";
import { createWorkingDirectory, type WorkingDirectory } from "../directory/working-directory.js";
import { describeSystemError } from "../errors.js";
import type { ActionLabel, ActionResult } from "../events.js";
import { Secrets } from "../output/secrets.js";
import { requireNode } from "./arguments.js";
import type { SessionOptions } from "./types.js";

/** A task, with the parameters that its events show. */
export interface Task {
  readonly key: number | bigint | TaskChoice;
  readonly parameters: Readonly<Record<string, string>>;
}

/** Takes a resolver through its environments and runs what it gives. One call at a time. */
export class LocalSession {
  readonly workingDirectory: string;
  readonly secrets = new Secrets();
  readonly reporter: Reporter;
  /** The entries and exits that have failed. */
  readonly failures: ActionResult[] = [];
  readonly #options: SessionOptions;
  readonly #directory: WorkingDirectory;
  readonly #resolver: SessionResolver;
  readonly #runner: ActionRunner;
  #state: "open" | "canceled" | "ended" = "open";
  #step: Step | undefined;

  constructor(job: Job, options: SessionOptions) {
    requireNode();
    this.#directory = createWorkingDirectory(options.workingDirectory);
    const workingDirectory = this.#directory.path;
    this.workingDirectory = workingDirectory;
    this.#options = options;
    this.reporter = new Reporter(options.onEvent, this.secrets, this.#cancel);
    this.#runner = new ActionRunner({
      workingDirectory,
      variables: { ...(options.env ?? process.env) },
      reporter: this.reporter,
      context: {
        secrets: this.secrets,
        setsRedactedVariables: job.extensions.includes("REDACTED_ENV_VARS"),
        hidesOutput: false,
        hasLostASecret: false,
        setVariable: (name, value) => this.#resolver.setVariable(name, value),
      },
    });
    try {
      this.#resolver = job.session({
        pathFormat: process.platform === "win32" ? "WINDOWS" : "POSIX",
        workingDirectory,
        filesDirectory: join(workingDirectory, "embedded_files"),
        ...(options.pathMappingRules && { pathMappingRules: options.pathMappingRules }),
      });
      options.signal?.addEventListener("abort", this.#cancel);
      options.killSignal?.addEventListener("abort", this.#end);
    } catch (error) {
      this.#directory.remove();
      throw error;
    }
    void this.reporter.emit({ type: "session-start", workingDirectory });
    if (options.signal?.aborted) this.#cancel();
    if (options.killSignal?.aborted) this.#end();
  }

  /** Whether a signal, or a listener that threw, has stopped it. Ask before closing it. */
  get isCanceled(): boolean {
    return this.#state !== "open";
  }

  /** Whether it may still enter environments and run tasks. */
  get isUsable(): boolean {
    return !this.isCanceled && this.failures.length === 0;
  }

  /** Exits and enters what it must, to be in the job's environments and those of this step. */
  async moveTo(step: Step): Promise<void> {
    if (step === this.#step) return;
    if (this.#step) await this.#exitWhile((environment) => environment.step !== undefined);
    else await this.#enterAll(this.#resolver.environmentsOf());
    this.#step = step;
    await this.#enterAll(this.#resolver.environmentsOf(step));
  }

  /** Runs a task of the step that the session has moved to. */
  async runTask(step: Step, task: Task, signal?: AbortSignal): Promise<ActionResult> {
    const label = { kind: "task", step: step.name, parameters: task.parameters } as const;
    if (this.isCanceled || signal?.aborted) {
      return { action: this.reporter.shown(label), ...CANCELED, exitCode: undefined, duration: 0 };
    }
    const cancel = (): void => this.#runner.cancel();
    signal?.addEventListener("abort", cancel);
    try {
      const action = resolved(() => this.#resolver.task(step, task.key));
      return await this.#runner.run(label, action);
    } finally {
      signal?.removeEventListener("abort", cancel);
    }
  }

  /** Tells whether it was canceled, as late as during its last exit. */
  async close(): Promise<{ wasCanceled: boolean }> {
    let wasCanceled: boolean;
    try {
      await this.#exitWhile(() => true);
      wasCanceled = this.isCanceled;
    } finally {
      this.#end();
    }
    if (this.reporter.failure) throw this.reporter.failure.error;
    return { wasCanceled };
  }

  async #enterAll(environments: readonly SessionEnvironment[]): Promise<void> {
    for (const environment of environments) {
      if (!this.isUsable) return;
      await this.#runHook("enter", environment, () => this.#resolver.enter(environment));
    }
  }

  async #exitWhile(shouldExit: (innermost: SessionEnvironment) => boolean): Promise<void> {
    for (const environment of this.#resolver.entered.toReversed()) {
      if (this.#state === "ended" || !shouldExit(environment)) return;
      await this.#runHook("exit", environment, () => this.#resolver.exit());
    }
  }

  async #runHook(
    kind: "enter" | "exit",
    { name, step }: SessionEnvironment,
    resolve: () => Action | undefined,
  ): Promise<void> {
    const action = resolved(resolve);
    if (!action) return;
    const label: ActionLabel = { kind, environment: name, step };
    const result = await this.#runner.run(label, action);
    if (result.outcome !== "succeeded") this.failures.push(result);
  }

  readonly #cancel = (): void => {
    if (this.#state !== "open") return;
    this.#state = "canceled";
    this.#runner.cancel();
  };

  readonly #end = (): void => {
    if (this.#state === "ended") return;
    this.#state = "ended";
    const { signal, killSignal, preserve } = this.#options;
    signal?.removeEventListener("abort", this.#cancel);
    killSignal?.removeEventListener("abort", this.#end);
    this.#runner.close();
    try {
      if (!preserve) this.#directory.remove();
    } catch (error) {
      const reason = describeSystemError(error);
      this.reporter.notice(`${this.workingDirectory} could not be removed: ${reason}.`);
    }
  };
}

/** An expression that fails is the failure of its action, not of the session. */
function resolved<T>(resolve: () => T): T | TemplateError {
  try {
    return resolve();
  } catch (error) {
    if (error instanceof TemplateError) return error;
    throw error;
  }
}
