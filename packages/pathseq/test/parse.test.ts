import { describe, expect, test } from "vitest";
import { formatFileNum, LoosePathSequence, PathSequence } from "../src/index.js";
import { errorOf, marked, unmarked } from "./outcome.js";

const partsOf = (s) =>
  [
    s.stem,
    s.preRangeSeparator,
    s.ranges.join(" "),
    s.pads.join(" "),
    s.interRangeSeparators.join(" "),
    s.postRangeSeparator,
    s.suffixes.join(" "),
  ].join("|");

describe("the simple format", () => {
  test.each([
    ["/directory/file.1001-1010#.tar.gz", "file|.|1001-1010|#|||.tar .gz"],
    [
      "/directory/file.1001-1002<UDIM>_1001-1010#.tar.gz",
      "file|.|1001-1002 1001-1010|<UDIM> #|_||.tar .gz",
    ],
    ["file.1001-1010#.exr", "file|.|1001-1010|#|||.exr"],
    ["file_1001-1010,1020-1030####.exr", "file|_|1001-1010,1020-1030|####|||.exr"],
    [
      "texture.1001-1010<UDIM>_1001-1010####.tex",
      "texture|.|1001-1010 1001-1010|<UDIM> ####|_||.tex",
    ],
    ["texture.1001-1010####_1001-1010####.tex", "texture|.|1001-1010 1001-1010|#### ####|_||.tex"],
    ["file.1-5#_1001-1010#.vdb", "file|.|1-5 1001-1010|# #|_||.vdb"],
    ["file.1001-1005<UDIM>_1001-1010#.exr", "file|.|1001-1005 1001-1010|<UDIM> #|_||.exr"],
    ["file-1-3#.exr", "file||-1-3|#|||.exr"],
    ["file.####.exr", "file|.||####|||.exr"],
    [".hidden.1#.exr", ".hidden|.|1|#|||.exr"],
  ])("%s", (text, parts) => {
    const sequence = PathSequence.parse(text);
    expect(partsOf(sequence)).toBe(parts);
    expect(String(sequence)).toBe(text);
    expect(sequence.folder + sequence.name).toBe(text);
  });

  test.each([
    ["file.1-5#.exr", "1 2 3 4 5"],
    ["file.1-5x2#.exr", "1 3 5"],
    ["file.3,4,1,2#.exr", "3 4 1 2"],
    ["file.9,2,2#.exr", "9 2 2"],
    ["file.10-1x4##.exr", "10 06 02"],
    ["file.-2-1###.exr", "-02 -01 000 001"],
    ["file.98-101#.exr", "98 99 100 101"],
    ["file.1,1.5##.exr", "01 01.5"],
    ["file.0.1-0.3x0.1#.#.exr", "0.1 0.2 0.3"],
    ["file.0.05-0.35x0.1#.#.exr", "0.0 0.2 0.2 0.4"],
    ["file.-0.04,-0.06##.#.exr", "00.0 -0.1"],
    ["file.9007199254740992-9007199254740993#.exr", "9007199254740992 9007199254740993"],
    ["file.1-2#_8-9#.exr", "1_8 1_9 2_8 2_9"],
    ["file.1-2#_#.exr", ""],
  ])("%s has %s", (text, numbers) => {
    const paths = numbers ? numbers.split(" ").map((each) => `file.${each}.exr`) : [];
    expect([...PathSequence.parse(text)]).toEqual(paths);
    expect(PathSequence.parse(text).toArray()).toEqual(paths);
  });

  test("a tile and a frame", () => {
    expect(PathSequence.parse("file.1011-1019<UDIM>_1-5#.tar.gz").at(0)).toBe("file.1011_1.tar.gz");
    const subframes = PathSequence.parse("file.1011-1019<UDIM>_1-5x0.5#.#.tar.gz");
    expect(subframes.at(1)).toBe("file.1011_1.5.tar.gz");
  });

  test.each([
    ["file-‹1›.1-5#.tar.gz", "invalid-stem"],
    ["/a/shot_v00‹1›_1-3####.exr", "invalid-stem"],
    ["file‹-›.1#.exr", "invalid-stem"],
    ["/a/‹›1-5#.exr", "missing-stem"],
    ["a.001-‹003›#.exr", "invalid-range"],
    ["file.1011-1019<UDIM>‹.›1-5#.tar.gz", "invalid-separator"],
    ["file.1011-1019<UDIM>‹›1-5#.tar.gz", "invalid-separator"],
    ["a.1#‹2›_1#.exr", "invalid-separator"],
    ["a.1#‹.2›_1#.exr", "invalid-separator"],
    ["a.1#_‹-›-1#.exr", "invalid-separator"],
    ["a.1-5#‹›", "missing-suffixes"],
    ["a.1-5#‹_final›.exr", "invalid-suffixes"],
    ["a.1-5#‹.3›ds", "invalid-suffixes"],
    ["a.1-5#.exr‹.›", "invalid-suffixes"],
  ])("refuses %s, which the loose format takes", (want, code) => {
    const text = unmarked(want);
    const error = errorOf(() => PathSequence.parse(text));
    expect([marked(text, error), error.code]).toEqual([want, code]);
    expect(error.message).toContain("loose format");
    expect(String(LoosePathSequence.parse(text))).toBe(text);
  });
});

