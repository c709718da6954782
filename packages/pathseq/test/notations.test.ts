// biome-ignore-all lint/suspicious/noTemplateCurlyInString: Houdini's variables look like this
import { expect, test } from "vitest";
import { LoosePathSequence } from "../src/index.js";
import {
  formatNotation,
  formatOpenJDRange,
  parseNotation,
  parseOpenJDRange,
} from "../src/notations/index.js";
import { errorOf, marked, unmarked } from "./outcome.js";

test.each([
  ["printf", "a.%04d.exr", "a.####.exr"],
  ["printf", "a.%d.exr 1001-1100", "a.1001-1100#.exr"],
  ["printf", "/50%%/100%%d.%03d.exr -1-5x2,9", "/50%/100%d.-1-5x2,9###.exr"],
  ["printf", "t.<UDIM>.%d.tx 1-2", "t.<UDIM>.1-2#.tx"],
  ["houdini", "$HIP/a.$F4.exr", "$HIP/a.####.exr"],
  ["houdini", "a.$F.exr", "a.#.exr"],
  ["houdini", "$FPS.${F3}_left.exr", "$FPS.###_left.exr"],
  ["fileseq", "a.1-100#.exr", "a.1-100####.exr"],
  ["fileseq", "a.1-100x2@@@.exr", "a.1-100x2###.exr"],
  ["fileseq", "a.1-2x0.5#.@@.exr", "a.1-2x0.5####.##.exr"],
  ["brackets", "a.[1001-1100].exr", "a.1001-1100####.exr"],
  ["brackets", "a[old].[-01-010x2,100].exr", "a[old].-1-10x2,100###.exr"],
])("%s %s is %s, both ways", (notation, text, want) => {
  const sequence = parseNotation(text, notation);
  expect(String(sequence)).toBe(want);
  expect(formatNotation(sequence, notation)).toEqual({ text, losses: [] });
});

test.each([
  ["a.1-10y3@.exr", "a.2-3,5-6,8-9#.exr"],
  ["a.10-1y3@.exr", "a.9-8,6-5,3-2#.exr"],
  ["a.1-10:3@.exr", "a.1-10x3,3,5,9,2,6,8#.exr"],
  ["a.10-1x-3#@.exr", "a.10-1x3#####.exr"],
  ["a.3,1-4%02d.exr", "a.3,1-2,4##.exr"],
  ["a.1-1000000000000y2@.exr", "a.2-1000000000000x2#.exr"],
])("fileseq's %s is %s", (text, want) => {
  expect(String(parseNotation(text, "fileseq"))).toBe(want);
});

test.each([
  ["a.1-3####.exr", "houdini", "a.$F4.exr", ["ranges"]],
  ["a.1-2#_1-2##.exr", "printf", "a.%d_%02d.exr", ["ranges", "ranges"]],
  ["a.1001-1002<UDIM>.tx", "printf", "a.%04d.tx 1001-1002", ["padding"]],
  ["a.1001-1002#.exr", "brackets", "a.[1001-1002].exr", ["padding"]],
  ["a.1,1,2#.exr", "fileseq", "a.1,1,2@.exr", ["repeats"]],
])("%s in %s is %s, and loses %j", (source, notation, want, codes) => {
  const { text, losses } = formatNotation(LoosePathSequence.parse(source), notation);
  expect([text, losses.map((loss) => loss.code)]).toEqual([want, codes]);
});

test.each([
  ["a.1-2x0.5#.#.exr", "printf"],
  ["a.1#_1#.exr", "houdini"],
  ["a.1#_1#.exr", "fileseq"],
  ["a@2x.1#.exr", "fileseq"],
  ["frame-1-3#.exr", "fileseq"],
  ["a.#.exr", "brackets"],
  ["a[1].1#.exr", "brackets"],
  ["a.1001<UVTILE>.tx", "brackets"],
])("%s cannot be written in %s", (source, notation) => {
  expect(errorOf(() => formatNotation(LoosePathSequence.parse(source), notation)).code).toBe(
    "unspellable",
  );
});

test.each([
  ["printf", "a.‹%4d›.exr", "invalid-notation"],
  ["printf", "‹%d›/a.%d.exr", "invalid-notation"],
  ["printf", "a.%d.%d.exr ‹1-2›", "invalid-notation"],
  ["printf", "a.%d.exr 1-9x‹0›", "zero-step"],
  ["printf", "‹a.####.exr›", "missing-pad"],
  ["houdini", "a.$F.‹$F4›.exr", "invalid-notation"],
  ["houdini", "‹a.$FF.exr›", "missing-pad"],
  ["fileseq", "a.1-9y‹0›#.exr", "zero-step"],
  ["fileseq", "frame‹-›1-3#.exr", "unspellable"],
  ["brackets", "a.[1-‹0100›].exr", "invalid-notation"],
  ["openjd", "‹1-10x2›", "invalid-range"],
  ["openjd", "1-9:2,‹2-10:2›", "invalid-range"],
  ["openjd", "‹5-1›", "invalid-range"],
  ["openjd", "‹9223372036854775808›", "invalid-range"],
  ["openjd", "1,‹2-5:0›", "zero-step"],
])("%s refuses %s", (notation, want, code) => {
  const text = unmarked(want);
  const error = errorOf(() =>
    notation === "openjd" ? parseOpenJDRange(text) : parseNotation(text, notation),
  );
  expect([marked(text, error), error.code]).toEqual([want, code]);
});

test("an unknown notation is refused with the known ones", () => {
  expect(errorOf(() => parseNotation("a.#.exr", "toString")).message).toContain("printf, houdini");
});

test("OpenJD ranges ascend, without repeats", () => {
  expect(String(parseOpenJDRange("200, 100 - 1 : -2"))).toBe("2-100x2,200");
  expect(formatOpenJDRange("1-100x2")).toEqual({ text: "1-99:2", losses: [] });
  const { text, losses } = formatOpenJDRange([3, 1, 2, 2]);
  expect([text, losses.map((loss) => loss.code)]).toEqual(["1-3", ["order", "repeats"]]);
  for (const numbers of ["", "1.5", [2n ** 63n]]) {
    expect(errorOf(() => formatOpenJDRange(numbers)).code).toBe("unspellable");
  }
});
