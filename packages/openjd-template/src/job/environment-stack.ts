import { errorAt } from "../common/diagnostics.js";
import { type Timing, VARIABLE } from "../evaluate/actions.js";
import type { Evaluator } from "../evaluate/evaluator.js";
import type { EnvironmentPlan } from "../evaluate/plan.js";
import { defineFiles } from "../evaluate/symbols.js";
import type { Script } from "../schema/model.js";
import { fieldsOf, symbolsUsedBy } from "../schema/uses.js";
import type { Action, EmbeddedFile, EnvironmentAction, TaskAction } from "./action-types.js";
import { PreparedScript } from "./prepared-script.js";
import type { Worker } from "./worker.js";
import { type Wrapper, wrap } from "./wrapper.js";

const RULES_FILE = "Session.PathMappingRulesFile";
const WORKING_DIRECTORY = "OPENJD_SESSION_WORKING_DIR";
export const BYTES_PER_VARIABLE = 64;

/** What a script's actions get from the environments round them. */
export interface Surroundings {
  readonly variables: Pick<Action, "env" | "unset">;
  readonly extraFiles: readonly EmbeddedFile[];
}

/** One entered environment. */
interface Frame {
  readonly plan: EnvironmentPlan;
  readonly step: string | undefined;
  readonly evaluator: Evaluator;
  readonly outer: Frame | undefined;
  /** What each variable that it changes was before, to be put back on leaving. */
  readonly replaced: Map<string, string | null | undefined>;
  /** Whether a variable holds the path of the rules file, which any action may then read. */
  readonly exposesRules: boolean;
  /** What wraps the actions that come after its entry. */
  wrapper: Wrapper | undefined;
  script?: { readonly prepared: PreparedScript; readonly files: readonly EmbeddedFile[] };
  surroundings?: Surroundings | undefined;
}

/** The environments that a session has entered, and what they do to the actions inside them. */
export class EnvironmentStack {
  /** Null stands for one that has been unset. */
  #variables = new Map<string, string | null>();
  /** What wrap hooks are told of. As in the Python reference, it outlives an environment. */
  #listed = new Map<string, string>();
  #top: Frame | undefined;

  constructor(readonly worker: Worker) {}

  get variableCount(): number {
    return this.#variables.size;
  }

  get isWrapping(): boolean {
    return this.#top?.wrapper !== undefined;
  }

  /** A stack that starts as this one is, and that enters and leaves without changing it. */
  fork(): EnvironmentStack {
    const copy = new EnvironmentStack(this.worker);
    copy.#variables = new Map(this.#variables);
    copy.#listed = new Map(this.#listed);
    copy.#top = this.#top;
    return copy;
  }

