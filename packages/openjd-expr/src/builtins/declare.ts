// How a built-in is declared. Dispatch, type checking, completion and the manual all read this.

import type { Float } from "../numbers/float.js";
import type { Int } from "../numbers/int.js";
import type { IntRangeExpr } from "../numbers/range.js";
import type { ExprType } from "../types/expr-type.js";
import type { Context } from "../values/context.js";
import type { Known, List, Path, Unresolved, Value } from "../values/value.js";

/** What people read about a built-in. */
export interface About {
  /** One line on what it does. */
  readonly doc: string;
  /** An expression that uses it. */
  readonly example: string;
  /** The text of the example's value. */
  readonly result: string;
}

export function about(doc: string, example: string, result: string): About {
  return { doc, example, result };
}

interface Representations {
  nulltype: null;
  bool: boolean;
  int: Int;
  float: Float;
  string: string;
  path: Path;
  range_expr: IntRangeExpr;
  noreturn: never;
}

/** The TypeScript type of the values of a type, from its text. */
type ValueOf<Type> = Type extends `${infer First} | ${infer Rest}`
  ? ValueOf<First> | ValueOf<Rest>
  : Type extends `${infer Inner}?`
    ? ValueOf<Inner> | null
    : Type extends `list[${infer Item}]`
      ? List<Extract<ValueOf<Item>, Known>>
      : Type extends keyof Representations
        ? Representations[Type]
        : Known;

type ArgsOf<Params> = Params extends `${string}: ${infer Type}, ${infer Rest}`
  ? [ValueOf<Type>, ...ArgsOf<Rest>]
  : Params extends `${string}: ${infer Type}`
    ? [ValueOf<Type>]
    : [];

type BodyOf<Signature> = Signature extends `(${infer Params}) -> ${infer Result}`
  ? (context: Context, ...args: ArgsOf<Params>) => ValueOf<Result> | Unresolved
  : never;

/** What an overload can say beyond its signature. */
export interface Hooks {
  /** The result for arguments of these types, or undefined if they do not fit after all. */
  readonly returns?: (...types: ExprType[]) => ExprType | undefined;
  /**
   * Runs in place of the body when an argument is unresolved. It throws if the call can never
   * work, and may give a narrower result.
   */
  readonly check?: (context: Context, ...args: Value[]) => ExprType | undefined;
}

type Overloads<Signature extends string> = {
  readonly [Each in Signature]: BodyOf<Each> | (Hooks & { readonly body: BodyOf<Each> });
};

export interface Builtin {
  readonly name: string;
  readonly about: About;
  readonly overloads: Overloads<string>;
}

/**
 * `overloads` has a body for each signature, whose arguments get their types from it. A call takes
 * the first exact fit, or else the one with the fewest conversions.
 */
export const builtin = <const Signature extends string>(
  name: string,
  about: About,
  overloads: Overloads<Signature>,
): Builtin => ({ name, about, overloads: overloads as unknown as Builtin["overloads"] });

/** An overload that exists to explain why the call is refused. */
export function refusal(error: () => Error): Hooks & { readonly body: () => never } {
  const body = (): never => {
    throw error();
  };
  return { body, check: body };
}
