import { ExpressionError } from "../common/errors.js";
import { type Float, float } from "../numbers/float.js";
import {
  add,
  floorDivide,
  greatest,
  type Int,
  int64,
  intFromNumber,
  least,
  multiply,
  subtract,
} from "../numbers/int.js";
import { lengthOf } from "../numbers/range-runs.js";
import {
  MOST_PLACES,
  roundFloatToZeros,
  roundIntToZeros,
  roundToInt,
  roundToPlaces,
  roundToPlacesQuickly,
} from "../numbers/rounding.js";
import type { Context } from "../values/context.js";
import type { List } from "../values/value.js";
import { type About, about, type Builtin, builtin, refusal } from "./declare.js";

/** `min` or `max`. Of equals the first is taken, which shows in a float's kept text. */
function extreme(name: "min" | "max", described: About): Builtin {
  const ofInts = name === "min" ? least : greatest;
  const ofFloats = (a: Float, b: Float): Float => (ofInts(a.value, b.value) === a.value ? a : b);
  const empty = (): Error =>
    new ExpressionError("invalid-value", `${name}() requires a non-empty list.`);
  function ofList<Item extends Int | Float>(
    context: Context,
    { items }: List<Item>,
    pick: (a: Item, b: Item) => Item,
  ): Item {
    if (items.length === 0) throw empty();
    context.charge(items.length);
    return items.reduce(pick);
  }
  return builtin(name, described, {
    "(a: int, b: int) -> int": (_, a, b) => ofInts(a, b),
    "(a: float, b: float) -> float": (_, a, b) => ofFloats(a, b),
    "(a: int, b: int, c: int) -> int": (_, a, b, c) => ofInts(ofInts(a, b), c),
    "(a: float, b: float, c: float) -> float": (_, a, b, c) => ofFloats(ofFloats(a, b), c),
    "(values: list[int]) -> int": (context, values) => ofList(context, values, ofInts),
    "(values: list[float]) -> float": (context, values) => ofList(context, values, ofFloats),
    "(values: list[nulltype]) -> noreturn": refusal(empty),
    "(r: range_expr) -> int": (_, r) => r.at(name === "min" ? 0 : -1) as Int,
  });
}

function roundFloat(context: Context, { value }: Float, ndigits: Int): Float | Int {
  const places = Number(ndigits);
  const quick = places > 0 && roundToPlacesQuickly(value, places);
  if (quick) return quick;
  // The exact way works on numbers with this many digits.
  const digits =
    Math.min(Math.abs(places), MOST_PLACES) + Math.abs(Math.log10(Math.abs(value) || 1));
  if (places !== 0) context.exert(100 + 8 * Math.ceil(digits));
  if (places <= 0) return roundFloatToZeros(value, -places);
  context.reserve(places);
  context.exert(places >> 4);
  return roundToPlaces(value, places);
}

export const MATH = [
  builtin("abs", about("A number without its sign.", "abs(-3)", "3"), {
    "(x: int) -> int": (_, x) => (x < 0 ? int64(subtract(0, x)) : x),
    "(x: float) -> float": (_, x) => float(Math.abs(x.value)),
  }),
  extreme(
    "min",
    about("The least of two or three numbers, a list or a range.", "min(1104, 1100)", "1100"),
  ),
  extreme(
    "max",
    about("The greatest of two or three numbers, a list or a range.", "max([3, 9, 4])", "9"),
  ),
  builtin("sum", about("Adds up a list from left to right, or a range.", "sum([1, 2, 3])", "6"), {
    "(values: list[nulltype]) -> int": () => 0,
    "(values: list[int]) -> int": (context, { items }) => {
      context.charge(items.length);
      let total: Int = 0;
      for (let index = 0; index < items.length; index++) total = add(total, items[index] as Int);
      return int64(total);
    },
    "(values: list[float]) -> float": (context, { items }) => {
      context.charge(items.length);
      return float(items.reduce((total, { value }) => total + value, 0));
    },
    "(r: range_expr) -> int": (context, { runs }) => {
      context.exert(runs.length * 60);
      const doubled = runs.map((each) => multiply(add(each.first, each.last), lengthOf(each)));
      return int64(floorDivide(doubled.reduce(add), 2));
    },
  }),
  builtin("floor", about("Rounds down to an int.", "floor(23.976)", "23"), {
    "(x: int) -> int": (_, x) => x,
    "(x: float) -> int": (_, x) => intFromNumber(Math.floor(x.value)),
  }),
  builtin("ceil", about("Rounds up to an int.", "ceil(100 / 24)", "5"), {
    "(x: int) -> int": (_, x) => x,
    "(x: float) -> int": (_, x) => intFromNumber(Math.ceil(x.value)),
  }),
  builtin(
    "round",
    about(
      "Rounds, with ties to even. With decimal places it gives a float that shows them all.",
      "round(1.5, 3)",
      "1.500",
    ),
    {
      "(x: float) -> int": (_, x) => roundToInt(x.value),
      "(x: float, ndigits: int) -> float | int": roundFloat,
      "(x: int, ndigits: int) -> int": (context, x, ndigits) => {
        if (ndigits >= 0) return x;
        context.exert(80);
        return roundIntToZeros(x, -Number(ndigits));
      },
    },
  ),
];
