import { inspect } from "node:util";
import { expect, test, vi } from "vitest";
import { findSequence } from "../src/fs/index.js";
import { FileNumSequence, formatFileNum, LoosePathSequence, PathSequence } from "../src/index.js";
import { formatNotation, formatOpenJDRange } from "../src/notations/index.js";
import { untidyRules } from "../src/untidy/index.js";
import { errorOf } from "./outcome.js";

test("values and errors print well", () => {
  const values = [
    PathSequence.parse("a.1-3#.exr"),
    LoosePathSequence.parse("1#"),
    FileNumSequence.parse("1-9x2"),
  ];
  expect(values.map((value) => inspect(value))).toEqual([
    'PathSequence("a.1-3#.exr")',
    'LoosePathSequence("1#")',
    'FileNumSequence("1-9x2")',
  ]);
  expect(JSON.parse(JSON.stringify(errorOf(() => FileNumSequence.parse("1-9x0"))))).toEqual({
    name: "SequenceError",
    code: "zero-step",
    message: expect.stringContaining("cannot be 0"),
    span: { start: 4, end: 5 },
  });
});

test.each([
  [-7e-15, "####", "0000"],
  [-7e-15, "####.##", "0000.00"],
  [1e-7, "#.########", "0.00000010"],
  [1000.9999999999999, "####", "1001"],
  [0.1 + 0.2, "#", "0.3"],
  [0.1 + 0.2, "#.##", "0.30"],
  [1.5, "####", "0001.5"],
  [1002.0000000000001, "<UVTILE>", "u2_v1"],
])("the frame %d under %s is %s", (frame, pad, want) => {
  expect(formatFileNum(frame, pad)).toBe(want);
  expect(LoosePathSequence.parse(`a.${pad}.x`).pathFor(frame)).toBe(`a.${want}.x`);
});

test.each([
  ["a.1-2,4#.exr", undefined, "a.3#.exr"],
  ["a.1,3,7#.exr", 2, "a.5#.exr"],
  ["t.1001,1011<UDIM>.tx", undefined, "t.<UDIM>.tx"],
  ["t.1001,1011<UDIM>_1,3#.tx", undefined, "t.1001,1011<UDIM>_2#.tx"],
])("the gaps of %s by %s are %s", (text, step, want) => {
  expect(String(PathSequence.parse(text).gaps(step))).toBe(want);
});

test("values from a second copy of the package work, or say why not", async () => {
  vi.resetModules();
  const other = await import("../src/index.js");
  expect(other.PathSequence).not.toBe(PathSequence);
  const foreign = other.PathSequence.parse("a-5#.exr");
  expect(PathSequence.parse("a-5#.exr").equals(foreign)).toBe(true);
  expect(formatNotation(other.LoosePathSequence.parse("a1.1-3#.x"), "printf").text).toBe(
    "a1.%d.x 1-3",
  );
  expect(String((await findSequence(other.PathSequence.parse("none/a.#.x"))).sequence)).toBe(
    "none/a.#.x",
  );
  expect(formatOpenJDRange(other.FileNumSequence.parse("1-1000000000000")).text).toBe(
    "1-1000000000000",
  );
  const [unspellable] = other.collectSequences(["a#.1.x"], { rules: untidyRules() }).sequences;
  expect(errorOf(() => formatNotation(unspellable, "printf")).message).toContain("another copy");
});
