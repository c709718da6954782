import type { Reporter } from "../common/diagnostics.js";
import type { Observer } from "../evaluate/evaluator.js";
import { expressionsOf } from "../schema/fields.js";
import type { Expression, Field, Script, StepModel, TemplateModel } from "../schema/model.js";
import { fieldsOf } from "../schema/uses.js";
import { warnOfSelfReferences, warnOfShellSyntax } from "./no-shell.js";
import { warnOfPlaceholders } from "./placeholders.js";
import { PortabilityCheck } from "./portability.js";
import { checkQuoting, type ReadField } from "./quoting/check-quoting.js";
import { Contents } from "./quoting/contents.js";
import { languagesIn } from "./quoting/languages.js";
import { warnOfUnreplacedBraces } from "./unreplaced-braces.js";
import { WindowsPathCheck } from "./windows-paths.js";

/** A script, and the step that it belongs to unless it is a job environment's. */
interface OwnedScript {
  readonly script: Script;
  readonly step: StepModel | undefined;
}

/** Warns of what the text alone shows, and watches the first stage for what needs symbols and types. */
export function findWarnings(model: TemplateModel, reporter: Reporter): Observer {
  const scripts = scriptsOf(model);
  for (const { script } of scripts) {
    for (const action of Object.values(script.actions)) warnOfShellSyntax(action, reporter);
  }
  for (const environment of [model, ...model.steps].flatMap((owner) => owner.environments)) {
    warnOfSelfReferences(environment, reporter);
  }
  warnOfUnreplacedBraces(model, reporter);

  const readFields = scripts.flatMap(readFieldsOf);
  const code = new Set<Field | undefined>([
    ...readFields.map(({ field }) => field),
    ...scripts.flatMap(({ script }) => script.files.map(({ data }) => data)),
  ]);
  const steps = new Map<Expression, StepModel>();
  for (const step of model.steps) {
    for (const expression of fieldsOf(step.script).flatMap(expressionsOf))
      steps.set(expression, step);
  }
  const contents = new Contents(model);
  const wantsPortability =
    reporter.wants("dialect-difference") || reporter.wants("reference-difference");
  const portability =
    model.extensions.has("EXPR") && wantsPortability ? new PortabilityCheck(reporter) : undefined;
  return {
    field(field, scope) {
      portability?.checkBraces(field);
      warnOfPlaceholders(field, scope, code.has(field), reporter);
    },
    value(expression, value, scope, target) {
      if (readFields.length) contents.note(expression, value, scope, steps.get(expression));
      portability?.check(expression, scope, target);
    },
    end() {
      for (const each of readFields) checkQuoting(each, contents, reporter);
    },
  };
}

function scriptsOf({ environments, steps }: TemplateModel): OwnedScript[] {
  const all = [
    ...environments.map(({ script }) => ({ script, step: undefined })),
    ...steps.flatMap((step) =>
      [...step.environments, step].map(({ script }) => ({ script, step })),
    ),
  ];
  return all.flatMap(({ script, step }) => (script ? { script, step } : []));
}

function readFieldsOf({ script, step }: OwnedScript): ReadField[] {
  const family = step?.requirements.attributes.find(
    ({ name }) => name?.node.text.toLowerCase() === "attr.worker.os.family",
  );
  const systems = (family?.anyOf ?? family?.allOf)?.items;
  const mayBeWindows = systems?.some(({ node }) => /windows|\{\{/i.test(node.text)) ?? true;
  return [...languagesIn(script)].map(([field, language]) => ({ field, language, mayBeWindows }));
}

/** Watches the second stage for the warnings that need the parameters' values. */
export function findJobWarnings(reporter: Reporter): Observer {
  if (!reporter.wants("windows-path")) return {};
  const windowsPaths = new WindowsPathCheck(reporter);
  return { value: (expression, value, scope) => windowsPaths.check(expression, value, scope) };
}
