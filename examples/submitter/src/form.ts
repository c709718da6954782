import { checkParameterValue, mergeParameters, type Template } from "@org/openjd-template";

/** One field of the form, as a page would draw it. */
export interface Field {
  readonly name: string;
  readonly label: string;
  readonly text: string;
  readonly problem: string | undefined;
}

/** The fields of the job and of the queue's environments, with what has been typed into them. */
export function fieldsOf(
  template: Template,
  environments: readonly Template[],
  typed: ReadonlyMap<string, string>,
): Field[] {
  return mergeParameters(template, { environments }).map((definition) => {
    const { name, userInterface, defaultText = "" } = definition;
    const text = typed.get(name) ?? defaultText;
    const [problem] = checkParameterValue(definition, text);
    return { name, label: userInterface.label, text, problem: problem?.message };
  });
}
