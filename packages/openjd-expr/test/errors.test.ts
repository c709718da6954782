import * as expr from "@org/openjd-expr";
import { expect, test } from "vitest";
import { errorFrom, errorOf, evaluate, typed } from "./outcome.js";

const values = { "Param.Frame": 1, "Param.Out": typed("/out", "path"), "Param.Shot": "a" };

test.each([
  ["1 + Param.Frme", "undefined-symbol", "Param.Frme", "Did you mean Param.Frame?"],
  ["param.frame", "undefined-symbol", "param.frame", "Did you mean Param.Frame?"],
  ["Param.Ot.stem", "undefined-symbol", "Param.Ot.stem", "Did you mean Param.Out.stem?"],
  ["Frame", "undefined-symbol", "Frame", "Did you mean Param.Frame?"],
  ["Param", "undefined-symbol", "Param", "Choose from Param.Frame, Param.Out, Param.Shot."],
  ["[fram for frame in [1]]", "undefined-symbol", "fram", "Did you mean frame?"],
  ["TRUE", "undefined-symbol", "TRUE", "Did you mean true?"],
  ["beauty", "undefined-symbol", "beauty", "put it in quotes"],
  ["Param.Shot.uper()", "undefined-function", "uper()", "Did you mean upper?"],
  ["str(1)", "undefined-function", "str(1)", "string(x)"],
  ["'{}'.format(1)", "undefined-function", "format(1)", "Join text with +"],
  ["Param.Out.name()", "undefined-function", "name()", "It is a property"],
  ["Param.Shot.upper", "undefined-property", "upper", "It is a function"],
  ["Param.Out.stm", "undefined-property", "stm", "Did you mean stem?"],
  ["','.join(['a'])", "no-signature", "join(['a'])", "the list comes first"],
  ["[1].join(',')", "no-signature", "join(',')", "[string(x) for x in values]"],
  ["zfill(1)", "no-signature", "zfill(1)", "zfill(n: int, width: int) -> string"],
  ["('a' + Param.Frame) * 2", "no-signature", "'a' + Param.Frame", "Convert with string()"],
  ["'%d' % 1", "no-signature", "'%d' % 1", "no % formatting"],
  ["Param.Shot.stem", "no-signature", "stem", "path(x)"],
  ["re_match('a', 'b')[0]", "no-signature", "[0]", "The value is null"],
  ["1 if Param.Shot else 2", "type-mismatch", "Param.Shot", "x != ''"],
  ["[c for c in 'ab']", "type-mismatch", "'ab'", "split()"],
  ["1 + 8 % 0", "division-by-zero", "8 % 0", "Division by zero"],
  ["[1, 2][2]", "index-out-of-range", "[2]", "from -2 to 1"],
  ["range_expr('9-1')", "invalid-range", "range_expr('9-1')", "9-1:-1"],
  ["float('1,5')", "conversion", "float('1,5')", "decimal comma"],
  ["re_search('a', 'a(?=b)')", "invalid-regex", "re_search('a', 'a(?=b)')", '"(?='],
  ["fail('No frames')", "failed", "fail('No frames')", "No frames"],
])("%s", (source, code, place, hint) => {
  const error = errorOf(source, { values });
  expect([error.code, source.slice(error.span.start, error.span.end)]).toEqual([code, place]);
  expect(error.message).toContain(hint);
  expect(error instanceof expr.ExprTypeError).toBe(
    code === "no-signature" || code === "type-mismatch",
  );
});

test("format() draws the line of the error", () => {
  expect(errorOf("[\n\t'😀' + nope,\n]").format().split("\n").slice(1)).toEqual([
    "  \t'😀' + nope,",
    "  \t      ^^^^",
  ]);
});

test.each(["__proto__", "constructor", "toString", "hasOwnProperty"])(
  "%s is a name like any other",
  (name) => {
    expect(errorOf(name).code).toBe("undefined-symbol");
    expect(errorOf(`${name}(1)`).code).toBe("undefined-function");
    expect(errorOf(`'a'.${name}`).code).toBe("undefined-property");
    const library = expr.getDefaultLibrary().register(name, ["int"], "int", (n) => n);
    const named = { [name]: { [name]: 4 } };
    expect(evaluate(`${name}(${name}.${name})`, { values: named, library }).item()).toBe(4);
  },
);

const cyclic = [];
cyclic.push(cyclic);
const cyclicSymbols = {};
cyclicSymbols.inner = cyclicSymbols;

test.each([
  () => expr.parseExpression(undefined),
  () => expr.parseFormatString(7),
  () => evaluate("1", { values: 7 }),
  () => evaluate("1", { values: { a: undefined } }),
  () => evaluate("1", { values: { a: new Date() } }),
  () => evaluate("1", { values: cyclicSymbols }),
  () => evaluate("1", { values: { a: 1, "a.b": 2 } }),
  () => evaluate("1", { values: { "a.b": 1, a: 2 } }),
  () => evaluate("1", { library: {} }),
  () => evaluate("1", { budget: 5 }),
  () => evaluate("1", { targetType: 7 }),
  () => evaluate("1", { pathFormat: "URI" }),
  () => evaluate("1", { dialect: "2027" }),
  () => evaluate("1", { memoryLimit: Number.NaN }),
  () => new expr.ExprValue(cyclic),
  () => new expr.ExprValue(Number.NaN),
  () => new expr.ExprValue(2n ** 63n),
  () => new expr.ExprValue([expr.ExprValue.unresolved("int")]),
  () => new expr.ExprValue(1).toExprValueList(),
  () => expr.ExprValue.unresolved("int").item(),
  () => expr.ExprValue.fromFloat(1, "2"),
  () => new expr.ExprType("list"),
  () => new expr.ExprType("list[int"),
  () => new expr.ExprType("list[int?]"),
  () => new expr.ExprType("list[list[list[int]]]"),
  () => new expr.ExprType("(".repeat(100_000)),
  () => new expr.ExprType("LIST", ["int"]),
  () => expr.IntRangeExpr.from([1.5]),
  () => expr.IntRangeExpr.from(null),
  () => new expr.PathMappingRule(undefined),
  () => expr.PathMappingRule.fromDict(null),
  () => expr.mapPath("/a", [{}]),
  () => expr.getDefaultLibrary().register("a b", [], "int", () => 1),
  () => expr.getDefaultLibrary().register("f", "int", "int", () => 1),
])("misuse gets our own error: %s", (work) => {
  expect(errorFrom(work).message).toMatch(/\w.*\.$/);
});
