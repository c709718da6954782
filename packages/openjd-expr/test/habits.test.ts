import { parseFormatString } from "@org/openjd-expr";
import { diagnose } from "@org/openjd-expr/editor";
import { describe, expect, test } from "vitest";
import { errorFrom, errorOf, outcomeOf, typed } from "./outcome.js";

const values = {
  Shot: "sh",
  N: 7,
  L: ["a"],
  "Param.Out": typed("/a.exr", "path"),
  "Env.File.Run": "r",
};

const HINTS = {
  Jinja: [
    ["Shot | upper", "Write upper(x), or x.upper()."],
    ["L | join(',')", "x.join(…)"],
    ["Shot|trim", "strip(x)"],
    ["Shot | default('a')", "x or 'a'"],
    ["Shot | basename", "path(x).name"],
    ["Shot | wordwrap", "no filters"],
    ["1 | 2", "no bitwise"],
    ["Shot ~ N", "Join text with +"],
    ["Shot is defined", "must be defined"],
    ["N is even", "n % 2"],
    ["- Shot -", "trim white space"],
    ["{% if N %}", "no {% %} blocks"],
    ["loop.index", "range(len(values))"],
  ],
  shells: [
    ["$Shot", "Write Shot, without the $."],
    ["$HOME", "environment"],
    ["$env:HOME", "environment"],
    ["%Shot%", "without the %"],
    ["$(pwd)", "cannot run a command"],
    ["$((N + 1))", "needs no $(( ))"],
    ["$" + "{Shot:-a}", "else 'default'"],
    ["$" + "{Shot%.exr}", "removesuffix()"],
    ["N -gt 3", "not with -eq or -gt"],
    ["C:\\show", "after an r"],
    ["/show/a", "path('/show')"],
    ["if N > 1 then 1 else 2", "a if condition else b"],
  ],
  Python: [
    ["os.path.join(Shot, 'a')", "path(folder) / 'a.exr'"],
    ["os.path.splitext(Shot)[0]", "path(x).stem"],
    ["os.path.exists(Shot)", "cannot look at the disk"],
    ["os.environ['A']", "environment"],
    ["os.environ.get('A')", "environment"],
    ["math.ceil(1.5)", "Write ceil(…)."],
    ["re.sub('a', 'b', Shot)", "re_sub(text, pattern, replacement)"],
    ["json.dumps(L)", "repr_json"],
    ["shlex.quote(Shot)", "repr_sh"],
    ["datetime.now()", "no clock"],
    ["sorted(L, reverse=True)", "reversed(sorted(x))"],
    ["sorted(L, key=len)", "no key"],
    ["Shot.split(sep='_')", "in order"],
    ["N:04d", "zfill(n, 4)"],
    ["N:.2f", "round(x, 2)"],
    ["N:4", "zfill(n, 4)"],
    ["[a for i, a in enumerate(L)]", "one variable"],
    ["enumerate(L)", "range(len(a))"],
    ["map(int, L)", "[int(x) for x in values]"],
    ["L.index('a')", "comprehension"],
    ["path(Shot, 'a')", "path(a) / b"],
    ["Shot.rjust(4, '0')", "zfill()"],
    ["import os", "no modules"],
  ],
  JavaScript: [
    ["Shot.toUpperCase()", "x.upper()"],
    ["Shot.padStart(4, '0')", "zfill(x, 4)"],
    ["Shot.slice(1)", "x[2:5]"],
    ["L.includes('a')", "item in values"],
    ["L.map(x => x)", "no arrow functions"],
    ["Math.floor(1.5)", "Write floor(…)."],
    ["path.join(Shot, 'a')", "path(folder) / 'a.exr'"],
    ["process.env.HOME", "environment"],
    ["Shot?.length", "x and x.name"],
    ["`a`", "Backticks"],
    ["[...L]", "no unpacking"],
    ["N++", "x + 1"],
    ["undefined", "Write null."],
  ],
};

describe.each(Object.entries(HINTS))("a habit from %s", (_, habits) => {
  test.each(habits)("%s is told %j", (source, hint) => {
    expect(errorOf(source, { values }).message).toContain(hint);
  });
});

const applied = (text, { span, text: replacement }) =>
  text.slice(0, span.start) + replacement + text.slice(span.end);

test.each([
  ["1 + $N", "1 + N"],
  ["$" + "{Param.Out}.stem", "Param.Out.stem"],
  ["true && false", "true and false"],
  ["true||false", "true or false"],
  ["!true", "not true"],
  ["N === 7", "N == 7"],
  ["N !== 7", "N != 7"],
  ["N is not None", "N != None"],
  ["true AND true", "true and true"],
  ["“a b” + Shot", "'a b' + Shot"],
  ["N – 1", "N - 1"],
  ["L.0", "L[0]"],
  ["007", "7"],
  ["abs(N,)", "abs(N)"],
  ["[x for x of L]", "[x for x in L]"],
  ["Shot.toUpperCase()", "Shot.upper()"],
  ["str(N)", "string(N)"],
  ["Shot.length", "Shot.len()"],
  ["Shot.upper", "Shot.upper()"],
  ["Shot.uper()", "Shot.upper()"],
  ["Param.Out.stm.upper()", "Param.Out.stem.upper()"],
  ["Parm.Out.stem", "Param.Out.stem"],
  ["env.File.Run", "Env.File.Run"],
  ["Out", "Param.Out"],
])("the fix of %s gives %s", (source, want) => {
  expect(applied(source, errorOf(source, { values }).fix)).toBe(want);
  expect(applied(source, diagnose(source, { values })[0].fix)).toBe(want);
  expect(outcomeOf(want, { values })).not.toMatch(/^!/);
  const text = `a {{ ${source} }}`;
  const { fix } = errorFrom(() => parseFormatString(text).evaluate({ values }));
  expect(applied(text, fix)).toBe(`a {{ ${want} }}`);
});

test("an error carries the hint for another language's name, and no fix", () => {
  const { hint, fix, message } = errorOf("math.sqrt(2)");
  expect([hint, fix]).toEqual(["There are no modules. Write x ** 0.5.", undefined]);
  expect(message).toBe(`math is not defined. ${hint}`);
});
