import { ExpressionError } from "../common/errors.js";
import { float, floatFloorDivide, floatModulo } from "../numbers/float.js";
import {
  add,
  floorDivide,
  type Int,
  int64,
  intFromNumber,
  intPower,
  modulo,
  multiply,
  subtract,
} from "../numbers/int.js";
import { floatPower } from "../numbers/power.js";
import type { IntRangeExpr } from "../numbers/range.js";
import { commonType, LIST_INT } from "../types/concrete.js";
import type { ExprType } from "../types/expr-type.js";
import type { Context } from "../values/context.js";
import { widenList } from "../values/convert.js";
import { copyItems, iterate } from "../values/lists.js";
import { chargeSplitting, pathOf, pathWithText, readPath } from "../values/path-values.js";
import { type Known, List } from "../values/value.js";
import { about, builtin } from "./declare.js";

function divisor<Divisor extends Int>(value: Divisor): Divisor {
  if (value !== 0) return value;
  const hint = "Guard it, as in a / b if b != 0 else 0.";
  throw new ExpressionError("division-by-zero", `Division by zero. ${hint}`);
}

function power(context: Context, base: number, exponent: number): number {
  if (base === 0 && exponent < 0) {
    throw new ExpressionError("division-by-zero", "Zero cannot be raised to a negative power.");
  }
  if (base < 0 && !Number.isInteger(exponent)) {
    const message = "A negative number has no fractional power. Use abs() first.";
    throw new ExpressionError("invalid-value", message);
  }
  if (exponent !== 2) context.exert(100);
  return floatPower(base, exponent);
}

/** A float remainder is found a bit at a time, and the quotient can have 2,000 bits. */
function chargeRemainder(context: Context, a: number, b: number): void {
  if (Math.abs(a) > Math.abs(b) * 2 ** 64) context.exert(500);
}

function concatText(context: Context, a: string, b: string): string {
  context.makeText(a.length + b.length);
  return a + b;
}

function concatLists(
  context: Context,
  first: List | IntRangeExpr,
  second: List | IntRangeExpr,
): List {
  const a = iterate(context, first);
  const b = iterate(context, second);
  context.reserve(a.itemBytes + b.itemBytes);
  const type = commonType(a.type, b.type) as ExprType;
  const left = widenList(context, a, type);
  const right = widenList(context, b, type);
  const items = new Array<Known>(a.items.length + b.items.length);
  copyItems(right, items, copyItems(left, items, 0));
  return new List(type, items, left.itemBytes + right.itemBytes);
}

function repeatList(context: Context, list: List, times: Int): List {
  const { items } = list;
  const count = items.length > 0 && times > 0 ? Number(times) : 0;
  context.reserve(list.itemBytes * count);
  context.charge(items.length * count);
  const repeated = new Array<Known>(items.length * count);
  for (let at = 0; at < repeated.length; at++) repeated[at] = items[at % items.length] as Known;
  return new List(list.type, repeated, list.itemBytes * count);
}

