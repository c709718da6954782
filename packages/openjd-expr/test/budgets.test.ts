import * as expr from "@org/openjd-expr";
import { expect, test } from "vitest";
import { awkwardCalls } from "../../../tools/testing/awkward-calls.mjs";
import { outcomeOf, rows } from "./outcome.js";

const values = { Text: "a".repeat(1000), Ten: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9] };

function measure(source, options = {}) {
  const parsed = expr.parseExpression(source);
  parsed.evaluate({ values, pathFormat: "POSIX", ...options });
  return parsed;
}

test.each(rows`
  [1, 2] if true and true else [] => 0
  -1 + 2 => 2
  1 < 2 < 3 => 2
  len(Text) => 1
  Text.upper() => 5
  Text + Text => 9
  'a' * 257 => 3
  Text.replace('a', 'bb') => 9
  path(Text).name => 10
  re_search(Text, 'b') => 5
  range(10) => 11
  Ten + Ten => 21
  Ten * 3 => 31
  Ten == Ten => 11
  3 in Ten => 11
  sorted(Ten) => 11
  flatten([[1, 2], [3]]) => 6
  [Text, Text].join('') => 11
  repr_json(Ten) => 11
  [x + 1 for x in Ten if x > 4] => 25
  [x for x in range_expr('1-10')] => 12
  len([len((Text * 10).upper()) for i in range(5000)]) => 425002
`)("%s takes %s operations", (source, count) => {
  expect(measure(source).operationCount).toBe(Number(count));
  expect(outcomeOf(source, { values, operationLimit: Number(count) })).not.toMatch(/^!/);
  if (count > 0)
    expect(outcomeOf(source, { values, operationLimit: count - 1 })).toBe("!operation-limit");
});

test("memory is given back as values are consumed", () => {
  const once = measure("len(Text * 100)").peakMemoryUsage;
  expect(once).toBeGreaterThan(100_000);
  for (const source of [
    "len(Text * 100) + len(Text * 100)",
    "[len(Text * 100) for x in Ten]",
    "Text * 100 and Text * 100",
    "Text * 50 == Text * 50 == Text * 50",
  ]) {
    expect(measure(source).peakMemoryUsage).toBeLessThan(once + 1000);
  }
  expect(measure("[Text * 100, Text * 100]").peakMemoryUsage).toBeGreaterThan(2 * once);
});

test("an item that is in a list many times counts each time", () => {
  expect(outcomeOf("[Text] * 200000", { values })).toBe("!memory-limit");
  expect(outcomeOf("[Text for x in range(200000)]", { values })).toBe("!memory-limit");
});

test("no limit lets JavaScript's own through", () => {
  const options = { memoryLimit: Infinity, operationLimit: Infinity };
  expect(outcomeOf("'a' * 10 ** 10", options)).toBe("!memory-limit");
  expect(outcomeOf("range(10 ** 10)", options)).toBe("!memory-limit");
});

test.each([
  "[re_search(Text, '(a|aa)*b') == null for x in range(2000)]",
  "[re_search('a', 'a{900}' + string(x)) == null for x in range(2000)]",
  "[len(Text * 100) + len([len(s) for s in [Text * 100] * 100]) for x in range(20)]",
  `[len([${"1, ".repeat(5000)}]) for x in range(2000)]`,
  `[${"true and ".repeat(5000)}true for x in range(2000)]`,
  "[Text.title() == '' for x in range(2000)]",
])("work that the specification does not count is bounded too: %#", (source) => {
  expect(outcomeOf(source, { values, operationLimit: 100_000 })).toBe("!operation-limit");
});

test("the count does not depend on what has been evaluated before", () => {
  const parsed = expr.parseExpression(
    "[re_search(path(Text).name, 'b{900}' + string(x)) == null for x in range(60)]",
  );
  const counts = [1, 2].map(() => parsed.evaluate({ values }) && parsed.operationCount);
  expect(counts[1]).toBe(counts[0]);
});

test("evaluations can share a budget, and a failure uses it too", () => {
  const budget = new expr.OperationBudget(100);
  expect([outcomeOf("len(range(40)) // 0", { budget }), budget.used]).toEqual([
    "!division-by-zero",
    43,
  ]);
  expect(outcomeOf("len(range(40))", { budget, operationLimit: 10 })).toBe("!operation-limit");
  expect([measure("len(range(40))", { budget }).operationCount, budget.used]).toEqual([42, 86]);
  expect(outcomeOf("len(range(40))", { budget })).toBe("!operation-limit");
});

// Some arguments are 2^62, and some multiply to more than a string can hold, so a built-in that did
// its work before charging for it would throw JavaScript's own error, or never return.
const library = expr.getDefaultLibrary().withHostContext();
const SIZE = 30_000;

test.each(awkwardCalls(expr, library, SIZE))(
  "$signature pays for its result",
  ({ source, variants }) => {
    expect(variants).not.toEqual([]);
    const parsed = expr.parseExpression(source);
    for (const { label, values } of variants) {
      const limits = { memoryLimit: 1_000_000, operationLimit: 20_000 };
      try {
        const { length } =
          `${parsed.evaluate({ values, library, pathFormat: "POSIX", ...limits })}`;
        expect(length, label).toBeLessThan(8 * SIZE + 256 * parsed.operationCount);
        expect(length, label).toBeLessThan(6 * parsed.peakMemoryUsage);
      } catch (error) {
        if (!(error instanceof expr.ExpressionError)) throw error;
      }
    }
  },
);

test("a search for a long needle is charged by the character, beyond the specification's count", () => {
  const options = { values: { s: "a".repeat(2_000_000), needle: `${"a".repeat(16)}b` } };
  expect(measure("s.rfind(needle)", options).operationCount).toBeGreaterThan(200_000);
});
