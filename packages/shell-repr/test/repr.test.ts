import { describe, expect, test } from "vitest";
import {
  quoteBatchArgument,
  ReprError,
  reprCmd,
  reprJson,
  reprPwsh,
  reprPy,
  reprSh,
} from "../src/index.js";

function errorOf(run) {
  try {
    run();
  } catch (error) {
    expect(error).toBeInstanceOf(ReprError);
    return { code: error.code, span: error.span };
  }
}

const nested = (depth) => (depth ? [nested(depth - 1)] : 1);

test.each([
  ["beauty", "beauty"],
  ["a=b,f_%04d@x:/+.-", "a=b,f_%04d@x:/+.-"],
  ["", "''"],
  ["it's", `'it'"'"'s'`],
  ["$HOME `id` \\ *", "'$HOME `id` \\ *'"],
  ["é", "'é'"],
  ["a\n", "'a\n'"],
  [["echo", "hello world"], "echo 'hello world'"],
  [["a", ""], "a ''"],
  [[], ""],
])("reprSh(%j)", (value, want) => expect(reprSh(value)).toBe(want));

test.each([
  ["C:\\show\\a.exr", "C:\\show\\a.exr"],
  ["", '""'],
  ["a & b", '"a & b"'],
  ["a ^ b", '"a ^^ b"'],
  ['say "hi"', '"say ^"hi^""'],
  ["a.%04d.exr", '"a.%%04d.exr"'],
  ["go!", '"go!"'],
  ["a\fb", '"a\fb"'],
  ["a\u00a0b", '"a\u00a0b"'],
  [["copy", "a (1)", ""], 'copy "a (1)" ""'],
])("reprCmd(%j)", (value, want) => expect(reprCmd(value)).toBe(want));

test("reprCmd escapes ! on request", () => {
  expect(reprCmd(["go!", "^"], { delayedExpansion: true })).toBe('"go^^!" "^^"');
});

test.each([
  ["C:/show/a.exr", "C:/show/a.exr"],
  ["", '""'],
  ["a=b", '"a=b"'],
  ["a ^ 50%", '"a ^ 50%%"'],
  ["C:\\my show\\", '"C:\\my show\\\\"'],
  ['a"&b', '"a"\\^""&b"'],
])("quoteBatchArgument(%j)", (text, want) => expect(quoteBatchArgument(text)).toBe(want));

test.each([
  [null, "$null", "None", "null"],
  [[true, false], "@($true, $false)", "[True, False]", "[true, false]"],
  [["a", "b"], "@('a', 'b')", "['a', 'b']", '["a", "b"]'],
  [[1, 2, 3], "@(1, 2, 3)", "[1, 2, 3]", "[1, 2, 3]"],
  [[], "@()", "[]", "[]"],
  [[[1, 2]], "@(,@(1, 2))", "[[1, 2]]", "[[1, 2]]"],
  [[[1], []], "@(@(1), @())", "[[1], []]", "[[1], []]"],
  ["hello\nworld", "'hello\nworld'", "'hello\\nworld'", '"hello\\nworld"'],
  ["it's", "'it''s'", `"it's"`, `"it's"`],
  [`'"\\`, `'''"\\'`, `'\\'"\\\\'`, `"'\\"\\\\"`],
  ["é’", "'é’’'", "'é’'", '"\\u00e9\\u2019"'],
  ["😀", "'😀'", "'😀'", '"\\ud83d\\ude00"'],
  ["\b\x7f\xa0", "'\b\x7f\xa0'", "'\\x08\\x7f\\xa0'", '"\\b\\u007f\\u00a0"'],
  ["\ud800", "'\ud800'", "'\\ud800'", '"\\ud800"'],
  ["\u{f0000}", "'\u{f0000}'", "'\\U000f0000'", '"\\udb80\\udc00"'],
])("literals of %j", (value, ...want) => {
  expect([reprPwsh(value), reprPy(value), reprJson(value)]).toEqual(want);
});

