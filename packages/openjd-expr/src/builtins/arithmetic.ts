import { ExpressionError } from "../errors.js";
import type { Run } from "../evaluator/run.js";
import { about } from "../library/about.js";
import { builtin } from "../library/declare.js";
import { chargeSplitting, pathOf, pathWithText, readPath } from "../paths/path-values.js";
import { commonType, LIST_INT } from "../types/concrete.js";
import type { ExprType } from "../types/expr-type.js";
import { widenList } from "../values/convert.js";
import { float, floatFloorDivide, floatModulo } from "../values/float.js";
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
} from "../values/int.js";
import { copyItems, iterate } from "../values/lists.js";
import { floatPower } from "../values/power.js";
import type { IntRangeExpr } from "../values/range.js";
import { type Known, List } from "../values/value.js";

function divisor<Divisor extends Int>(value: Divisor): Divisor {
  if (value !== 0) return value;
  const hint = "Guard it, as in a / b if b != 0 else 0.";
  throw new ExpressionError("division-by-zero", `Division by zero. ${hint}`);
}

function power(run: Run, base: number, exponent: number): number {
  if (base === 0 && exponent < 0) {
    throw new ExpressionError("division-by-zero", "Zero cannot be raised to a negative power.");
  }
  if (base < 0 && !Number.isInteger(exponent)) {
    const message = "A negative number has no fractional power. Use abs() first.";
    throw new ExpressionError("invalid-value", message);
  }
  if (exponent !== 2) run.exert(100);
  return floatPower(base, exponent);
}

/** A float remainder is found a bit at a time, and the quotient can have 2,000 bits. */
function chargeRemainder(run: Run, a: number, b: number): void {
  if (Math.abs(a) > Math.abs(b) * 2 ** 64) run.exert(500);
}

function concatText(run: Run, a: string, b: string): string {
  run.makeText(a.length + b.length);
  return a + b;
}

function concatLists(run: Run, first: List | IntRangeExpr, second: List | IntRangeExpr): List {
  const a = iterate(run, first);
  const b = iterate(run, second);
  run.reserve(a.itemBytes + b.itemBytes);
  const type = commonType(a.type, b.type) as ExprType;
  const left = widenList(run, a, type);
  const right = widenList(run, b, type);
  const items = new Array<Known>(a.items.length + b.items.length);
  copyItems(right, items, copyItems(left, items, 0));
  return new List(type, items, left.itemBytes + right.itemBytes);
}

function repeatList(run: Run, list: List, times: Int): List {
  const { items } = list;
  const count = items.length > 0 && times > 0 ? Number(times) : 0;
  run.reserve(list.itemBytes * count);
  run.charge(items.length * count);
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
      "(a: string, b: range_expr) -> string": (run, a, b) => concatText(run, a, `${b}`),
      "(a: range_expr, b: string) -> string": (run, a, b) => concatText(run, `${a}`, b),
      "(p: path, suffix: string) -> path": (run, p, suffix) =>
        pathWithText(run, concatText(run, p.text, suffix)),
      "(a: path, b: path) -> string": (run, a, b) => concatText(run, a.text, b.text),
      "(a: list[T1], b: list[T2]) -> list[T3]": { returns: commonType, body: concatLists },
      "(a: range_expr, b: list[T1]) -> list[T2]": {
        returns: (_, b) => commonType(LIST_INT, b),
        body: concatLists,
      },
      "(a: list[T1], b: range_expr) -> list[T2]": {
        returns: (a) => commonType(a, LIST_INT),
        body: concatLists,
      },
      "(a: range_expr, b: range_expr) -> list[int]": (run, a, b) =>
        concatLists(run, a, b) as List<Int>,
    },
  ),
  builtin("__sub__", about("Subtracts.", "1100 - 1001", "99"), {
    "(a: int, b: int) -> int": (_, a, b) => int64(subtract(a, b)),
    "(a: float, b: float) -> float": (_, a, b) => float(a.value - b.value),
  }),
  builtin("__mul__", about("Multiplies numbers, or repeats text or a list.", "'#' * 4", "####"), {
    "(a: int, b: int) -> int": (_, a, b) => int64(multiply(a, b)),
    "(a: float, b: float) -> float": (_, a, b) => float(a.value * b.value),
    "(s: string, n: int) -> string": (run, s, n) => {
      const count = s && n > 0 ? Number(n) : 0;
      run.makeText(s.length * count);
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
      "(p: path, child: string) -> path": (run, p, child) => {
        run.makeText(p.text.length + child.length);
        chargeSplitting(run, child);
        return pathOf(readPath(run, p).joinText(child));
      },
      "(p: path, child: path) -> path": (run, p, child) => {
        run.makeText(p.text.length + child.text.length);
        return pathOf(readPath(run, p).join(readPath(run, child)));
      },
    },
  ),
  builtin("__floordiv__", about("Divides and rounds down.", "-7 // 2", "-4"), {
    "(a: int, b: int) -> int": (_, a, b) => int64(floorDivide(a, divisor(b))),
    "(a: float, b: float) -> int": (run, a, b) => {
      chargeRemainder(run, a.value, b.value);
      return intFromNumber(floatFloorDivide(a.value, divisor(b.value)));
    },
  }),
  builtin(
    "__mod__",
    about("The remainder of `//`, which has the sign of the divisor.", "-1 % 24", "23"),
    {
      "(a: int, b: int) -> int": (_, a, b) => modulo(a, divisor(b)),
      "(a: float, b: float) -> float": (run, a, b) => {
        chargeRemainder(run, a.value, b.value);
        return float(floatModulo(a.value, divisor(b.value)));
      },
    },
  ),
  builtin(
    "__pow__",
    about("Raises to a power. An int to a negative power is a float.", "2 ** 10", "1024"),
    {
      "(a: int, b: int) -> float | int": (run, a, b) => {
        if (b < 0) return float(power(run, Number(a), Number(b)));
        run.exert(Math.min(Number(b), 64) * 2);
        return intPower(a, b);
      },
      "(a: float, b: float) -> float": (run, a, b) => float(power(run, a.value, b.value)),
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
