// Follows text that whoever submits the job can choose, from the parameters to each expression.
import type { ExprNode, ExprType, ExprValue, NameNode } from "@org/openjd-expr";
import type { Scope } from "../../evaluate/scope.js";
import type { ParameterDefinition } from "../../parameters/definition.js";
import { expressionsOf } from "../../schema/fields.js";
import type { Expression, Field, StepModel, TemplateModel } from "../../schema/model.js";
import type { Repr } from "./languages.js";

/**
 * One kind of thing that an expression's text is made of.
 * - `path` and `text` are free: whoever submits the job chooses them, and nothing has quoted them.
 * - `fixed` is any other text.
 * - A `Repr` is text that this function has quoted, and `was-free` says that some of it was free.
 */
export type Ingredient = "path" | "text" | "fixed" | Repr | "was-free";

export interface Content {
  readonly ingredients: readonly Ingredient[];
  readonly type: ExprType;
}

/** Functions whose result is not made of their arguments' characters. */
const HARMLESS =
  /^(?:len|int|float|bool|range_expr|count|r?find|r?index|is\w+|(?:starts|ends)with|fail)$/;
const PLAIN_WORD = /^[\w@+=:,./-]+$/;

const isText = ({ type }: ExprValue): boolean => /string|path/.test(String(type));
const distinct = (ingredients: readonly Ingredient[]): Ingredient[] => [...new Set(ingredients)];

export const isFree = (ingredient: Ingredient): boolean =>
  ingredient === "path" || ingredient === "text";

export class Contents {
  readonly #parameters: ReadonlyMap<string, ParameterDefinition | undefined>;
  readonly #ofValues = new WeakMap<ExprValue, readonly Ingredient[]>();
  readonly #ofExpressions = new Map<Expression, Content>();

  constructor(readonly model: TemplateModel) {
    this.#parameters = new Map(model.parameters.map(({ name, definition }) => [name, definition]));
  }

  /** Takes note of an expression's value. They must come in the order of evaluation. */
  note(expression: Expression, value: ExprValue, scope: Scope, step: StepModel | undefined): void {
    if (!expression.parsed || !isText(value)) return;
    const ingredients = ingredientsOf(expression.parsed.ast, ({ name }) =>
      this.#ofSymbol(name, scope, step),
    );
    // A result that is known already depends on no parameter, whatever its expression names.
    const kept = value.isUnresolved ? ingredients : ingredients.filter((each) => !isFree(each));
    this.#ofValues.set(value, kept);
    this.#ofExpressions.set(expression, { ingredients: kept, type: value.type });
  }

  of(expression: Expression): Content | undefined {
    return this.#ofExpressions.get(expression);
  }

  #ofField(field: Field | undefined): Ingredient[] {
    return expressionsOf(field).flatMap((each) => this.of(each)?.ingredients ?? []);
  }

  #ofSymbol(dotted: string, scope: Scope, step: StepModel | undefined): readonly Ingredient[] {
    const symbol = scope.symbolOf(dotted) ?? "";
    const value = scope.get(symbol);
    if (!value || !isText(value)) return [];
    const name = symbol.slice(symbol.lastIndexOf(".") + 1);
    if (/^(?:Raw)?Param\./.test(symbol)) return ofParameter(this.#parameters.get(name));
    if (/^Task\.(?:Raw)?Param\./.test(symbol)) return this.#ofTaskParameter(name, step);
    if (/^WrappedAction\.(?:Command|Args|Environment)$/.test(symbol)) return ["text"];
    if (symbol !== "Job.Name") return this.#ofValues.get(value) ?? ["fixed"];
    return !this.model.name || this.#ofField(this.model.name).some(isFree) ? ["text"] : ["fixed"];
  }

  #ofTaskParameter(name: string, step: StepModel | undefined): Ingredient[] {
    const { type, range } = step?.space.parameters.slice(0, 16).find((p) => p.name === name) ?? {};
    if (type !== "STRING" && type !== "PATH") return [];
    const fields = range && "items" in range ? range.items : [range];
    const isChosen = fields.some((field) => this.#ofField(field).some(isFree));
    if (type === "STRING") return isChosen ? ["text"] : ["fixed"];
    // Without EXPR only a bare path draws a warning, which a listed path with a space deserves too.
    const parts = fields.flatMap((field) => field?.parts ?? []);
    const hasSpace = parts.some((part) => typeof part === "string" && /\s/.test(part));
    return isChosen || (hasSpace && !this.model.extensions.has("EXPR")) ? ["path"] : ["fixed"];
  }
}

function ofParameter(definition: ParameterDefinition | undefined): Ingredient[] {
  if (!definition || !/STRING|PATH/.test(definition.type)) return [];
  const { allowedValues } = definition.item ?? definition;
  if (allowedValues?.every((value) => PLAIN_WORD.test(String(value)))) return ["fixed"];
  return definition.type.includes("PATH") ? ["path"] : ["text"];
}

function ingredientsOf(
  node: ExprNode,
  ofName: (node: NameNode) => readonly Ingredient[],
): readonly Ingredient[] {
  const of = (child: ExprNode): readonly Ingredient[] => ingredientsOf(child, ofName);
  const ofAll = (children: readonly ExprNode[]): Ingredient[] => distinct(children.flatMap(of));
  switch (node.kind) {
    case "literal":
      return typeof node.value === "string" ? ["fixed"] : [];
    case "name":
      return ofName(node);
    case "list":
      return ofAll(node.items);
    case "comprehension": {
      const ofVariable = of(node.iterable);
      return ingredientsOf(node.item, (name) =>
        name.name.split(".", 1)[0] === node.variable.name ? ofVariable : ofName(name),
      );
    }
    case "arithmetic":
    case "logic":
      return ofAll([node.first, ...node.links.map(({ operand }) => operand)]);
    case "conditional":
      return ofAll([...node.branches.map(({ value }) => value), node.otherwise]);
    case "call":
      return afterCall(node.name, ofAll(node.args), node.args[1]);
    case "postfix": {
      let result = of(node.target);
      for (const { kind, name, args } of node.steps) {
        if (kind === "method")
          result = afterCall(name, distinct([...result, ...ofAll(args)]), args[0]);
      }
      return result;
    }
    default:
      return [];
  }
}

/** `second` is the argument after the receiver, which for a replacement says what is replaced. */
function afterCall(
  name: string,
  given: readonly Ingredient[],
  second: ExprNode | undefined,
): readonly Ingredient[] {
  if (HARMLESS.test(name) || !given.length) return [];
  const repr = /^repr_(sh|cmd|pwsh|py|json)$/.exec(name)?.[1] as Repr | undefined;
  if (repr)
    return given.some((each) => isFree(each) || each === "was-free") ? [repr, "was-free"] : [repr];
  // Whoever replaces the quotes, or all but some characters, has taken care of quoting by hand.
  const replaced =
    second?.kind === "literal" && /^(?:replace|re_sub)$/.test(name) ? second.value : "";
  return /['"]|^\[\^|^\\W/.test(String(replaced)) ? ["fixed"] : given;
}
