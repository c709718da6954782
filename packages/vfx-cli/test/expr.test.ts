import { expect, test } from "vitest";
import { vfx } from "./run-vfx.js";

const evaluate = (...args) => vfx(["expr", "eval", ...args]);

test.each([
  [["1 + 2"], "3"],
  [["-7 % 3"], "2"],
  [["N + 1", "-s", "N=9007199254740993"], "9007199254740994"],
  [
    ["[string(A), B, string(C + 1)]", "-s", "A=1.50", "-s", "B=010", "-s", "C:int=010"],
    '["1.50", "010", "11"]',
  ],
  [["P.Out / 'a'", "-s", "P.Out:path=C:/x", "--path-format", "windows"], "C:\\x\\a"],
  [["L[0].stem", "-s", 'L:list[path]=["a.exr"]'], "a"],
  [["A or B", "-s", "A:int?=null", "-s", "B=a=b"], "a=b"],
  [["N / 2", "-s", "N:int"], "<unresolved[float]>"],
  [["['-q', 5]", "--type", "list[string]"], '["-q", "5"]'],
  [["range_expr('1-9')[:4]", "--dialect", "2026-12"], "1-4"],
  [["'a\\tb\\nc\\N{BULLET}'"], "a\tb\nc•"],
])("%j prints its value alone", (args, text) => {
  expect(evaluate(...args)).toEqual({ status: 0, stdout: `${text}\n`, stderr: "" });
});

test("--json gives the type and the budget used", () => {
  const { type, text, operationCount } = JSON.parse(evaluate("range(3)", "--json").stdout);
  expect([type, text, operationCount]).toEqual(["list[int]", "[0, 1, 2]", 4]);
});

test("an error is shown with its place", () => {
  expect(evaluate("1 + Frme", "-s", "Frame=1")).toEqual({
    status: 1,
    stdout: "",
    stderr:
      "error: Frme is not defined. Did you mean Frame? [undefined-symbol]\n  1 + Frme\n      ^^^^\n",
  });
});

test("with --json an error is data", () => {
  const { status, stdout } = evaluate("1 // 0", "--json");
  expect(status).toBe(1);
  expect(JSON.parse(stdout).error).toMatchObject({
    code: "division-by-zero",
    span: { start: 0, end: 6 },
  });
});

test("a message cannot carry a control character to the terminal", () => {
  expect(evaluate("fail('\\x1b[2J')").stderr).toContain("error: \\u001b[2J [failed]");
});

test.each([
  [["1", "-s", "N"], "write NAME=VALUE"],
  [["1", "-s", "N:int=x"], '"x" is not an int'],
  [["1", "--type", "strng"], "Did you mean string?"],
  [["--jsn"], "unknown option"],
  [["1", "--jsn"], "too many arguments"],
  [["1", "--dialect", "2025"], "2026-02"],
])("%j is wrong usage", (args, message) => {
  const { status, stderr } = evaluate(...args);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});
