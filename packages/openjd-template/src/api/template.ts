import { invalidArgument } from "../common/diagnostics.js";
import type { ParameterDefinition } from "../parameters/definition.js";
import type { TemplateModel } from "../schema/model.js";

/** A template that `checkTemplate` found no errors in. It can make any number of jobs. */
export class Template {
  /** A job template makes jobs; an environment template is attached to them. */
  readonly kind: "job" | "environment";
  /** The job's name as it is written, or the environment's. */
  readonly name: string;
  /** A job template's text for people. */
  readonly description: string | undefined;
  /** The extensions that it lists. */
  readonly extensions: readonly string[];
  /** Its parameters, in the order in which they are written. */
  readonly parameters: readonly ParameterDefinition[];
  /** @internal */
  readonly model: TemplateModel;

  private constructor(model: TemplateModel) {
    this.kind = model.kind;
    this.name = model.name?.node.text ?? model.environments[0]?.name ?? "";
    this.description = model.description;
    this.extensions = [...model.extensions];
    this.parameters = model.parameters.flatMap(({ definition }) => definition ?? []);
    // Hidden, so that logging a template shows what it offers.
    this.model = model;
    Object.defineProperty(this, "model", { enumerable: false });
  }

  /** @internal */
  static of(model: TemplateModel): Template {
    return new Template(model);
  }
}

/** Whether a value is a `Template` of this copy of the package or of any other. */
export function isTemplate(value: unknown): value is Template {
  return typeof value === "object" && value !== null && "model" in value && "kind" in value;
}

export function modelOf(template: Template): TemplateModel {
  if (template instanceof Template) return template.model;
  throw invalidArgument(
    isTemplate(template)
      ? "This template was checked by another installed copy of @org/openjd-template. Check its text with this copy, or install only one version."
      : "A template must be one that checkTemplate gave.",
  );
}
