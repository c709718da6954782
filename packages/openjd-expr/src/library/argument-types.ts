// Types only: what `register` infers about a function's arguments from the text of their types.
import type { IntRangeExpr } from "../numbers/range.js";
import type { ExprItem, ExprValue } from "../values/expr-value.js";

interface Items {
  nulltype: null;
  bool: boolean;
  int: number | bigint;
  float: number;
  string: string;
  path: string;
  range_expr: IntRangeExpr;
}

type Trimmed<Text> = Text extends ` ${infer Rest}`
  ? Trimmed<Rest>
  : Text extends `${infer Rest} `
    ? Trimmed<Rest>
    : Text;

type ItemOfMember<Type> = Type extends `${infer Inner}?`
  ? ItemOfMember<Inner> | null
  : Type extends `list[${infer Element}]`
    ? ItemOfMember<Element>[]
    : Type extends keyof Items
      ? Items[Type]
      : ExprItem;

/** What `item()` gives for a type's text. Any type that this cannot read gives `ExprItem`. */
type ItemOf<Type> = Type extends `${infer First}|${infer Rest}`
  ? ItemOf<First> | ItemOf<Rest>
  : ItemOfMember<Trimmed<Type>>;

/** A value whose type is known, so that `item()` needs no cast. */
export interface TypedValue<Item extends ExprItem> extends ExprValue {
  /** The value in plain JavaScript. */
  item(): Item;
}

/** The arguments of a registered function with these parameter types. */
export type ArgumentsOf<Params extends readonly unknown[]> = {
  -readonly [Index in keyof Params]: TypedValue<Extract<ItemOf<Params[Index]>, ExprItem>>;
};
