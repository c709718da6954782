// One walk over a template serves the first two stages. With its parameters unresolved it is the
// check; with their values it also settles all that does not depend on the worker.
import { ExprValue, type HostPathFormat } from "@org/openjd-expr";
import type { Value } from "../parameters/values.js";
import type { EnvironmentModel, Hook, Script, StepModel, TemplateModel } from "../schema/model.js";
import { BUNDLE } from "../schema/reader.js";
import { ANY_CONTROL, lengthRule } from "../schema/text-rules.js";
import { type Axis, checkZips } from "../task-space/axes.js";
import { COMMAND, resolveArgument, resolveTiming, type Timing, VARIABLE } from "./actions.js";
import type { Evaluator } from "./evaluator.js";
import { resolveRange } from "./ranges.js";
import type { HostRequirements } from "./requirement-types.js";
import { resolveRequirements } from "./requirements.js";
import type { HostContext, Scope } from "./scope.js";
import {
  defineFiles,
  isSymbolName,
  knownOrNot,
  parameterScope,
  TASK_SYMBOL_TYPES,
  unknownHost,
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
  readonly pathFormat: HostPathFormat;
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
  const planner = new Planner(evaluator, unknownHost(model, options.pathFormat), isCreating);
  return {
    name,
    environments: model.environments.map((environment) => planner.environment(environment, scope)),
    steps: model.steps.map((step) => planner.step(step, scope)),
  };
}

class Planner {
  constructor(
    readonly evaluator: Evaluator,
    readonly host: HostContext,
    readonly isCreating: boolean,
  ) {}

  step(model: StepModel, job: Scope): StepPlan {
    const { evaluator } = this;
    const bound = job.inner("a step's `let`");
    if (bound.hasExpr)
      bound.define("Step.Name", knownOrNot(this.isCreating ? model.name : undefined));
    evaluator.bindAll(model.bindings, bound);
    const scope = bound.inner("a field that is settled when the job is created");
    const task = scope.inner("a step's script", this.host);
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
      hostRequirements: resolveRequirements(evaluator, model.requirements, scope),
      environments: model.environments.map((environment) => this.environment(environment, scope)),
      ...this.#script(model.script, scope, task),
    };
  }

  environment(model: EnvironmentModel, scope: Scope): EnvironmentPlan {
    const variables = scope.inner("an environment's `variables`", this.host);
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
    for (const [hook, action] of Object.entries(script?.actions ?? {})) {
      evaluator.text(action.command, onHost, COMMAND);
      for (const field of action.args) resolveArgument(evaluator, field, onHost);
      timings[hook as Hook] = resolveTiming(evaluator, action, hook as Hook, scope);
    }
    return { script, scope, timings };
  }
}
