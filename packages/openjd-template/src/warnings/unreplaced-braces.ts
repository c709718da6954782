import type { Reporter } from "../common/diagnostics.js";
import type { Place } from "../common/source.js";
import type { TemplateModel } from "../schema/model.js";

const PLACEHOLDER = /\{\{\s{0,4}(?:Param|RawParam|Task|Env|Session|Job|Step)\./;

/** Warns of `{{ }}` in the fields that are no format strings, where it stays as it is written. */
export function warnOfUnreplacedBraces(model: TemplateModel, reporter: Reporter): void {
  const check = (place: Place | undefined, what: string, advice: string): void => {
    if (!place || !PLACEHOLDER.test(place.source.text.slice(place.start, place.end))) return;
    reporter.warn("plain-text", `{{ }} is not replaced in ${what}. ${advice}`, place);
  };
  for (const parameter of model.parameters) {
    const advice = "Leave the default empty, and work the value out where it is used.";
    check(parameter.default?.node, "a parameter's default", advice);
  }
  for (const { place } of [model, ...model.steps].flatMap((owner) => owner.environments)) {
    check(place, "an environment's name", "Give it a plain name.");
  }
  const owners = [
    ...model.environments,
    ...model.steps.flatMap((step) => [...step.environments, step]),
  ];
  for (const { filenameNode } of owners.flatMap(({ script }) => script?.files ?? [])) {
    check(filenameNode, "a `filename`", "Give it a plain name, or have the script copy the file.");
  }
}
