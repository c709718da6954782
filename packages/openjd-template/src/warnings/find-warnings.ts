import type { Reporter } from "../common/diagnostics.js";
import type { Observer } from "../evaluate/evaluator.js";
import { expressionsOf } from "../schema/fields.js";
import type { Expression, Field, Script, StepModel, TemplateModel } from "../schema/model.js";
import { fieldsOf } from "../schema/uses.js";
import { FreeText } from "./free-text.js";
import { PortabilityCheck } from "./portability.js";
import { type Shell, shellFieldsOf } from "./shell-scripts.js";
import { warnOfUnquotedText } from "./unquoted-text.js";
import { WindowsPathCheck } from "./windows-paths.js";

/** Watches the first stage for the warnings that need symbols and types. All need EXPR. */
export function findWarnings(model: TemplateModel, reporter: Reporter): Observer {
  if (!model.extensions.has("EXPR")) return {};
  const freeText = new FreeText(model);
  const portability = new PortabilityCheck(reporter);
  const shells = new Map<Field, Shell>();
  const steps = new Map<Expression, StepModel>();
  const addScript = (script: Script | undefined): void => {
    for (const [field, shell] of script ? shellFieldsOf(script) : []) shells.set(field, shell);
  };
  for (const { script } of [
    ...model.environments,
    ...model.steps.flatMap((step) => [step, ...step.environments]),
  ]) {
    addScript(script);
  }
  for (const step of model.steps) {
    for (const expression of fieldsOf(step.script).flatMap(expressionsOf))
      steps.set(expression, step);
  }
  return {
    field: (field) => portability.checkBraces(field),
    value(expression, value, scope, target) {
      freeText.note(expression, value, scope, steps.get(expression));
      portability.check(expression, scope, target);
    },
    end() {
      for (const [field, shell] of shells) warnOfUnquotedText(field, shell, freeText, reporter);
    },
  };
}

/** Watches the second stage for the warnings that need the parameters' values. */
export function findJobWarnings(reporter: Reporter): Observer {
  if (!reporter.wants("windows-path")) return {};
  const windowsPaths = new WindowsPathCheck(reporter);
  return { value: (expression, value, scope) => windowsPaths.check(expression, value, scope) };
}
