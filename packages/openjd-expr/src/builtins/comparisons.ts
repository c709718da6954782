import type { Run } from "../evaluator/run.js";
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
  doc: string,
  example: string,
  holds: (run: Run, a: Known, b: Known) => boolean,
): Builtin =>
  builtin({
    name,
    doc: `${doc} Numbers, text, paths, bools and lists of them have an order.`,
    example: [example, "true"],
    overloads: {
      "(a: T1, b: T2) -> bool": {
        returns: (a, b) => (canOrder(a, b) ? BOOL : undefined),
        body: holds,
      },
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

const membership = (name: string, doc: string, example: string, wanted: boolean): Builtin =>
  builtin({
    name,
    doc,
    example: [example, "true"],
    overloads: {
      "(a: string, b: string) -> bool": (run, a, b) => inText(run, a, b) === wanted,
      "(list: list[T1], item: T2) -> bool": {
        returns: mayHold,
        body: (run, list, item) => inList(run, list, item) === wanted,
      },
      "(r: range_expr, item: int) -> bool": (_, r, item) => r.includes(item) === wanted,
      "(r: range_expr, item: float) -> bool": (_, r, item) => r.includes(item.value) === wanted,
    },
  });

export const COMPARISONS = [
  builtin({
    name: "__eq__",
    doc: "Whether two values are equal. An int can equal a float, a path text, and a range a list.",
    example: ["range_expr('1-3') == [1, 2, 3]", "true"],
    overloads: { "(a: T1, b: T2) -> bool": equal },
  }),
  builtin({
    name: "__ne__",
    doc: "Whether two values differ.",
    example: ["'5' != 5", "true"],
    overloads: { "(a: T1, b: T2) -> bool": (run, a, b) => !equal(run, a, b) },
  }),
  ordering("__lt__", "Less than.", "1 < 1.5", (run, a, b) => compare(run, a, b) < 0),
  ordering("__le__", "At most.", "1 <= 5 <= 10", (run, a, b) => compare(run, a, b) <= 0),
  ordering("__gt__", "Greater than.", "'b' > 'a'", (run, a, b) => compare(run, a, b) > 0),
  ordering("__ge__", "At least.", "[2, 1] >= [2]", (run, a, b) => compare(run, a, b) >= 0),
  membership(
    "__contains__",
    "Whether text, a list or a range holds something.",
    "'ex' in 'exr'",
    true,
  ),
  membership("__not_contains__", "The opposite of `in`.", "4 not in range_expr('1-9:2')", false),
  builtin({
    name: "__not__",
    doc: "The opposite of a bool.",
    example: ["not false", "true"],
    overloads: { "(a: bool) -> bool": (_, a) => !a },
  }),
];
