// One walk over a template serves the first two stages. With its parameters unresolved it is the
// check; with their values it also settles all that does not depend on the worker.

import { ExprValue, type HostPathFormat } from "@org/openjd-expr";
import type { Value } from "../parameters/values.js";
import type {
  Action,
  EnvironmentModel,
  Hook,
  Script,
  StepModel,
  TemplateModel,
} from "../schema/model.js";
import { BUNDLE } from "../schema/reader.js";
import { ANY_CONTROL, lengthRule } from "../schema/text-rules.js";
import { isWrapHook } from "../schema/wrap-hooks.js";
import { type Axis, checkZips } from "../task-space/axes.js";
import { COMMAND, resolveArgument, resolveTiming, type Timing, VARIABLE } from "./actions.js";
import type { Evaluator } from "./evaluator.js";
import { resolveRange } from "./ranges.js";
import type { HostRequirements } from "./requirement-types.js";
import { requiredPathFormat, resolveRequirements } from "./requirements.js";
import type { HostContext, Scope } from "./scope.js";
import {
  defineFiles,
  isSymbolName,
  knownOrNot,
  parameterScope,
  TASK_SYMBOL_TYPES,
  unknownHost,
  wrapHookScope,
} from "./symbols.js";

export interface ScriptPlan {
  readonly script: Script | undefined;
  /** What was known when the job was created. */
  readonly scope: Scope;
  readonly timings: Partial<Record<Hook, Timing>>;
}

export interface EnvironmentPlan extends ScriptPlan {
  readonly model: EnvironmentModel;
}

export interface StepPlan extends ScriptPlan {
  readonly model: StepModel;
  readonly environments: readonly EnvironmentPlan[];
  readonly hostRequirements: HostRequirements;
  /** Of the worker that will run it. */
  readonly pathFormat: HostPathFormat;
  /** The ranges that are known, by parameter. */
  readonly axes: ReadonlyMap<string, Axis>;
}

export interface Plan {
  readonly name: string | undefined;
  readonly environments: readonly EnvironmentPlan[];
  readonly steps: readonly StepPlan[];
}

export interface PlanOptions {
  readonly values?: ReadonlyMap<string, Value>;
  /** For the steps whose requirements leave it open, or with `isFormatFixed` for all. */
  readonly pathFormat: HostPathFormat;
  readonly isFormatFixed?: boolean | undefined;
  /** For an environment template: the name of the job that it is attached to. */
  readonly jobName?: string | undefined;
}

export function planTemplate(
  evaluator: Evaluator,
  model: TemplateModel,
  options: PlanOptions,
): Plan {
  const parameters = parameterScope(model, options.values);
  const nameRule = { ...lengthRule(model.extensions.has(BUNDLE), 128, 512), controls: ANY_CONTROL };
  const name = model.name ? evaluator.text(model.name, parameters, nameRule) : options.jobName;
  const scope = parameters.inner("a job environment's timeouts");
  // The specification keeps both names unresolved in the check, even where they are plain text.
  const isCreating = options.values !== undefined;
  if (scope.hasExpr) scope.define("Job.Name", knownOrNot(isCreating ? name : undefined));
  const planner = new Planner(evaluator, model, options);
  const steps = model.steps.map((step) => planner.step(step, scope));
  const host = planner.hostFor(sharedPathFormat(steps) ?? options.pathFormat);
  const environments = model.environments.map((each) => planner.environment(each, scope, host));
  return { name, environments, steps };
}

/** The path format of the steps, if they all have the same. */
export function sharedPathFormat(steps: readonly StepPlan[]): HostPathFormat | undefined {
  const first = steps[0]?.pathFormat;
  return steps.every(({ pathFormat }) => pathFormat === first) ? first : undefined;
}

class Planner {
  readonly #hosts: Partial<Record<HostPathFormat, HostContext>> = {};

  constructor(
    readonly evaluator: Evaluator,
    readonly template: TemplateModel,
    readonly options: PlanOptions,
  ) {}

  hostFor(pathFormat: HostPathFormat): HostContext {
    this.#hosts[pathFormat] ??= unknownHost(this.template, pathFormat);
    return this.#hosts[pathFormat];
  }

  step(model: StepModel, job: Scope): StepPlan {
    const { evaluator, options } = this;
    const bound = job.inner("a step's `let`");
    if (bound.hasExpr)
      bound.define("Step.Name", knownOrNot(options.values ? model.name : undefined));
    evaluator.bindAll(model.bindings, bound);
    const scope = bound.inner("a field that is settled when the job is created");
    const hostRequirements = resolveRequirements(evaluator, model.requirements, scope);
    const required = options.isFormatFixed ? undefined : requiredPathFormat(hostRequirements);
    const pathFormat = required ?? options.pathFormat;
    const host = this.hostFor(pathFormat);
    const task = scope.inner("a step's script", host);
    const axes = new Map<string, Axis>();
    for (const parameter of model.space.parameters) {
      const { name, type } = parameter;
      const axis = resolveRange(evaluator, parameter, scope);
      if (axis) axes.set(name, axis);
      if (!isSymbolName(name)) continue;
      const symbol = type && !task.get(`Task.Param.${name}`) ? TASK_SYMBOL_TYPES[type] : "any";
      task.define(`Task.Param.${name}`, ExprValue.unresolved(symbol));
      task.define(
        `Task.RawParam.${name}`,
        ExprValue.unresolved(symbol === "path" ? "string" : symbol),
      );
    }
    checkZips(model.space.combination ?? [], axes, evaluator.report);
    defineFiles(task, model.script);
    return {
      model,
      axes,
      hostRequirements,
      pathFormat,
      environments: model.environments.map((environment) =>
        this.environment(environment, scope, host),
      ),
      ...this.#script(model.script, scope, task),
    };
  }

  environment(model: EnvironmentModel, scope: Scope, host: HostContext): EnvironmentPlan {
    const variables = scope.inner("an environment's `variables`", host);
    defineFiles(variables, model.script);
    for (const field of model.variables.values()) this.evaluator.text(field, variables, VARIABLE);
    return {
      model,
      ...this.#script(model.script, scope, variables.inner("an environment's script")),
    };
  }

  /** What the worker resolves is evaluated here only for its errors. */
  #script(script: Script | undefined, scope: Scope, onHost: Scope): ScriptPlan {
    const { evaluator } = this;
    const timings: ScriptPlan["timings"] = {};
    evaluator.bindAll(script?.bindings ?? [], onHost);
    for (const file of script?.files ?? []) evaluator.text(file.data, onHost);
    for (const [hook, action] of Object.entries(script?.actions ?? {}) as [Hook, Action][]) {
      const forHook = (outer: Scope): Scope =>
        isWrapHook(hook) ? wrapHookScope(outer, hook) : outer;
      const own = forHook(onHost);
      evaluator.text(action.command, own, COMMAND);
      for (const field of action.args) resolveArgument(evaluator, field, own);
      timings[hook] = resolveTiming(evaluator, action, hook, forHook(scope));
    }
    return { script, scope, timings };
  }
}
