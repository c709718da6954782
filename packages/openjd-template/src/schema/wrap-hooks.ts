// The rules of the WRAP_ACTIONS extension that need no evaluation.
import type { ReportError } from "../common/diagnostics.js";
import { listOf, quote } from "../common/wording.js";
import type { Node } from "../document/nodes.js";
import type { EnvironmentModel, Hook, StepModel, WrapHook } from "./model.js";
import type { Reader, Values } from "./reader.js";

export const WRAP = "WRAP_ACTIONS";
export const WRAP_HOOKS = ["onWrapEnvEnter", "onWrapTaskRun", "onWrapEnvExit"] as const;

export function isWrapHook(hook: Hook): hook is WrapHook {
  return hook.startsWith("onWrap");
}

/** Checks that `actions` has all three hooks or none, and the extension for them. */
export function checkWrapHooks(reader: Reader, actions: Node, hooks: Values<Hook>): void {
  const first = WRAP_HOOKS.find((hook) => hooks[hook]);
  if (!first || actions.kind !== "map") return;
  const place = actions.entries.get(first)?.key ?? actions;
  reader.needs(WRAP, `\`${first}\``, place);
  const missing = WRAP_HOOKS.filter((hook) => !hooks[hook]).map((hook) => `\`${hook}\``);
  if (!missing.length) return;
  const message = `An environment has all three wrap hooks or none. Add ${listOf(missing, "and")}.`;
  reader.error("missing-key", message, place);
}

/** Reports each wrapping environment that would be entered while another one is. */
export function checkWrappers(
  jobEnvironments: readonly EnvironmentModel[],
  steps: readonly StepModel[],
  report: ReportError,
): void {
  const wraps = ({ script }: EnvironmentModel): boolean => Boolean(script?.actions.onWrapTaskRun);
  const refuseAllButFirst = ([first, ...others]: readonly EnvironmentModel[]): void => {
    for (const { name, place } of others) {
      const message = `${quote(name)} has wrap hooks, but it is entered inside ${quote(first?.name ?? "")}, which has them too. A session can have only one such environment at a time.`;
      report("two-wrappers", message, place);
    }
  };
  const outer = jobEnvironments.filter(wraps);
  refuseAllButFirst(outer);
  for (const step of steps) {
    refuseAllButFirst([...outer.slice(0, 1), ...step.environments.filter(wraps)]);
  }
}