  /** The environment is on the stack afterwards even if this throws. */
  enter(
    plan: EnvironmentPlan,
    step: string | undefined,
    evaluator: Evaluator,
  ): { variables: Record<string, string>; action: EnvironmentAction | undefined } {
    const { model, script } = plan;
    const { worker } = this;
    const outer = this.#top;
    const exposesRules =
      outer?.exposesRules || symbolsUsedBy(model.variables.values()).has(RULES_FILE);
    const frame: Frame = {
      plan,
      step,
      evaluator,
      outer,
      replaced: new Map(),
      exposesRules,
      wrapper: outer?.wrapper,
    };
    this.#top = frame;

    const host = worker.contextFor(plan.scope, evaluator.budget);
    const scope = plan.scope.inner("an environment's `variables`", host);
    defineFiles(
      scope,
      script,
      script?.files.map((file) => worker.pathOf(file)),
    );
    const own = [...model.variables].map(
      ([name, field]) => [name, evaluator.text(field, scope, VARIABLE) ?? ""] as const,
    );
    for (const [name, value] of own) this.set(name, value);

    if (script) {
      evaluator.budget.keep(this.#variables.size * BYTES_PER_VARIABLE, model.place);
      const inScript = scope.inner("an environment's script");
      const prepared = new PreparedScript(script, inScript, evaluator, worker);
      const files = prepared.files([])();
      frame.script = { prepared, files };
      if (script.actions.onWrapTaskRun) frame.wrapper = { plan, scope: inScript, files };
    }
    return { variables: Object.fromEntries(own), action: this.#actionOf(frame, "enter") };
  }

  /** The environment is off the stack afterwards even if this throws. */
  exit(): EnvironmentAction | undefined {
    const frame = this.#top;
    if (!frame) return undefined;
    try {
      return this.#actionOf(frame, "exit");
    } finally {
      for (const [name, before] of frame.replaced) {
        if (before === undefined) this.#variables.delete(name);
        else this.#variables.set(name, before);
      }
      this.#top = frame.outer;
    }
  }

  /** Sets or unsets a variable until the innermost environment is left. */
  set(name: string, value: string | undefined): void {
    const frame = this.#top;
    if (!frame) return;
    if (!frame.replaced.has(name)) frame.replaced.set(name, this.#variables.get(name));
    frame.surroundings = undefined;
    this.#variables.set(name, value ?? null);
    this.tellWrapHooks(name, value);
  }

  tellWrapHooks(name: string, value: string | undefined): void {
    if (value === undefined) this.#listed.delete(name);
    else this.#listed.set(name, value);
  }

  /** For a script that runs inside all the entered environments. */
  surroundingsOf(script: Script): Surroundings {
    const { worker } = this;
    const fields = [...fieldsOf(script), ...fieldsOf(this.#top?.wrapper?.plan.script)];
    const isNamed = fields.some(({ node }) => node.text.includes(WORKING_DIRECTORY));
    const given = isNamed ? [[WORKING_DIRECTORY, worker.workingDirectory] as const] : [];
    const entries = [...given, ...this.#variables];
    const set = entries.filter((entry): entry is [string, string] => entry[1] !== null);
    const unset = entries.filter(([, value]) => value === null).map(([name]) => name);
    // Frozen, since every task of the step shares it.
    const env = Object.freeze(Object.fromEntries(set));
    const needsRules = this.#top?.exposesRules || symbolsUsedBy(fields).has(RULES_FILE);
    return {
      variables: unset.length ? { env, unset } : { env },
      extraFiles: needsRules ? [worker.rulesFile] : [],
    };
  }

  /** What runs for a task: the wrap hook of an entered environment, or else the task itself. */
  wrapTask(task: TaskAction, timing: Timing, evaluator: Evaluator): TaskAction {
    const wrapper = this.#top?.wrapper;
    return wrapper ? wrap(task, timing, wrapper, this.#listed, evaluator) : task;
  }

  #actionOf(frame: Frame, kind: EnvironmentAction["kind"]): EnvironmentAction | undefined {
    const { plan, step, evaluator, script } = frame;
    const hook = kind === "enter" ? "onEnter" : "onExit";
    const model = plan.script?.actions[hook];
    if (!model || !script) return undefined;
    if (evaluator.budget.isSpent) {
      const message = "This cannot be resolved, since the environments have used up their budget.";
      throw errorAt("operation-limit", message, plan.model.place);
    }
    const { prepared, files } = script;
    frame.surroundings ??= this.surroundingsOf(prepared.script);
    const timing = plan.timings[hook] as Timing;
    const action: EnvironmentAction = {
      kind,
      environment: plan.model.name,
      step,
      command: prepared.command(model)(),
      args: prepared.args(model)(),
      ...frame.surroundings.variables,
      files: [...files, ...frame.surroundings.extraFiles],
      timeout: timing.timeout,
      notifyPeriod: timing.notifyPeriod,
    };
    const wrapper = frame.outer?.wrapper;
    return wrapper ? wrap(action, timing, wrapper, this.#listed, evaluator) : action;
  }
}
