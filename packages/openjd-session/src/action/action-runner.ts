import { type Action, TemplateError } from "@org/openjd-template";
import { writeFileIn } from "../directory/write-file.js";
import { SessionError } from "../errors.js";
import type { ActionLabel, ActionResult } from "../events.js";
import type { OutputContext } from "../output/action-output.js";
import { PipeReader } from "../pipe/pipe-reader.js";
import { Pipes } from "../pipe/pipes.js";
import type { ProcessTree } from "../process/process-tree.js";
import { type StartedProcess, startProcess } from "../process/start.js";
import { mergeVariables, type Variables } from "../process/variables.js";
import type { Reporter } from "./reporter.js";
import { CANCELED, type Ending, Supervisor } from "./supervisor.js";
import { secondsSince } from "./timer.js";

export interface Surroundings {
  readonly workingDirectory: string;
  /** The runner's variables, which those of the environments are laid over. */
  readonly variables: Variables;
  readonly context: OutputContext;
  readonly reporter: Reporter;
}

/** Runs the actions of one session, one at a time. */
export class ActionRunner {
  readonly #surroundings: Surroundings;
  readonly #pipes = new Pipes();
  #supervisor: Supervisor | undefined;
  /** A cancel that came while the action was being started. */
  #request: "cancel" | "kill" | undefined;
  /** What failed actions have left running. The exits may yet want to stop it in their own way. */
  readonly #leftovers: ProcessTree[] = [];
  #merged: { readonly from: Action; readonly variables: Variables } | undefined;

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
  }

  /** Runs an action, or reports the error that kept it from being resolved. */
  async run(label: ActionLabel, action: Action | TemplateError): Promise<ActionResult> {
    const { reporter, context } = this.#surroundings;
    this.#request = undefined;
    await reporter.emit({ type: "action-start", action: reporter.shown(label) });
    const start = performance.now();
    const { outcome, exitCode, message } =
      action instanceof TemplateError ? unresolved(action) : await this.#execute(action);
    const result = {
      action: reporter.shown(label),
      outcome,
      exitCode,
      message: message && context.secrets.hide(message),
      duration: secondsSince(start),
    };
    await reporter.emit({ type: "action-end", result });
    return result;
  }

  /** Cancels the current action by its mode. */
  cancel(): void {
    this.#request ??= "cancel";
    this.#supervisor?.cancel();
  }

  /** Kills the current action and what failed ones have left, and removes the pipes. */
  close(): void {
    this.#request = "kill";
    this.#supervisor?.kill();
    for (const tree of this.#leftovers.splice(0)) tree.kill();
    this.#pipes.close();
  }

  async #execute(action: Action): Promise<Ending> {
    const { workingDirectory, context, reporter } = this.#surroundings;
    if (this.#request) return { ...CANCELED, exitCode: undefined };
    let started: { child: StartedProcess; pipe: PipeReader };
    try {
      started = await this.#start(action);
    } catch (error) {
      if (!(error instanceof SessionError)) throw error;
      return { outcome: "failed", exitCode: undefined, message: error.message };
    }
    const { child } = started;
    const supervisor = new Supervisor({ ...started, action, workingDirectory, context, reporter });
    this.#supervisor = supervisor;
    if (this.#request === "cancel") supervisor.cancel();
    if (this.#request === "kill") supervisor.kill();
    void reporter.emit({ type: "process-start", pid: child.id });
    const ending = await supervisor.wait();
    this.#supervisor = undefined;
    if (ending.outcome !== "succeeded" && child.tree.remember()) this.#leftovers.push(child.tree);
    return ending;
  }

  async #start(action: Action): Promise<{ child: StartedProcess; pipe: PipeReader }> {
    const directory = this.#surroundings.workingDirectory;
    for (const file of action.files) writeFileIn(directory, file);
    const { command, args } = action;
    const launch = { command, args, directory, variables: this.#variablesOf(action) };
    const pipe = await this.#pipes.take();
    try {
      return { child: await startProcess(launch, pipe), pipe: new PipeReader(pipe) };
    } catch (error) {
      if (!pipe.isFree) pipe.close();
      throw error;
    }
  }

  /** The tasks of a step share their variables, which are merged once for them all. */
  #variablesOf(action: Action): Variables {
    const { env, unset } = action;
    if (this.#merged?.from.env !== env || this.#merged.from.unset !== unset) {
      const { variables, workingDirectory } = this.#surroundings;
      const own = { OPENJD_SESSION_WORKING_DIR: workingDirectory };
      const removed = Object.fromEntries((unset ?? []).map((name) => [name, undefined]));
      this.#merged = { from: action, variables: mergeVariables([variables, own, removed, env]) };
    }
    return this.#merged.variables;
  }
}

function unresolved({ diagnostics: [first], message }: TemplateError): Ending {
  const place = first ? `${first.fileName ?? "template"}:${first.line}:${first.column}: ` : "";
  return { outcome: "failed", exitCode: undefined, message: place + message };
}
