// Types only: what `register` infers about a function's arguments from the text of their types.
import type { IntRangeExpr } from "../numbers/range.js";
import type { ExprItem, ExprValue } from "../values/expr-value.js";

/** What `item()` gives for each type that has no other type in it. */
export interface ScalarItems {
  /** Null. */
  nulltype: null;
  /** A boolean. */
  bool: boolean;
  /** A number, or a bigint past 2^53. */
  int: number | bigint;
  /** A number. */
  float: number;
  /** The text. */
  string: string;
  /** The path's text. */
  path: string;
  /** The range. */
  range_expr: IntRangeExpr;
}

/** What `item()` gives for a type's text. Any type that this cannot read gives `ExprItem`. */
export type ItemOf<Type> = Type extends `${infer First} | ${infer Rest}`
  ? ItemOf<First> | ItemOf<Rest>
  : Type extends `${infer Inner}?`
    ? ItemOf<Inner> | null
    : Type extends `list[${infer Element}]`
      ? ItemOf<Element>[]
      : Type extends keyof ScalarItems
        ? ScalarItems[Type]
        : ExprItem;

/** A value whose type is known, so that `item()` needs no cast. */
export interface TypedValue<Item extends ExprItem> extends ExprValue {
  /** The value in plain JavaScript. */
  item(): Item;
}

/** The arguments of a registered function with these parameter types. */
export type ArgumentsOf<Params extends readonly unknown[]> = {
  -readonly [Index in keyof Params]: TypedValue<Extract<ItemOf<Params[Index]>, ExprItem>>;
};
