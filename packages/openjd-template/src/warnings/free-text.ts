import type { ExprNode, ExprValue, NameNode } from "@org/openjd-expr";
import type { Scope } from "../evaluate/scope.js";
import type { ParameterDefinition } from "../parameters/definition.js";
import { expressionsOf } from "../schema/fields.js";
import type { Expression, Field, StepModel, TemplateModel } from "../schema/model.js";

/** Functions whose result is quoted already, or is not made of their arguments' characters. */
const HARMLESS =
  /^(?:repr_\w+|len|int|float|bool|range_expr|count|r?find|r?index|is\w+|(?:starts|ends)with|fail)$/;
const PLAIN_WORD = /^[\w@+=:,./-]+$/;

const isText = (value: ExprValue | undefined): boolean => /string|path/.test(String(value?.type));

/** Follows text that whoever submits the job can choose, from the parameters to each expression. */
export class FreeText {
  readonly #parameters: ReadonlySet<string>;
  readonly #values = new WeakSet<ExprValue>();
  readonly #expressions = new Set<Expression>();

  constructor(readonly model: TemplateModel) {
    const free = model.parameters.filter(
      ({ definition }) => definition && !isChosenFromWords(definition),
    );
    this.#parameters = new Set(free.map(({ name }) => name));
  }

  /** Takes note of an expression's value. They must come in the order of evaluation. */
  note(expression: Expression, value: ExprValue, scope: Scope, step: StepModel | undefined): void {
    if (!expression.parsed || !value.isUnresolved || !isText(value)) return;
    const isFreeSymbol = (node: NameNode): boolean => this.#isFreeSymbol(node.name, scope, step);
    if (!isFree(expression.parsed.ast, isFreeSymbol)) return;
    this.#values.add(value);
    this.#expressions.add(expression);
  }

  has(expression: Expression): boolean {
    return this.#expressions.has(expression);
  }

  #isFreeSymbol(dotted: string, scope: Scope, step: StepModel | undefined): boolean {
    const symbol = scope.symbolOf(dotted) ?? "";
    const value = scope.get(symbol);
    if (!value || !isText(value)) return false;
    const name = symbol.slice(symbol.lastIndexOf(".") + 1);
    const holdsFree = (field: Field | undefined): boolean =>
      expressionsOf(field).some((each) => this.has(each));
    if (/^(?:Raw)?Param\./.test(symbol)) return this.#parameters.has(name);
    if (symbol === "Job.Name") return this.model.name ? holdsFree(this.model.name) : true;
    if (!/^Task\.(?:Raw)?Param\./.test(symbol)) return this.#values.has(value);
    const range = step?.space.parameters.slice(0, 16).find((each) => each.name === name)?.range;
    return range && "items" in range ? range.items.some(holdsFree) : holdsFree(range);
  }
}

function isChosenFromWords(definition: ParameterDefinition): boolean {
  const { allowedValues } = definition.item ?? definition;
  return allowedValues?.every((value) => PLAIN_WORD.test(String(value))) ?? false;
}

function isFree(node: ExprNode, isFreeName: (node: NameNode) => boolean): boolean {
  const free = (child: ExprNode): boolean => isFree(child, isFreeName);
  switch (node.kind) {
    case "name":
      return isFreeName(node);
    case "list":
      return node.items.some(free);
    case "comprehension": {
      const isVariableFree = free(node.iterable);
      return isFree(node.item, (name) =>
        name.name.split(".", 1)[0] === node.variable.name ? isVariableFree : isFreeName(name),
      );
    }
    case "arithmetic":
    case "logic":
      return free(node.first) || node.links.some(({ operand }) => free(operand));
    case "conditional":
      return free(node.otherwise) || node.branches.some(({ value }) => free(value));
    case "call":
      return !HARMLESS.test(node.name) && node.args.some(free);
    case "postfix":
      return node.steps.reduce(
        (before, { kind, name, args }) =>
          kind === "method" ? !HARMLESS.test(name) && (before || args.some(free)) : before,
        free(node.target),
      );
    default:
      return false;
  }
}
