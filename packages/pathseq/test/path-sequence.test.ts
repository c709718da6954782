import { expect, test } from "vitest";
import { LoosePathSequence, PathSequence } from "../src/index.js";
import { errorOf } from "./outcome.js";

const simple = PathSequence.parse;
const loose = LoosePathSequence.parse;

test("a trillion paths answer without being listed", () => {
  const huge = simple("a.1-1000000000000#.exr");
  expect([huge.length, huge.at(-1), huge.at(1e12)]).toEqual([
    1e12,
    "a.1000000000000.exr",
    undefined,
  ]);
  expect([huge.includes("a.999999999999.exr"), huge.includes("a.01.exr")]).toEqual([true, false]);
  expect(String(huge.slice(10, -10))).toBe("a.11-999999999990#.exr");
  const grid = simple("a.1-1000000000000#_1-1000000000000#.exr");
  expect([grid.length, grid.at(10n ** 24n - 2n)]).toEqual([
    10n ** 24n,
    "a.1000000000000_999999999999.exr",
  ]);
});

test.each([
  ["a.1-1000000000000#.exr", "a.1-7,8,9-1000000000000#.exr", true],
  ["a.1001-1000000000000#.exr", "a.1001-1000000000000####.exr", true],
  ["a.1001-1002<UDIM>.tx", "a.1001,1002##.tx", true],
  ["a.1-1000000000000#_5#.exr", "a.1-1000000000000#_5.exr", true],
  ["a.0-1000000000x0.25#.#.exr", "a.0-5x0.25,5.25-1000000000x0.25#.#.exr", true],
  ["a.#.exr", "b.#.png", true],
  ["a.1-3#.exr", "a.3-1#.exr", false],
  ["a.-1000000-1000000#.exr", "a.-1000000-1000000##.exr", false],
  ["a.1-1000000000000#.exr", "a.1-499,7,501-1000000000000#.exr", false],
  ["a.1-3#.exr", "a.1-3#.png", false],
])("%s equals %s: %s", (a, b, want) => {
  expect([loose(a).equals(loose(b)), loose(b).equals(loose(a))]).toEqual([want, want]);
});

test("one text may be two sequences, by its format", () => {
  expect(simple("a-1#.exr").equals(loose("a-1#.exr"))).toBe(true);
  expect(simple("a-1-3#.exr").equals(loose("a-1-3#.exr"))).toBe(false);
});

test.each([
  ["a.1-3####.exr", "a.0007.exr", [7]],
  ["a.1-3####.exr", "a.007.exr", undefined],
  ["a.1-3####.exr", "a.-000.exr", undefined],
  ["a.<UVTILE>_#.tx", "a.u10_v2_-3.tx", [1020, -3]],
  ["a.<UVTILE>.tx", "a.u11_v1.tx", undefined],
  ["a.0.125#.##.exr", "a.0.12.exr", [0.125]],
  ["a.1-2#10-20#.exr", "a.211.exr", [2, 11]],
])("in %s, %s has the numbers %j", (text, path, want) => {
  expect(loose(text).numbersOf(path)).toEqual(want);
  if (want) expect(loose(text).pathFor(...want)).toBe(path);
});

const shot = simple("/s/a.1-3####.exr");
const tiles = simple("t.1001-1003<UDIM>_1-4#.tx");

test.each([
  [() => shot.withFolder("/b"), "/b/a.1-3####.exr"],
  [() => shot.withFolder("C:\\b"), "C:\\b\\a.1-3####.exr"],
  [() => shot.withFolder(""), "a.1-3####.exr"],
  [() => shot.withName("b_7#.png"), "/s/b_7#.png"],
  [() => shot.withStem("b.c"), "/s/b.c.1-3####.exr"],
  [() => shot.withPreRangeSeparator("_"), "/s/a_1-3####.exr"],
  [() => shot.withRanges([5, 6, 7, 9]), "/s/a.5-7,9####.exr"],
  [() => shot.withRanges(""), "/s/a.####.exr"],
  [() => shot.withPads("#.##"), "/s/a.1-3#.##.exr"],
  [() => shot.withSuffixes([".bgeo", ".sc"]), "/s/a.1-3####.bgeo.sc"],
  [() => shot.withSuffixes(".tar.gz"), "/s/a.1-3####.tar.gz"],
  [() => tiles.withInterRangeSeparators("_f"), "t.1001-1003<UDIM>_f1-4#.tx"],
  [() => tiles.slice(4), "t.1002-1003<UDIM>_1-4#.tx"],
  [() => tiles.slice(5, 7), "t.1002<UDIM>_2-3#.tx"],
  [() => loose("a.1#.exr").withPostRangeSeparator("_left"), "a.1#_left.exr"],
  [() => loose("1#_a.exr").withStem("b"), "1#_b.exr"],
  [() => loose("a.exr.1#").withSuffixes(".png"), "a.png.1#"],
  [() => loose("a.1#.exr").withSuffixes([]), "a.1#"],
  [() => loose("sh10-1-3#.png").withRanges("2"), "sh10-2-2#.png"],
  [() => loose("sh10.1-3#.vdb").withPads("#.#"), "sh10.1.0-3#.#.vdb"],
])("%s", (change, want) => {
  expect(String(change())).toBe(want);
});

test.each([
  [() => shot.withStem("sh10"), "invalid-stem"],
  [() => shot.withStem("a#"), "unspellable"],
  [() => shot.withStem("b/a"), "unspellable"],
  [() => shot.withName("b/a.1#.exr"), "unspellable"],
  [() => shot.withSuffixes(""), "missing-suffixes"],
  [() => shot.withSuffixes("exr"), "invalid-suffixes"],
  [() => shot.withPostRangeSeparator("_left"), "invalid-suffixes"],
  [() => shot.withPreRangeSeparator("+"), "unspellable"],
  [() => shot.withPads("@"), "invalid-argument"],
  [() => shot.withRanges("1", "2"), "invalid-argument"],
  [() => shot.withRanges("1.5"), "unspellable"],
  [() => shot.pathFor(), "invalid-argument"],
  [() => shot.at(0.5), "invalid-argument"],
  [() => shot.includes(7), "invalid-argument"],
  [() => tiles.withInterRangeSeparators("."), "invalid-separator"],
  [() => tiles.slice(1, 6), "unspellable"],
  [() => loose("frame-1#.png").withRanges("-1"), "unspellable"],
  [() => loose("1#_a.exr").withPreRangeSeparator("."), "unspellable"],
  [() => loose("a.1#.exr").withSuffixes("png"), "unspellable"],
  [() => simple(undefined), "invalid-argument"],
])("refuses %s", (change, code) => {
  expect(errorOf(change).code).toBe(code);
});

test("a sequence is immutable, keeps its format, and is its text in JSON", () => {
  expect([shot, shot.suffixes, shot.ranges, shot.ranges[0], shot.pads].every(Object.isFrozen)).toBe(
    true,
  );
  expect(shot.withStem("b")).toBeInstanceOf(PathSequence);
  expect(JSON.stringify([shot, shot.ranges])).toBe('["/s/a.1-3####.exr",["1-3"]]');
});
