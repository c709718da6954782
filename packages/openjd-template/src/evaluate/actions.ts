// The fields of a script, with the same targets and limits at every stage.

import { ExprType } from "@org/openjd-expr";
import type { Action, Field, Hook } from "../schema/model.js";
import { mustBeOneOf } from "../schema/reader.js";
import { ANY_CONTROL, CONTROL_BUT_LAYOUT, checkText, type TextRule } from "../schema/text-rules.js";
import { isWrapHook } from "../schema/wrap-hooks.js";
import type { Evaluator } from "./evaluator.js";
import { integerRule, numberOf } from "./numeric-fields.js";
import type { Scope } from "./scope.js";

export interface Timing {
  readonly timeout: number | undefined;
  readonly notifyPeriod: number | undefined;
  /** What the template itself says, which is all that a wrap hook is told. */
  readonly written: { readonly timeout: number | undefined; readonly mode: string | undefined };
}

export const COMMAND: TextRule = { controls: ANY_CONTROL };
export const VARIABLE: TextRule = { canBeEmpty: true, maxLength: 2048 };
const ARGUMENT: TextRule = { canBeEmpty: true, controls: CONTROL_BUT_LAYOUT };
const ARGUMENT_TARGET = new ExprType("string? | list[string]");
const MODE_TARGET = new ExprType("string?");
const MODES = ["TERMINATE", "NOTIFY_THEN_TERMINATE"];
const TIMEOUT = integerRule("int?", 1);
const NOTIFY_PERIOD = integerRule("int?", 1, 600);

export function resolveArgument(evaluator: Evaluator, field: Field, scope: Scope): string[] {
  const texts = evaluator.texts(field, scope, ARGUMENT_TARGET) ?? [];
  for (const text of texts) checkArgument(evaluator, text, field);
  return texts;
}

export function checkArgument(evaluator: Evaluator, text: string, { node }: Field): string {
  checkText(text, node, ARGUMENT, evaluator.report);
  return text;
}

/** Settles an action's timeout and cancelation, with their defaults. */
export function resolveTiming(
  evaluator: Evaluator,
  action: Action,
  hook: Hook,
  scope: Scope,
): Timing {
  const { cancelationMode: field } = action;
  const timeout = numberOf(evaluator, action.timeout, scope, TIMEOUT);
  const period = numberOf(evaluator, action.notifyPeriod, scope, NOTIFY_PERIOD);
  const mode = field && evaluator.texts(field, scope, MODE_TARGET)?.[0];
  if (field && mode !== undefined && !MODES.includes(mode)) {
    evaluator.report(
      "invalid-value",
      mustBeOneOf({ ...field.node, value: mode, text: mode }, MODES),
      field.node,
    );
  }
  if (isWrapHook(hook) && field?.node.text.includes("{{") && mode === "TERMINATE" && period) {
    const message =
      "The mode comes to TERMINATE, which takes no notify period. Let the period be null then.";
    evaluator.report("invalid-value", message, field.node);
  }
  const written = { timeout: timeout ? Number(timeout) : undefined, mode };
  const isExit = hook === "onExit" || hook === "onWrapEnvExit";
  const usualPeriod = hook === "onRun" ? 120 : 30;
  return {
    timeout: written.timeout ?? (isExit ? 300 : undefined),
    notifyPeriod: mode === "NOTIFY_THEN_TERMINATE" ? Number(period ?? usualPeriod) : undefined,
    written,
  };
}
