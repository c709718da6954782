import { searchIn } from "../text/search.js";
import {
  BOOL,
  commonType,
  EMPTY_LIST,
  elementOf,
  LIST_INT,
  RANGE_EXPR,
} from "../types/concrete.js";
import type { ExprType } from "../types/expr-type.js";
import { canOrder, compare, equal } from "../values/compare.js";
import type { Context } from "../values/context.js";
import type { Known, List } from "../values/value.js";
import { type About, about, type Builtin, builtin } from "./declare.js";

const ordering = (
  name: string,
  described: About,
  holds: (context: Context, a: Known, b: Known) => boolean,
): Builtin =>
  builtin(name, described, {
    "(a: T1, b: T2) -> bool": {
      returns: (a, b) => (canOrder(a, b) ? BOOL : undefined),
      body: holds,
    },
  });

function mayHold(list: ExprType, item: ExprType): ExprType | undefined {
  const asList = (type: ExprType): ExprType => (type === RANGE_EXPR ? LIST_INT : type);
  return list === EMPTY_LIST || commonType(asList(elementOf(list)), asList(item))
    ? BOOL
    : undefined;
}

function inText(context: Context, text: string, part: string): boolean {
  context.chargeText(text.length);
  return part === "" || searchIn(context, text, part)(0) >= 0;
}

function inList(context: Context, { items }: List, item: Known): boolean {
  context.charge(items.length);
  for (const each of items) if (equal(context, each, item)) return true;
  return false;
}

const membership = (name: string, described: About, wanted: boolean): Builtin =>
  builtin(name, described, {
    "(a: string, b: string) -> bool": (context, a, b) => inText(context, a, b) === wanted,
    "(list: list[T1], item: T2) -> bool": {
      returns: mayHold,
      body: (context, list, item) => inList(context, list, item) === wanted,
    },
    "(r: range_expr, item: int) -> bool": (_, r, item) => r.includes(item) === wanted,
    "(r: range_expr, item: float) -> bool": (_, r, item) => r.includes(item.value) === wanted,
  });

export const COMPARISONS = [
  builtin(
    "__eq__",
    about(
      "Whether two values are equal. An int can equal a float, a path text, and a range a list.",
      "range_expr('1-3') == [1, 2, 3]",
      "true",
    ),
    { "(a: T1, b: T2) -> bool": equal },
  ),
  builtin("__ne__", about("Whether two values differ.", "'5' != 5", "true"), {
    "(a: T1, b: T2) -> bool": (context, a, b) => !equal(context, a, b),
  }),
  ordering(
    "__lt__",
    about(
      "Less than. Numbers, text, paths, bools and lists of them have an order.",
      "1 < 1.5",
      "true",
    ),
    (context, a, b) => compare(context, a, b) < 0,
  ),
  ordering(
    "__le__",
    about("At most.", "1 <= 5 <= 10", "true"),
    (context, a, b) => compare(context, a, b) <= 0,
  ),
  ordering(
    "__gt__",
    about("Greater than.", "'b' > 'a'", "true"),
    (context, a, b) => compare(context, a, b) > 0,
  ),
  ordering(
    "__ge__",
    about("At least.", "[2, 1] >= [2]", "true"),
    (context, a, b) => compare(context, a, b) >= 0,
  ),
  membership(
    "__contains__",
    about("Whether text, a list or a range holds something.", "'ex' in 'exr'", "true"),
    true,
  ),
  membership(
    "__not_contains__",
    about("The opposite of `in`.", "4 not in range_expr('1-9:2')", "true"),
    false,
  ),
  builtin("__not__", about("The opposite of a bool.", "not false", "true"), {
    "(a: bool) -> bool": (_, a) => !a,
  }),
];
