import { ExpressionError, ExprTypeError, shortened } from "../errors.js";
import { about } from "../library/about.js";
import { builtin, refusal } from "../library/declare.js";
import { BOOL, FLOAT, INT, RANGE_EXPR } from "../types/concrete.js";
import { convert } from "../values/convert.js";
import { display } from "../values/display.js";
import { Float } from "../values/float.js";
import { type Int, int64 } from "../values/int.js";
import { expandRange } from "../values/lists.js";
import { IntRangeExpr } from "../values/range.js";
import { countCodePoints } from "../values/text.js";
import { chargeSort } from "./lists.js";

const notABool = (what: string, test: string): ReturnType<typeof refusal> =>
  refusal(
    () => new ExprTypeError("type-mismatch", `Cannot convert ${what} to bool. Write ${test}.`),
  );

export const CONVERSIONS = [
  builtin(
    "len",
    about("The number of items, or of code points.", "len(range_expr('1001-1100'))", "100"),
    {
      "(list: list[T]) -> int": (_, list) => list.items.length,
      "(s: string) -> int": countCodePoints,
      "(p: path) -> int": (run, p) => countCodePoints(run, p.text),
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
      "(value: string) -> bool": (run, value) => convert(run, value, BOOL) as boolean,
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
      "(value: int | float | string) -> int": (run, value) => convert(run, value, INT) as Int,
    },
  ),
  builtin("float", about("Converts to a float.", "float('24')", "24.0"), {
    "(value: int | float | string) -> float": (run, value) =>
      new Float((convert(run, value, FLOAT) as Float).value),
  }),
  builtin("list", about("The ints of a range.", "list(range_expr('1-7:3'))", "[1, 4, 7]"), {
    "(value: range_expr) -> list[int]": expandRange,
  }),
  builtin(
    "range_expr",
    about("A range, from its text or from ints in any order.", "range_expr([9, 1, 2, 3])", "1-3,9"),
    {
      "(s: string) -> range_expr": (run, s) => {
        run.chargeText(s.length);
        return convert(run, s, RANGE_EXPR) as IntRangeExpr;
      },
      "(values: list[int]) -> range_expr": (run, list) => {
        chargeSort(run, list);
        run.exert(list.items.length * 16);
        return IntRangeExpr.from(list.items);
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
