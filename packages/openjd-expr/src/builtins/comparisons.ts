import type { Run } from "../evaluator/run.js";
import { type About, about } from "../library/about.js";
import { type Builtin, builtin } from "../library/declare.js";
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
import { searchIn } from "../values/search.js";
import type { Known, List } from "../values/value.js";

const ordering = (
  name: string,
  described: About,
  holds: (run: Run, a: Known, b: Known) => boolean,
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

function inText(run: Run, text: string, part: string): boolean {
  run.chargeText(text.length);
  return part === "" || searchIn(run, text, part)(0) >= 0;
}

function inList(run: Run, { items }: List, item: Known): boolean {
  run.charge(items.length);
  for (const each of items) if (equal(run, each, item)) return true;
  return false;
}

const membership = (name: string, described: About, wanted: boolean): Builtin =>
  builtin(name, described, {
    "(a: string, b: string) -> bool": (run, a, b) => inText(run, a, b) === wanted,
    "(list: list[T1], item: T2) -> bool": {
      returns: mayHold,
      body: (run, list, item) => inList(run, list, item) === wanted,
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
    "(a: T1, b: T2) -> bool": (run, a, b) => !equal(run, a, b),
  }),
  ordering(
    "__lt__",
    about(
      "Less than. Numbers, text, paths, bools and lists of them have an order.",
      "1 < 1.5",
      "true",
    ),
    (run, a, b) => compare(run, a, b) < 0,
  ),
  ordering(
    "__le__",
    about("At most.", "1 <= 5 <= 10", "true"),
    (run, a, b) => compare(run, a, b) <= 0,
  ),
  ordering(
    "__gt__",
    about("Greater than.", "'b' > 'a'", "true"),
    (run, a, b) => compare(run, a, b) > 0,
  ),
  ordering(
    "__ge__",
    about("At least.", "[2, 1] >= [2]", "true"),
    (run, a, b) => compare(run, a, b) >= 0,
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
