import { ExprValue } from "@org/openjd-expr";
import { COMMAND, resolveArgument, resolveTiming, type Timing } from "../evaluate/actions.js";
import type { Evaluator } from "../evaluate/evaluator.js";
import type { EnvironmentPlan } from "../evaluate/plan.js";
import type { Scope } from "../evaluate/scope.js";
import { type WrappedActionValues, wrapHookScope } from "../evaluate/symbols.js";
import type { Action as ActionModel, WrapHook } from "../schema/model.js";
import { symbolsUsedBy } from "../schema/uses.js";
import type { EmbeddedFile, EnvironmentAction, TaskAction } from "./action-types.js";

const HOOKS: Readonly<Record<(TaskAction | EnvironmentAction)["kind"], WrapHook>> = {
  enter: "onWrapEnvEnter",
  task: "onWrapTaskRun",
  exit: "onWrapEnvExit",
};

/** An entered environment that has wrap hooks. */
export interface Wrapper {
  readonly plan: EnvironmentPlan;
  /** Its script's scope on the worker, with the names that it binds. */
  readonly scope: Scope;
  readonly files: readonly EmbeddedFile[];
}

/** The hook that runs in place of an action. `variables` are those that the hook is told of. */
export function wrap<T extends TaskAction | EnvironmentAction>(
  inner: T,
  timing: Timing,
  { plan, scope, files }: Wrapper,
  variables: ReadonlyMap<string, string>,
  evaluator: Evaluator,
): T {
  const name = HOOKS[inner.kind];
  const hook = plan.script?.actions[name] as ActionModel;
  const fields = [
    hook.command,
    ...hook.args,
    hook.timeout,
    hook.cancelationMode,
    hook.notifyPeriod,
  ];
  const listsVariables = symbolsUsedBy(fields.filter((field) => field !== undefined)).has(
    "WrappedAction.Environment",
  );
  const listed = listsVariables ? [...variables].map((entry) => entry.join("=")) : [];
  evaluator.budget.spend(listed.length, plan.model.place);

  const { command, args } = inner;
  const owner = inner.kind === "task" ? inner.step : inner.environment;
  const action: WrappedActionValues = {
    "WrappedAction.Command": new ExprValue(command),
    "WrappedAction.Args": new ExprValue(args, "list[string]"),
    "WrappedAction.Environment": new ExprValue(listed, "list[string]"),
    "WrappedAction.Timeout": new ExprValue(timing.written.timeout ?? null),
    "WrappedAction.Cancelation.Mode": new ExprValue(timing.written.mode ?? null),
    "WrappedAction.Cancelation.NotifyPeriodInSeconds": new ExprValue(timing.notifyPeriod ?? null),
  };
  const onHost = wrapHookScope(scope, name, { owner, action });
  const atCreation = wrapHookScope(plan.scope, name, { owner, action });
  const { timeout, notifyPeriod } = resolveTiming(evaluator, hook, name, atCreation);
  return {
    ...inner,
    command: evaluator.text(hook.command, onHost, COMMAND) ?? "",
    args: hook.args.flatMap((field) => resolveArgument(evaluator, field, onHost)),
    files: [...inner.files, ...files],
    timeout,
    notifyPeriod,
    wrapped: { by: plan.model.name, command, args, listsVariables },
  };
}
