import { findNames, signatureHelp } from "@org/openjd-expr/editor";
import { describe, expect, test } from "vitest";
import { unresolved } from "./outcome.js";

describe("findNames", () => {
  /** Each name, with `@` and the offset of its declaration if it is a loop variable. */
  const listed = (text) =>
    findNames(text).map(({ name, loopVariable }) =>
      loopVariable ? `${name}@${loopVariable.start}` : name,
    );

  test.each([
    ["len(Param.Scene.stem.upper()) + n", ["Param.Scene.stem", "n"]],
    ["f(x).name + 'a.b'.c + Param.if", ["x", "Param.if"]],
    ["[x.stem for x in x if x] + x", ["x.stem@12", "x@12", "x", "x@12", "x"]],
    ["[[y + x for y in x] for x in L]", ["y@12", "x@24", "y@12", "x@24", "x@24", "L"]],
    ["[x for x", ["x@7", "x@7"]],
    ["Param.", ["Param"]],
    ["a && $b + '\\u1 c' + d # e", ["a", "b", "d"]],
    ["a + 'b c", ["a"]],
    ["", []],
  ])("%s", (text, want) => expect(listed(text)).toEqual(want));

  test("gives the place of each part", () => {
    expect(findNames(" A . bc.d()")).toEqual([
      {
        name: "A.bc",
        span: { start: 1, end: 7 },
        parts: [
          { name: "A", start: 1, end: 2 },
          { name: "bc", start: 5, end: 7 },
        ],
        loopVariable: undefined,
      },
    ]);
  });
});

describe("signatureHelp", () => {
  const values = { N: unresolved("int"), P: unresolved("path"), L: unresolved("list[float]") };

  /** The active signature, with « and » round the active parameter. `|` marks the cursor. */
  function shown(marked) {
    const help = signatureHelp(marked.replace("|", ""), marked.indexOf("|"), { values });
    if (!help) return undefined;
    const { label, parameters } = help.signatures[help.activeSignature];
    const { start, end } = parameters[help.activeParameter];
    return `${label.slice(0, start)}«${label.slice(start, end)}»${label.slice(end)}`;
  }

  test.each([
    ["zfill(|", "zfill(«s: string», width: int) -> string"],
    ["zfill(N, |", "zfill(n: int, «width: int») -> string"],
    ["zfill(|N, 4)", "zfill(«n: int», width: int) -> string"],
    ["N.zfill(|)", "zfill(n: int, «width: int») -> string"],
    ["[x.zfill(|) for x in L]", "zfill(x: float, «width: int») -> string"],
    ["P.name.split('a,|", "split(s: string, «sep: string») -> list[string]"],
    ["range(1, min(2, 3), [4, 5][|", "range(start: int, stop: int, «step: int») -> list[int]"],
    ["upper(lower(P|))", "lower(«s: string») -> string"],
    ["min(N, 1.5|", "min(a: float, «b: float») -> float"],
    ["upper('a')|", undefined],
    ["upper|('a')", undefined],
    ["nope(|", undefined],
    ["(1 + |", undefined],
  ])("%s", (marked, want) => expect(shown(marked)).toBe(want));

  test("a method offers only what takes its receiver", () => {
    const help = signatureHelp("P.with_number(", 14, { values });
    expect([help.name, help.span, help.signatures.length]).toEqual([
      "with_number",
      { start: 2, end: 13 },
      1,
    ]);
    expect(help.signatures[0].doc).toContain("frame number");
  });
});
