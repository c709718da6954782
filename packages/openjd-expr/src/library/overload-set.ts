import type { Builtin, Hooks } from "../builtins/declare.js";
import type { DialectRules } from "../common/dialect.js";
import { argumentCoercion, type Coercion, OPERAND, RECEIVER } from "../types/coercion.js";
import {
  accepts,
  alternativesOf,
  commonType,
  elementOf,
  isList,
  isNestedList,
  isVariable,
  LIST_INT,
  RANGE_EXPR,
} from "../types/concrete.js";
import { ExprType } from "../types/expr-type.js";
import type { Context } from "../values/context.js";
import { convert } from "../values/convert.js";
import type { Known, Value } from "../values/value.js";
import type { CallStyle } from "./callee.js";

export type Body = (context: Context, ...args: Known[]) => Value;

export interface Overload {
  readonly paramNames: readonly string[];
  readonly params: readonly ExprType[];
  readonly returns: ExprType;
  readonly body: Body;
  readonly refine?: Hooks["returns"];
  readonly check?: Hooks["check"];
  readonly isBuiltin: boolean;
  readonly doc?: string | undefined;
}

/** An overload as it applies to arguments of particular types. */
export interface Choice {
  readonly overload: Overload;
  /** The type that each argument is converted to, or has already. */
  readonly argTypes: readonly ExprType[];
  readonly returns: ExprType;
  /** Converts the arguments, then runs the overload's body. */
  readonly body: Body;
}

export function signatureText(name: string, { paramNames, params, returns }: Overload): string {
  return `${name}(${params.map((type, index) => `${paramNames[index]}: ${type}`).join(", ")}) -> ${returns}`;
}

function overloadsOf({ overloads }: Builtin): Overload[] {
  const entries = Object.entries<Body | (Hooks & { body: Body })>(overloads);
  return entries.map(([signature, entry]) => {
    const [list, returns] = signature.slice(1).split(") -> ") as [string, string];
    const params = list.split(", ").map((param) => param.split(": ") as [string, string]);
    const { body, check, returns: refine } = typeof entry === "function" ? { body: entry } : entry;
    return {
      paramNames: params.map(([name]) => name),
      params: params.map(([, type]) => new ExprType(type)),
      returns: new ExprType(returns),
      body,
      refine,
      check,
      isBuiltin: true,
    };
  });
}

/** All the overloads of one name. It is immutable, so libraries can share it. */
export class OverloadSet {
  private parsed: readonly Overload[] | undefined;
  private readonly choices = new Map<number, Choice | null>();

  /** A declaration is read when it is first needed, which keeps start-up short. */
  constructor(private readonly source: Builtin | readonly Overload[]) {}

  get all(): readonly Overload[] {
    this.parsed ??= "overloads" in this.source ? overloadsOf(this.source) : this.source;
    return this.parsed;
  }

  choose(types: readonly ExprType[], style: CallStyle, dialect: DialectRules): Choice | undefined {
    const rest = style === "operator" ? OPERAND : argumentCoercion(dialect);
    const first = style === "operator" || style === "function" ? rest : RECEIVER;
    if (types.length > MAX_KEYED_ARGUMENTS) return bestChoice(this.all, types, first, rest);
    const key = keyOf(types, first, rest);
    let choice = this.choices.get(key);
    if (choice === undefined) {
      choice = bestChoice(this.all, types, first, rest) ?? null;
      this.choices.set(key, choice);
    }
    return choice ?? undefined;
  }
}

const MAX_KEYED_ARGUMENTS = 4;
/** More than the number of types without a union, which are the ones that have an `id`. */
const TYPE_IDS = 128;

/** One number for a call's conversions and types. Its leading 1 tells calls of each length apart. */
function keyOf(types: readonly ExprType[], first: Coercion, rest: Coercion): number {
  let key = 0b100;
  if (first === RECEIVER) key |= 0b010;
  if (rest === OPERAND) key |= 0b001;
  for (const { id } of types) key = key * TYPE_IDS + id;
  return key;
}

function bestChoice(
  overloads: readonly Overload[],
  types: readonly ExprType[],
  first: Coercion,
  rest: Coercion,
): Choice | undefined {
  let best: Choice | undefined;
  let fewest = Infinity;
  for (const overload of overloads) {
    if (overload.params.length !== types.length) continue;
    const bindings = bind(overload.params, types);
    const argTypes: ExprType[] = [];
    for (const [index, type] of types.entries()) {
      const param = substitute(overload.params[index] as ExprType, bindings);
      const options = [type, ...(index === 0 ? first : rest)(type)];
      const fitting = param && options.find((option) => accepts(param, option));
      if (fitting) argTypes.push(fitting);
    }
    const conversions = argTypes.filter((type, index) => type !== types[index]).length;
    if (argTypes.length < types.length || conversions >= fewest) continue;
    const { refine, body } = overload;
    const returns = refine ? refine(...argTypes) : substitute(overload.returns, bindings);
    if (!returns) continue;
    best = { overload, argTypes, returns, body: conversions ? converting(body, argTypes) : body };
    fewest = conversions;
  }
  return best;
}

function converting(body: Body, types: readonly ExprType[]): Body {
  const [typeA, typeB] = types as [ExprType, ExprType];
  // Mixed arithmetic is common enough to be spared the array.
  if (types.length === 2) {
    return (context, a, b) => body(context, convert(context, a, typeA), convert(context, b, typeB));
  }
  return (context, ...args) =>
    body(context, ...types.map((type, index) => convert(context, args[index] as Known, type)));
}

type Bindings = Map<ExprType, ExprType>;

/** Gives each type variable the type that its arguments have in common. */
function bind(params: readonly ExprType[], types: readonly ExprType[]): Bindings {
  const bindings: Bindings = new Map();
  function visit(param: ExprType, type: ExprType): void {
    const list = type === RANGE_EXPR ? LIST_INT : type;
    if (isVariable(param)) {
      const bound = bindings.get(param) ?? type;
      bindings.set(param, commonType(bound, type) ?? bound);
    } else if (isList(param) && isList(list)) {
      visit(elementOf(param), elementOf(list));
    } else if (param.typeCode === "UNION" && !param.typeParams.includes(type)) {
      for (const member of alternativesOf(param)) visit(member, type);
    }
  }
  for (const [index, param] of params.entries()) visit(param, types[index] as ExprType);
  return bindings;
}

/** Undefined if that would make a list three deep. */
function substitute(type: ExprType, bindings: Bindings): ExprType | undefined {
  if (bindings.size === 0 || type.typeParams.length === 0) return bindings.get(type) ?? type;
  const params = type.typeParams.map((param) => substitute(param, bindings));
  const tooDeep = (param?: ExprType): boolean =>
    !param || (isList(type) && alternativesOf(param).some(isNestedList));
  return params.some(tooDeep) ? undefined : new ExprType(type.typeCode, params as ExprType[]);
}
