import { suggestName } from "@org/openjd-expr";
import { InputError } from "../io/exit.js";

/** The step that `--step` names. */
export function findStep<Step extends { readonly name: string }>(
  { steps }: { readonly steps: readonly Step[] },
  name: string,
): Step {
  const step = steps.find((each) => each.name === name);
  if (step) return step;
  const names = steps.map((each) => each.name);
  const meant = suggestName(name, names);
  const advice = meant
    ? `Did you mean ${JSON.stringify(meant)}?`
    : `Its steps are ${names.slice(0, 20).join(", ")}${names.length > 20 ? ", …" : "."}`;
  throw new InputError(`the job has no step ${JSON.stringify(name)}. ${advice}`);
}
