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
