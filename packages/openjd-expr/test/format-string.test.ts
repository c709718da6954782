import { parseFormatString, splitFormatString } from "@org/openjd-expr";
import { expect, test } from "vitest";
import { errorFrom, unresolved } from "./outcome.js";

const values = { N: 7, Later: unresolved("int") };
const evaluate = (text, options = {}) =>
  parseFormatString(text, options).evaluate({ values, ...options });

test.each([
  ["", "string", ""],
  ["{ plain }", "string", "{ plain }"],
  ["{{N}}", "int", "7"],
  ["{{ N }}\n", "string", "7\n"],
  ["{{ N }}{{ N }}", "string", "77"],
  ['{"n": {{ N }}}', "string", '{"n": 7}'],
  ["{{ '{{' }} N {{ '}}' }}", "string", "{{ N }}"],
  ["{{ '''it's }}''' }}!", "string", "it's }}!"],
  ["{{ 1.50 }} {{ true }} {{ ['a'] }}", "string", '1.50 true ["a"]'],
  ["f{{ Later }}", "unresolved[string]", "<unresolved[string]>"],
])("%j", (text, type, want) => {
  const value = evaluate(text);
  expect([`${value.type}`, `${value}`]).toEqual([type, want]);
});

test("the target converts the joined text, and does not reach the expressions", () => {
  expect(evaluate("1{{ N }}", { targetType: "int" }).item()).toBe(17);
  expect(evaluate("x{{ [1] }}", { targetType: "string | list[string]" }).item()).toBe("x[1]");
});

test("a comment may hold a quote", () => {
  expect(evaluate("{{ N # it's }} and {{ 'x' }}", { dialect: "2026-12" }).item()).toBe("7 and x");
});

test.each([
  ["a {{ N", "syntax", "{{"],
  ["a }} b", "syntax", "}}"],
  ["a {{  }}", "syntax", "{{  }}"],
  ["a {{ 'open }} b", "syntax", "'open"],
  ["{{ N }} {{ N + nope }}", "undefined-symbol", "nope"],
  ["{{ N }} {{\n N $ }}", "syntax", "$"],
])("%j is wrong", (text, code, place) => {
  const error = errorFrom(() => evaluate(text));
  expect([error.code, text.slice(error.span.start, error.span.end), error.source]).toEqual([
    code,
    place,
    text,
  ]);
});

test("it knows its expressions", () => {
  const parsed = parseFormatString("a{{ len(B.c) }}{{D}}");
  expect(
    parsed.expressions.map(({ expression, offset, span }) => [expression.expr, offset, span]),
  ).toEqual([
    ["len(B.c)", 4, { start: 1, end: 15 }],
    ["D", 17, { start: 15, end: 20 }],
  ]);
  expect([[...parsed.accessedSymbols], [...parsed.calledFunctions]]).toEqual([
    ["B.c", "D"],
    ["len"],
  ]);
});

test("splitting does not parse, and goes on after a stray brace", () => {
  expect([...splitFormatString("{{ 1 + }} }} {{ $ }} {{")]).toMatchObject([
    { span: { start: 0, end: 9 }, inner: { start: 3, end: 6 } },
    { code: "syntax", span: { start: 10, end: 12 } },
    { inner: { start: 16, end: 17 } },
    { code: "syntax", span: { start: 21, end: 23 } },
  ]);
});

test("the limits cover all its expressions together", () => {
  const twice = "{{ len(range(60)) }} {{ len(range(60)) }}";
  expect(errorFrom(() => evaluate(twice, { operationLimit: 100 })).code).toBe("operation-limit");
  const long = "{{ 'a' * 600 }}{{ 'a' * 600 }}";
  expect(errorFrom(() => evaluate(long, { memoryLimit: 1000 })).code).toBe("memory-limit");
});

test("a long one can be evaluated again, and a longer one is refused", () => {
  const parsed = parseFormatString("{{ N }}".repeat(40_000));
  for (const N of [1, 2])
    expect(parsed.evaluate({ values: { N } }).item()).toBe(`${N}`.repeat(40_000));
  expect(errorFrom(() => parseFormatString("a".repeat(4_000_001))).code).toBe("too-long");
});

test("loop variables come from the parsed expressions, and not from text that looks like a loop", () => {
  const text =
    "for a in {{ [[y for y in x] for x in L] }} {{ 'for b in' }} {{ [z for\\\n z in L] }}";
  const format = parseFormatString(text);
  expect(format.loopVariables).toEqual(new Set(["x", "y", "z"]));
  expect(format.expressions[0].expression.loopVariables).toEqual(new Set(["x", "y"]));
});