export const ARITHMETIC = [
  builtin(
    "__add__",
    about(
      "Adds numbers, joins text or lists, or appends text to a path's last part.",
      "path('/out/beauty') + '.exr'",
      "/out/beauty.exr",
    ),
    {
      "(a: int, b: int) -> int": (_, a, b) => int64(add(a, b)),
      "(a: float, b: float) -> float": (_, a, b) => float(a.value + b.value),
      "(a: string, b: string) -> string": concatText,
      "(a: string, b: range_expr) -> string": (context, a, b) => concatText(context, a, `${b}`),
      "(a: range_expr, b: string) -> string": (context, a, b) => concatText(context, `${a}`, b),
      "(p: path, suffix: string) -> path": (context, p, suffix) =>
        pathWithText(context, concatText(context, p.text, suffix)),
      "(a: path, b: path) -> string": (context, a, b) => concatText(context, a.text, b.text),
      "(a: list[T1], b: list[T2]) -> list[T3]": { returns: commonType, body: concatLists },
      "(a: range_expr, b: list[T1]) -> list[T2]": {
        returns: (_, b) => commonType(LIST_INT, b),
        body: concatLists,
      },
      "(a: list[T1], b: range_expr) -> list[T2]": {
        returns: (a) => commonType(a, LIST_INT),
        body: concatLists,
      },
      "(a: range_expr, b: range_expr) -> list[int]": (context, a, b) =>
        concatLists(context, a, b) as List<Int>,
    },
  ),
  builtin("__sub__", about("Subtracts.", "1100 - 1001", "99"), {
    "(a: int, b: int) -> int": (_, a, b) => int64(subtract(a, b)),
    "(a: float, b: float) -> float": (_, a, b) => float(a.value - b.value),
  }),
  builtin("__mul__", about("Multiplies numbers, or repeats text or a list.", "'#' * 4", "####"), {
    "(a: int, b: int) -> int": (_, a, b) => int64(multiply(a, b)),
    "(a: float, b: float) -> float": (_, a, b) => float(a.value * b.value),
    "(s: string, n: int) -> string": (context, s, n) => {
      const count = s && n > 0 ? Number(n) : 0;
      context.makeText(s.length * count);
      return s.repeat(count);
    },
    "(a: list[T], n: int) -> list[T]": repeatList,
  }),
  builtin(
    "__truediv__",
    about(
      "Divides numbers, or joins paths. An absolute path on the right replaces the left.",
      "path('/show') / 'sh010' / 'comp'",
      "/show/sh010/comp",
    ),
    {
      "(a: int, b: int) -> float": (_, a, b) => float(Number(a) / Number(divisor(b))),
      "(a: float, b: float) -> float": (_, a, b) => float(a.value / divisor(b.value)),
      "(p: path, child: string) -> path": (context, p, child) => {
        context.makeText(p.text.length + child.length);
        chargeSplitting(context, child);
        return pathOf(readPath(context, p).joinText(child));
      },
      "(p: path, child: path) -> path": (context, p, child) => {
        context.makeText(p.text.length + child.text.length);
        return pathOf(readPath(context, p).join(readPath(context, child)));
      },
    },
  ),
  builtin("__floordiv__", about("Divides and rounds down.", "-7 // 2", "-4"), {
    "(a: int, b: int) -> int": (_, a, b) => int64(floorDivide(a, divisor(b))),
    "(a: float, b: float) -> int": (context, a, b) => {
      chargeRemainder(context, a.value, b.value);
      return intFromNumber(floatFloorDivide(a.value, divisor(b.value)));
    },
  }),
  builtin(
    "__mod__",
    about("The remainder of `//`, which has the sign of the divisor.", "-1 % 24", "23"),
    {
      "(a: int, b: int) -> int": (_, a, b) => modulo(a, divisor(b)),
      "(a: float, b: float) -> float": (context, a, b) => {
        chargeRemainder(context, a.value, b.value);
        return float(floatModulo(a.value, divisor(b.value)));
      },
    },
  ),
  builtin(
    "__pow__",
    about("Raises to a power. An int to a negative power is a float.", "2 ** 10", "1024"),
    {
      "(a: int, b: int) -> float | int": (context, a, b) => {
        if (b < 0) return float(power(context, Number(a), Number(b)));
        context.exert(Math.min(Number(b), 64) * 2);
        return intPower(a, b);
      },
      "(a: float, b: float) -> float": (context, a, b) => float(power(context, a.value, b.value)),
    },
  ),
  builtin("__neg__", about("Changes the sign.", "-(2 - 5)", "3"), {
    "(a: int) -> int": (_, a) => int64(subtract(0, a)),
    "(a: float) -> float": (_, a) => float(-a.value),
  }),
  builtin(
    "__pos__",
    about("The same number. A float loses the text that it was written with.", "+1.50", "1.5"),
    {
      "(a: int) -> int": (_, a) => a,
      "(a: float) -> float": (_, a) => float(a.value),
    },
  ),
];
