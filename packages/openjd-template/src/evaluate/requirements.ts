import { ExprType, type HostPathFormat } from "@org/openjd-expr";
import type { Place } from "../common/source.js";
import { listOf, nearest, quote } from "../common/wording.js";
import type {
  AmountModel,
  AttributeModel,
  Field,
  FieldList,
  RequirementsModel,
} from "../schema/model.js";
import { alreadyUsed } from "../schema/reader.js";
import { MAX_ATTRIBUTE_VALUES } from "../schema/requirements.js";
import { checkText, type TextRule } from "../schema/text-rules.js";
import type { Evaluator } from "./evaluator.js";
import { floatRule, itemsOf, numberOf } from "./numeric-fields.js";
import type {
  AmountRequirement,
  AttributeRequirement,
  HostRequirements,
} from "./requirement-types.js";
import type { Scope } from "./scope.js";

export const STANDARD_ATTRIBUTES = new Map([
  ["attr.worker.os.family", ["linux", "windows", "macos"]],
  ["attr.worker.cpu.arch", ["x86_64", "arm64"]],
]);
export const STANDARD_NAMES = {
  amount: ["vcpu", "memory", "gpu", "gpu.memory", "disk.scratch"].map(
    (name) => `amount.worker.${name}`,
  ),
  attr: [...STANDARD_ATTRIBUTES.keys()],
};
const RESERVED = /^(?:\w+:)?\w+\.(worker|job|step|task)(?:\.|$)/;
const MIN = floatRule("a number of at least 0", (value) => value >= 0);
const MAX = floatRule("a number above 0", (value) => value > 0);
const VALUE_TARGET = new ExprType("string? | list[string]");
const VALUE: TextRule = {
  maxLength: 100,
  form: [
    /^[A-Za-z_][\w-]*$/,
    "have only Latin letters, digits, _ and -, and start with a letter or _",
  ],
};

/** The result is whole only if every value is known. */
export function resolveRequirements(
  evaluator: Evaluator,
  { amounts, attributes }: RequirementsModel,
  scope: Scope,
): HostRequirements {
  const resolver = new RequirementResolver(evaluator, scope);
  return {
    amounts: amounts.map((amount) => resolver.amount(amount)),
    attributes: attributes.map((attribute) => resolver.attribute(attribute)),
  };
}

/** The format of paths on every worker that meets the requirements, if they all have the same. */
export function requiredPathFormat({ attributes }: HostRequirements): HostPathFormat | undefined {
  const system = attributes.find(({ name }) => name.toLowerCase() === "attr.worker.os.family");
  const families = system?.allOf ?? system?.anyOf ?? [];
  const isWindows = (family: string): boolean => family.toLowerCase() === "windows";
  if (!families.length) return undefined;
  if (families.every(isWindows)) return "WINDOWS";
  return families.some(isWindows) ? undefined : "POSIX";
}

class RequirementResolver {
  readonly #names = new Map<string, Place>();

  constructor(
    readonly evaluator: Evaluator,
    readonly scope: Scope,
  ) {}

  amount(model: AmountModel): AmountRequirement {
    const { evaluator, scope } = this;
    const name = this.#name(model.name, "amount");
    const min = numberOf(evaluator, model.min, scope, MIN);
    const max = numberOf(evaluator, model.max, scope, MAX);
    const bound = (model.max ?? model.min)?.node;
    if (bound && min === null && max === null && model.name) {
      evaluator.report(
        "invalid-value",
        "An amount needs a `min` or a `max` that is not null.",
        bound,
      );
    } else if (bound && min && max && min > max) {
      evaluator.report(
        "invalid-value",
        `\`max\` is ${max}, which is below the \`min\` of ${min}.`,
        bound,
      );
    }
    return { name, min: min ?? undefined, max: max ?? undefined };
  }

  attribute(model: AttributeModel): AttributeRequirement {
    const name = this.#name(model.name, "attr");
    const choices = STANDARD_ATTRIBUTES.get(name.toLowerCase());
    const anyOf = this.#values(model.anyOf, choices);
    const allOf = this.#values(model.allOf, choices);
    if (choices && model.allOf && allOf && allOf.length > 1) {
      const message = `A worker has only one ${name}, so \`allOf\` cannot list several. Use \`anyOf\`.`;
      this.evaluator.report("invalid-value", message, model.allOf.place);
    }
    return { name, anyOf, allOf };
  }

  #name(field: Field | undefined, kind: keyof typeof STANDARD_NAMES): string {
    const standard = STANDARD_NAMES[kind];
    const form = [
      new RegExp(`^(?:[a-z_]\\w*:)?${kind}(?:\\.[a-z_]\\w*)+$`, "i"),
      `be a dotted name such as ${standard[0]} or studio:${kind}.licence`,
    ] as const;
    const name = this.evaluator.text(field, this.scope, { maxLength: 100, form });
    if (!field || name === undefined) return "";
    const key = name.toLowerCase();
    const reserved = !standard.includes(key) && RESERVED.exec(key)?.[1];
    if (reserved) {
      const meant = nearest(key, standard);
      const advice = meant
        ? `Did you mean ${meant}?`
        : `Use ${listOf(standard, "or")}, or a name such as ${kind}.custom.licence.`;
      const message = `${name} is not a standard capability, and names under ${kind}.${reserved} are reserved. ${advice}`;
      this.evaluator.report("invalid-value", message, field.node);
    }
    const first = this.#names.get(key);
    if (first) this.evaluator.report("duplicate-name", alreadyUsed(name, first), field.node);
    else this.#names.set(key, field.node);
    return name;
  }

  #values(
    list: FieldList | undefined,
    choices: readonly string[] | undefined,
  ): string[] | undefined {
    const { evaluator, scope } = this;
    const read = (text: string, { node }: Field): string | undefined => {
      if (!choices) return checkText(text, node, VALUE, evaluator.report) ? text : undefined;
      if (choices.includes(text.toLowerCase())) return text;
      const message = `${node.label} must be ${listOf(choices, "or")}, not ${quote(text)}.`;
      return void evaluator.report("invalid-value", message, node);
    };
    const textsOf = (field: Field): string[] | undefined =>
      evaluator.texts(field, scope, VALUE_TARGET);
    return list && itemsOf(evaluator, list, MAX_ATTRIBUTE_VALUES, textsOf, read);
  }
}
