import { compileRegex } from "@org/openjd-expr-regex";
import { expect, test } from "vitest";
import { tally } from "./tally.js";

const r = String.raw;

test.each([
  ["^(a+)+$", "search"],
  ["(a|aa)*b", "search"],
  ["((a*)*)*b", "match"],
  [r`\w*\w*\w*b`, "search"],
  ["(?:a?){30}a{30}b", "search"],
  ["a*b|a", "findAll"],
  ["(?:a.*b)?", "findAll"],
  ["(?:aaa)*b|a", "findAll"],
])("%s: the steps of %s are linear in the text", (pattern, method) => {
  const regex = compileRegex(pattern);
  const steps = (length) =>
    tally((budget) => regex[method](`${"a".repeat(length)}!`, budget)).steps;
  const growth = steps(20_000) / steps(2000);
  expect(growth).toBeGreaterThan(9);
  expect(growth).toBeLessThan(11);
});

test.each([r`_v(\d+)`, r`\.(\d+)\.exr$`, r`^(.*)_v(\d+)\.(\d+)\.(exr|png)$`, r`\b\d{4}\b`])(
  "%s in a file name is one small charge",
  (pattern) => {
    const name = "sq010_sh0040_lighting_v012.1001.exr";
    const { value, steps, batches } = tally((budget) => compileRegex(pattern).search(name, budget));
    expect(value).not.toBeNull();
    expect(batches).toBe(1);
    expect(steps).toBeLessThan(6 * name.length);
  },
);

test("copying captures is charged", () => {
  const steps = (group) =>
    tally((budget) => compileRegex(`${group.repeat(100)}b`).search("a".repeat(500), budget)).steps;
  expect(steps("(a)")).toBeGreaterThan(20 * steps("(?:a)"));
});

test("the size counts what a repeat expands to", () => {
  expect(compileRegex("a{40000}").size / compileRegex("a{4000}").size).toBeCloseTo(10, 0);
});

test.each(["chargeSteps", "chargeResult"])(
  "a throw from %s stops the work, and no more",
  (name) => {
    const regex = compileRegex("(a*b|a)");
    const text = "a".repeat(20_000);
    const before = tally((budget) => regex.findAll(text, budget));
    expect(before.batches).toBeGreaterThan(10);
    let calls = 0;
    const budget = { chargeSteps() {}, chargeResult() {} };
    budget[name] = () => {
      if (++calls === 3) throw new Error("spent");
    };
    expect(() => regex.findAll(text, budget)).toThrow("spent");
    expect(calls).toBe(3);
    expect(tally((fresh) => regex.findAll(text, fresh))).toEqual(before);
  },
);

test("a budget may use the regex that it meters", () => {
  const regex = compileRegex("(a*)*b|a");
  const text = "aab aa".repeat(3000);
  const interrupt = () => regex.search("aaaa");
  const budget = { chargeSteps: interrupt, chargeResult: interrupt };
  expect(regex.findAll(text, budget)).toEqual(regex.findAll(text));
});

test.each([r`_v(\d+)`, r`^(\w+)\W`, r`\b\d{4}\b`, "(?i)[а-я]+|exr", "x*"])(
  "%s costs about as much in any script",
  (pattern) => {
    const regex = compileRegex(pattern);
    const steps = (word) =>
      tally((budget) => regex.findAll(`${word.padEnd(9, "a")}_v01.1001.exr`, budget)).steps;
    for (const word of ["é", "e\u0301", "Сад", "果樹園・２", "🍎", "बाग", "สวนส้ม", "حديقة"]) {
      expect(steps(word), word).toBeLessThanOrEqual(3 * steps("orchard"));
    }
  },
);
