// Values that cross the package's edge: plain data, a second installed copy, JSON and the console.
import { inspect } from "node:util";
import * as own from "@org/openjd-expr";
import { complete, findPortabilityWarnings } from "@org/openjd-expr/editor";
import { describe, expect, test } from "vitest";
import * as other from "../src/index.js";
import { errorFrom, errorOf, evaluate, outcomeOf, typed, unresolved } from "./outcome.js";

const { IntRangeExpr, OperationBudget, PathMappingRule, SymbolTable } = own;
const fields = { sourcePathFormat: "POSIX", sourcePath: "/show", destinationPath: "/mnt" };

describe("a second copy", () => {
  test("has classes of its own", () => expect(other.ExprValue).not.toBe(own.ExprValue));

  test.each([
    [2n ** 60n, "int"],
    ["1.50", "float"],
    ["/out/", "path"],
    [null, "nulltype"],
    ["1-9:2", "range_expr"],
    [[["1.50"], []], "list[list[float]]"],
    [[], "list[path]"],
  ])("its value %s works, as %s", (input, type) => {
    const theirs = new other.ExprValue(input, type);
    const result = evaluate("X", { values: { X: theirs } });
    expect([result.repr(), `${result.type}`]).toEqual([theirs.repr(), type]);
  });

  test("its placeholders, tables, types, ranges and rules work", () => {
    const values = new other.SymbolTable({ A: { b: other.ExprValue.unresolved("int?"), c: 2 } });
    expect(`${evaluate("A.b", { values }).type}`).toBe("unresolved[int?]");
    expect(outcomeOf("A.c", { values, targetType: other.ExprType.FLOAT })).toBe("2.0");
    expect(new own.ExprType("LIST", [other.ExprType.INT])).toBe(own.ExprType.LIST_INT);
    expect(outcomeOf("R", { values: { R: other.IntRangeExpr.contiguous(5, 5) } })).toBe("5-5");
    expect(IntRangeExpr.parse("1-3").equals(other.IntRangeExpr.parse("1,2,3"))).toBe(true);
    expect(own.mapPath("/show/a", [new other.PathMappingRule(fields)], "POSIX")).toBe("/mnt/a");
  });

  test.each([
    ["FunctionLibrary", () => evaluate("1", { library: other.getDefaultLibrary() })],
    ["FunctionLibrary", () => complete("", 0, { library: other.getDefaultLibrary() })],
    ["OperationBudget", () => evaluate("1", { budget: new other.OperationBudget() })],
    ["ParsedExpression", () => findPortabilityWarnings(other.parseExpression("1"))],
  ])("its %s is refused by name", (name, work) => {
    expect(errorFrom(work).message).toContain(`This ${name} comes from another copy`);
  });
});

describe("plain data", () => {
  test.each([fields, new PathMappingRule(fields).toDict()])("%j is a rule", (rule) => {
    const library = own.getDefaultLibrary().withHostContext({ pathMappingRules: [rule] });
    expect(outcomeOf("apply_path_mapping('/show/a')", { library })).toBe("/mnt/a");
    expect(PathMappingRule.from(rule).toJSON()).toEqual(fields);
  });

  /** The shape of pathseq's `FileNumSequence`. It may not be iterated. */
  class Frames {
    constructor(parts) {
      this.progressions = parts.map(([start, end = start, step = 1]) => ({ start, end, step }));
    }
    [Symbol.iterator]() {
      throw new Error("It was expanded.");
    }
  }

  test.each([
    [[[1, 10n ** 15n + 1n, 2]], "1-1000000000000001:2"],
    [[[20], [9, 1, -2]], "1-9:2,20"],
    [[[1, 9, 2], [2, 10, 2], [3]], "1-10"],
    [
      [
        ["1.0", "3.0", "1.0"],
        ["7.0", "7.0", "0.5"],
      ],
      "1-3,7",
    ],
  ])("frames become the range %#", (parts, text) => {
    expect(`${IntRangeExpr.from(new Frames(parts))}`).toBe(text);
    expect(outcomeOf("R", { values: { R: new Frames(parts) } })).toBe(text);
  });

  test.each([
    [[], "at least one number"],
    [[[1, 2, "0.5"]], '"0.5" is not one'],
    [[[1, 5, 0]], "does not lead from 1 to 5"],
    [[[1, 1e12], [5]], "sorted({ unique: true })"],
  ])("frames that are no range say why: %j", (parts, reason) => {
    expect(errorFrom(() => IntRangeExpr.from(new Frames(parts))).message).toContain(reason);
  });

  test("a list is not mistaken for a range", () => {
    const candidates = [[1], "1-3", { runs: [] }, new Frames([]), IntRangeExpr.parse("1")];
    expect(candidates.map(IntRangeExpr.isRangeLike)).toEqual([false, false, false, true, true]);
  });
});

