import { parseExpression } from "@org/openjd-expr";
import { expect, test } from "vitest";
import { errorOf, outcomeOf, rows, unresolved } from "./outcome.js";

test.each(rows`
  2 + 3 * 4 ** 2 => 50
  -2 ** 2 => -4
  2 ** 3 ** 2 => 512
  2 ** -1 * 4 => 2.0
  10 - 4 - 3 => 3
  not 1 == 2 and not not true => true
  false and true or 7 => 7
  1 if false else 2 if false else 3 => 3
  (1 if false else 2) if true else 3 => 2
  3 not in [1, 2] == [1, 2] => true
  1if true else 2 => 1
  [1, 2,] => [1, 2]
  (len)('ab') => 2
  [3., .25, 2.50, 2_0.50, 1E3, 1.e1] => [3.0, 0.25, 2.50, 20.5, 1E3, 10.0]
  [0x1e, 0b1, 0_0] => [30, 1, 0]
  -0x8000000000000000 => -9223372036854775808
  0x8000000000000000 => !overflow
  -9223372036854775808 ** 1 => !overflow
  -9223372036854775809 => !overflow
  1e999 => !overflow
  '\101\0601\z' => A01\z
  '''it's'''+"""a"b""" => it'sa"b
  r'\'' => \'
  '\N{greek small letter pi}\N{NBSP}\N{CJK UNIFIED IDEOGRAPH-65E5}\N{HANGUL SYLLABLE HAN}' == 'π\xa0日한' => true
  '\N{NO SUCH THING}' => !syntax
  '\N{CJK UNIFIED IDEOGRAPH-0041}' => !syntax
  '\u12' => !syntax
  '\ud83d\ude00' => !syntax
  [lambda for lambda in [4]] => [4]
  [__proto__ for __proto__ in [4]] => [4]
  x[] => !syntax
  'a'[1:2:3:4] => !syntax
  1 not 2 => !syntax
  (1 => !syntax
  'a'() => !syntax
`)("%s", (source, want) => expect(outcomeOf(source)).toBe(want));

test.each([
  ["1 +\r\n\t2", "3"],
  ["1 + \\\n2", "3"],
  ["'a\\\r\nb'", "ab"],
  ["r'''a\r\nb\rc'''", "a\nb\nc"],
  ["'a\nb'", "!syntax"],
  ["", "!syntax"],
])("line breaks in %j", (source, want) => expect(outcomeOf(source)).toBe(want));

test.each([
  ["f'{x}'", "f", "no f-strings"],
  ["b'x'", "b", "only string prefix"],
  ["“text”", "“", "Curly quotes"],
  ["1 – 2", "–", "not a minus sign"],
  ["1\u00a0+ 2", "\u00a0", "U+00A0"],
  ["2 * 1,5", ",", "decimal comma"],
  ["(1, 2)", ",", "no tuples"],
  ["a && b", "&", "Write and"],
  ["a is None", "is", "Write == or !="],
  ["round(x, ndigits=2)", "=", "Arguments have no names"],
  ["a ? b : c", "?", "a if condition else b"],
  ["{'a': 1}", "{", "no dicts"],
  ["lambda x: x", "x", "no lambdas"],
  ["1 if a", "", "Expected else"],
  ["[a for a in b for c in d]", "for", "flatten()"],
  ["[a for a in b if c else d]", "else", "A filter has no else"],
  ["[Item for Item in b]", "Item", "Write item"],
  ["0042", "0042", "zfill(42, 4)"],
  ["7.zfill(3)", "7.zfill", "(7).zfill"],
  ["'C:\\Users'", "\\U", "r'…'"],
  ["r'C:\\'", "r'C:\\'", "A backslash before a quote"],
  ["['a' 'b']", "'b'", "Add a + or a comma"],
])("%j points at %j and says %j", (source, place, hint) => {
  const { code, span, message } = errorOf(source);
  expect([code, source.slice(span.start, span.end)]).toEqual(["syntax", place]);
  expect(message).toContain(hint);
});

test.each([
  ["(", "1", ")"],
  ["-", "1", ""],
  ["not ", "true", ""],
  ["abs(", "1", ")"],
  ["1 ** ", "1", ""],
  ["[0][", "0", "]"],
])("%j nests 200 deep and no more", (before, core, after) => {
  const nested = (depth) => before.repeat(depth) + core + after.repeat(depth);
  expect(outcomeOf(nested(200))).not.toMatch(/^!/);
  expect(outcomeOf(nested(201))).toBe("!too-deep");
});

test.each([
  ["1 if U or U and 1 < 2 < [", "][:][:][:][0]*1*1*1*1+1+1+1+1 else 2"],
  ["[", "][:][:][:][0]*1*1*1*1+1+1+1+1"],
  ["abs(", ").abs().abs().abs().abs()*1*1*1*1+1"],
  ["(U or U and ", ") == U if U else U"],
])("no depth of %j overflows the stack", (before, after) => {
  const values = { U: unresolved("bool") };
  const outcomes = Array.from({ length: 21 }, (_, tens) => {
    const source = `${before.repeat(tens * 10)}1${after.repeat(tens * 10)}`;
    return outcomeOf(source, { values }).match(/^!.*/)?.[0] ?? "value";
  });
  expect([...new Set(outcomes)]).toEqual(["value", "!too-deep"]);
});

test.each([
  ["0", "+1", "30000"],
  ["true", " and true", "true"],
  ["0", "<=0", "true"],
  ["", "1 if false else ", "2", "2"],
  ["'a'", "[0]", "a"],
  ["path('a')", ".parent", "."],
])("a flat chain of %j%j is no nesting", (start, link, want, end = "") => {
  expect(outcomeOf(start + link.repeat(Math.floor(60_000 / link.length)) + end)).toBe(want);
});

test("the length is limited, in characters", () => {
  expect(outcomeOf(`len('${"😀".repeat(65_529)}')`)).toBe("65529");
  expect(outcomeOf(`len('${"a".repeat(65_530)}')`)).toBe("!too-long");
});

test("the tree has a node for each part, with its span", () => {
  expect(parseExpression("a.b.f(1) - 2").ast).toMatchObject({
    kind: "arithmetic",
    first: {
      kind: "postfix",
      target: { kind: "name", start: 0, end: 3 },
      steps: [{ kind: "method", name: "f", start: 4, end: 8, args: [{ value: 1 }] }],
    },
    links: [{ operator: "-", operand: { kind: "literal", start: 11, end: 12 } }],
  });
});

test("loop variables are not symbols, except outside their loop", () => {
  const { accessedSymbols } = parseExpression("[x.name + y for x in x.all if x] + [z]");
  expect([...accessedSymbols]).toEqual(["y", "x.all", "z"]);
});
