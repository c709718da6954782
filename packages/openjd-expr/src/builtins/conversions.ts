import { ExpressionError, ExprTypeError, shortened } from "../common/errors.js";
import { Float } from "../numbers/float.js";
import { type Int, int64 } from "../numbers/int.js";
import { IntRangeExpr } from "../numbers/range.js";
import { countCodePoints } from "../text/code-points.js";
import { withAsciiDigits } from "../text/digits.js";
import { BOOL, FLOAT, INT, RANGE_EXPR } from "../types/concrete.js";
import type { ExprType } from "../types/expr-type.js";
import type { Context } from "../values/context.js";
import { convert } from "../values/convert.js";
import { display } from "../values/display.js";
import { expandRange } from "../values/lists.js";
import type { Known } from "../values/value.js";
import { about, builtin, refusal } from "./declare.js";
import { chargeSort } from "./lists.js";

const notABool = (what: string, test: string): ReturnType<typeof refusal> =>
  refusal(
    () => new ExprTypeError("type-mismatch", `Cannot convert ${what} to bool. Write ${test}.`),
  );

/** Unlike the conversion to a target type, `int()` and `float()` read the digits of any script. */
function toNumber(context: Context, value: Known, type: ExprType): Known {
  return convert(
    context,
    typeof value === "string" ? withAsciiDigits(context, value) : value,
    type,
  );
}

export const CONVERSIONS = [
  builtin(
    "len",
    about("The number of items, or of code points.", "len(range_expr('1001-1100'))", "100"),
    {
      "(list: list[T]) -> int": (_, list) => list.items.length,
      "(s: string) -> int": countCodePoints,
      "(p: path) -> int": (context, p) => countCodePoints(context, p.text),
      "(r: range_expr) -> int": (_, r) => int64(r.length),
    },
  ),
  builtin(
    "bool",
    about(
      "Converts to a bool. Text is true, yes, on or 1, or their opposites, in any case.",
      "bool('Yes')",
      "true",
    ),
    {
      "(value: bool) -> bool": (_, value) => value,
      "(value: nulltype) -> bool": () => false,
      "(value: int) -> bool": (_, value) => value !== 0,
      "(value: float) -> bool": (_, { value }) => value !== 0,
      "(value: string) -> bool": (context, value) => convert(context, value, BOOL) as boolean,
      "(value: path) -> noreturn": notABool("path", "string(x) != ''"),
      "(value: list[T]) -> noreturn": notABool("list", "len(x) > 0"),
    },
  ),
  builtin("string", about("Converts to text. A list becomes JSON.", "'v' + string(12)", "v12"), {
    "(value: T) -> string": display,
  }),
  builtin(
    "int",
    about("Converts to an int, and fails if a fraction would be lost.", "int('0042')", "42"),
    {
      "(value: int | float | string) -> int": (context, value) =>
        toNumber(context, value, INT) as Int,
    },
  ),
  builtin("float", about("Converts to a float.", "float('24')", "24.0"), {
    "(value: int | float | string) -> float": (context, value) =>
      new Float((toNumber(context, value, FLOAT) as Float).value),
  }),
  builtin("list", about("The ints of a range.", "list(range_expr('1-7:3'))", "[1, 4, 7]"), {
    "(value: range_expr) -> list[int]": expandRange,
  }),
  builtin(
    "range_expr",
    about("A range, from its text or from ints in any order.", "range_expr([9, 1, 2, 3])", "1-3,9"),
    {
      "(s: string) -> range_expr": (context, s) => {
        context.chargeText(s.length);
        return convert(context, s, RANGE_EXPR) as IntRangeExpr;
      },
      "(values: list[int]) -> range_expr": (context, list) => {
        chargeSort(context, list);
        context.exert(list.items.length * 16);
        return IntRangeExpr.ofInts(list.items);
      },
    },
  ),
  builtin(
    "fail",
    about(
      "Stops with an error that has this message.",
      "24 > 0 or fail('The frame rate must be positive')",
      "true",
    ),
    {
      "(message: string) -> noreturn": (_, message) => {
        throw new ExpressionError("failed", shortened(message, 10_000));
      },
    },
  ),
];