describe("printing", () => {
  test.each([
    [evaluate("2 ** 60"), '"1152921504606846976"', "ExprValue(1152921504606846976n)"],
    [evaluate("path('/a/b').parent"), '"/a"', 'ExprValue("/a", "path")'],
    [evaluate("[1.50, 2]"), "[1.5,2]", 'ExprValue(["1.50", "2.0"], "list[float]")'],
    [evaluate("null"), "null", "ExprValue(null)"],
    [typed("1-3", "range_expr"), '"1-3"', 'ExprValue("1-3", "range_expr")'],
    [unresolved("int"), '"<unresolved[int]>"', 'ExprValue.unresolved("int")'],
    [own.ExprType.LIST_INT, '"list[int]"', "ExprType(list[int])"],
    [IntRangeExpr.parse("1-3"), '"1-3"', "IntRangeExpr(1-3)"],
    [new SymbolTable({ A: { b: 1 } }), '{"A.b":1}', "SymbolTable { 'A.b': ExprValue(1) }"],
    [own.parseExpression("1 + 2"), '"1 + 2"', 'ParsedExpression("1 + 2")'],
    [own.parseFormatString("a{{ 1 }}"), '"a{{ 1 }}"', 'FormatString("a{{ 1 }}")'],
    [new OperationBudget(9), '{"limit":9,"used":0}', "OperationBudget(0 of 9 operations)"],
    [new PathMappingRule(fields), JSON.stringify(fields), "PathMappingRule(POSIX /show -> /mnt)"],
    [new own.FunctionLibrary(), "[]", "FunctionLibrary(0 names)"],
  ])("value %#", (value, json, logged) => {
    expect([JSON.stringify(value), inspect(value)]).toEqual([json, logged]);
    expect(`${value}`).not.toContain("[object");
  });

  test("an error's JSON has its message", () => {
    const error = errorOf("1 / 0");
    expect(JSON.parse(JSON.stringify(error))).toEqual({
      name: "ExpressionError",
      code: "division-by-zero",
      message: error.message,
      span: { start: 0, end: 5 },
      source: "1 / 0",
    });
  });
});

test("the symbols under a name stay a part of their table", () => {
  const table = new SymbolTable({ "Task.Param.A": 1 });
  const task = table.get("Task");
  const param = task.get("Param");
  param.set("A", 2).set("B", 3);
  table.set("Task.Param.C", 4);
  expect(outcomeOf("[Task.Param.A, Task.Param.B]", { values: table })).toBe("[2, 3]");
  expect(outcomeOf("[Param.B, Param.C]", { values: task })).toBe("[3, 4]");
  expect(param.toJSON()).toEqual({ A: 2, B: 3, C: 4 });
  expect(errorFrom(() => param.set("A.x", 1)).message).toContain('"Task.Param.A" cannot have both');
  new SymbolTable(param).set("A", 9);
  expect(table.get("Task.Param.A").item()).toBe(2);
});

describe("a registered function that evaluates with its caller's budget", () => {
  function withBudget(limit) {
    const budget = new OperationBudget(limit);
    const inner = () => evaluate("sum(range(1000))", { budget });
    return { budget, library: own.getDefaultLibrary().register("inner", [], "int", inner) };
  }

  test("is charged to it", () => {
    const options = withBudget(10_000);
    const parsed = own.parseExpression("inner() + sum(range(1000))");
    parsed.evaluate(options);
    expect([options.budget.used, parsed.operationCount]).toEqual([4006, 4006]);
    evaluate("1 + 1", options);
    expect(options.budget.used).toBe(4007);
  });

  test.each(["inner() + sum(range(1000))", "sum(range(1000)) + inner()"])("stops %s", (source) => {
    expect(outcomeOf(source, withBudget(3000))).toBe("!operation-limit");
  });
});