test.each([
  ["a.1-10x‹0›#.exr", "zero-step", "cannot be 0"],
  ["a.1,2-3x‹0.0›#.#.exr", "zero-step", "cannot be 0"],
  ["/a#/‹b.exr›", "missing-pad", "needs a pad"],
  ["‹a.1-5@@.exr›", "missing-pad", "not @"],
  ["‹›", "missing-pad", "needs a pad"],
  ["a.‹1001-1002x0.5›<UVTILE>.tx", "invalid-number", "whole"],
])("both formats refuse %s", (want, code, words) => {
  for (const format of [PathSequence, LoosePathSequence]) {
    const error = errorOf(() => format.parse(unmarked(want)));
    expect([marked(unmarked(want), error), error.code]).toEqual([want, code]);
    expect(error.message).toContain(words);
    expect(error.message).not.toContain("loose");
  }
});

test.each([
  [
    "/directory/file.1001-1002<UDIM>_1001-1010#_final.tar.gz",
    "inside",
    "file|.|1001-1002 1001-1010|<UDIM> #|_|_final|.tar .gz",
  ],
  [
    "/directory/1001-1002<UDIM>_1001-1010#_filename.tar.gz",
    "start",
    "filename||1001-1002 1001-1010|<UDIM> #|_|_|.tar .gz",
  ],
  [
    "/directory/file.tar.gz.1001-1002<UDIM>_1001-1010#",
    "end",
    "file|.|1001-1002 1001-1010|<UDIM> #|_||.tar .gz",
  ],
  ["#.tar.gz", "start", "|||#|||.tar .gz"],
  [".1-5#.ext", "inside", ".||1-5|#|||.ext"],
  [".tar.gz1-5#", "end", ".tar||1-5|#|||.gz"],
  ["shot10.1001-1010####.exr", "inside", "shot10|.|1001-1010|####|||.exr"],
  ["shot10.1-2#.#.exr", "inside", "shot||10.1-2|#.#|||.exr"],
  ["frame-1-3####.png", "inside", "frame-||1-3|####|||.png"],
  ["a_-1-3#.png", "inside", "a|_|-1-3|#|||.png"],
  ["a,-1#.png", "inside", "a,-||1|#|||.png"],
  ["sh10-1-1,3-5####.png", "inside", "sh10-||1-1,3-5|####|||.png"],
  ["a.0001-0010x02####.exr", "inside", "a|.|1-10x2|####|||.exr"],
  ["a.1#-2#.exr", "inside", "a|.|1 -2|# #|||.exr"],
])("the loose format reads %s", (text, layout, parts) => {
  const sequence = LoosePathSequence.parse(text);
  expect([sequence.layout, partsOf(sequence), String(sequence)]).toEqual([layout, parts, text]);
});

test.each(["C:\\sh#1\\", "\\\\nas\\show\\", "s3://bucket/a.1-2#//", "../"])(
  "the folder %s stays",
  (folder) => {
    const sequence = PathSequence.parse(`${folder}a.1#.exr`);
    expect([sequence.folder, ...sequence]).toEqual([folder, `${folder}a.1.exr`]);
  },
);

test.each([
  [1, "####", "0001"],
  [1001, "#", "1001"],
  [-1, "####", "-001"],
  [1001, "<UDIM>", "1001"],
  [1001, "<UVTILE>", "u1_v1"],
  [1002, "<UVTILE>", "u2_v1"],
  // The specification's table has a slip in these two rows; its text and MaterialX say this.
  [1010, "<UVTILE>", "u10_v1"],
  [1011, "<UVTILE>", "u1_v2"],
  ["1.125", "####.##", "0001.12"],
  [9.995, "#.##", "10.00"],
  [10n ** 20n, "#", "100000000000000000000"],
])("%s under %s is %s", (number, pad, want) => {
  expect(formatFileNum(number, pad)).toBe(want);
});