test.each([
  [-7, "-7"],
  [-0, "0"],
  [2n ** 63n, "9223372036854775808"],
  [0.0001, "0.0001"],
  [-0.000015, "-1.5e-05"],
  [1e-100, "1e-100"],
  [1e15, "1000000000000000"],
  [1e16, "1e+16"],
  [{ numberText: "3.50" }, "3.50"],
  [{ numberText: "-0.0" }, "-0.0"],
  [{ numberText: "1E10" }, "1E10"],
  [{ numberText: "+007.50" }, "7.50"],
  [{ numberText: "-.5" }, "-0.5"],
  [{ numberText: "3.e2" }, "3.0e2"],
])("the number %o is %s", (value, want) => {
  expect([reprPwsh(value), reprPy(value), reprJson(value)]).toEqual([want, want, want]);
});

describe("refusals", () => {
  test.each([
    [reprSh, "ab\0", "control-character", 2],
    [reprCmd, "a\nb", "line-break", 1],
    [reprCmd, ["x", "ab\r"], "line-break", 2],
    [quoteBatchArgument, "a\n", "line-break", 1],
    [quoteBatchArgument, "\x1a", "control-character", 0],
    [quoteBatchArgument, "a\0", "control-character", 1],
  ])("%o points at the character in %j", (repr, value, code, start) => {
    expect(errorOf(() => repr(value))).toEqual({ code, span: { start, end: start + 1 } });
  });

  test.each([reprSh, reprCmd, quoteBatchArgument])("%o takes only strings", (repr) => {
    for (const value of [5, null, undefined, {}, [5], [["a"]], new Array(1)]) {
      expect(errorOf(() => repr(value))?.code).toBe("invalid-type");
    }
  });

  test.each([reprPwsh, reprPy, reprJson])("%o takes only what it can write", (repr) => {
    for (const value of [undefined, {}, Symbol(), () => 1, new Array(1), { numberText: 1 }]) {
      expect(errorOf(() => repr(value))?.code).toBe("invalid-type");
    }
    const texts = ["", ".", "1; rm", "1\n", "1e", "0x1", "inf", "1_0", "--1"];
    for (const value of [Number.NaN, -Infinity, ...texts.map((numberText) => ({ numberText }))]) {
      expect(errorOf(() => repr(value))?.code).toBe("invalid-number");
    }
    const cycle = [];
    cycle.push(cycle);
    expect(errorOf(() => repr(cycle))?.code).toBe("too-deep");
    expect(errorOf(() => repr(nested(201)))?.code).toBe("too-deep");
    expect(repr(nested(200))).toContain("1");
  });

  test("arrays that share their items", () => {
    const doubled = Array.from({ length: 60 }).reduce((item) => [item, item], 1);
    expect(errorOf(() => reprJson(doubled))?.code).toBe("too-long");
  });

  test("a result that is too long", () => {
    expect(errorOf(() => quoteBatchArgument("%".repeat(4095)))?.code).toBe("too-long");
    expect(errorOf(() => reprSh(Array(300).fill("a".repeat(1e6))))?.code).toBe("too-long");
  });
});

test("a long list of long and short items", () => {
  const list = Array.from({ length: 9000 }, (_, i) => "a".repeat(i % 4000 < 2 ? 20_000 : 3));
  expect(reprSh(list)).toBe(list.join(" "));
  expect(JSON.parse(reprJson([list, list]))).toEqual([list, list]);
});

test("a long string is never cut inside a character", () => {
  const text = `a${"😀".repeat(50_000)}`;
  expect(reprPy(text)).toBe(`'${text}'`);
});

test("an error's JSON has its message", () => {
  const error = new ReprError("line-break", "Remove it.", { start: 1, end: 2 });
  expect(JSON.parse(JSON.stringify(error))).toEqual({
    name: "ReprError",
    code: "line-break",
    message: "Remove it.",
    span: { start: 1, end: 2 },
  });
});
