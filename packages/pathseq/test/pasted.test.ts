import fc from "fast-check";
import { expect, test } from "vitest";
import { collectSequences } from "../src/index.js";
import { expandViews, formatOpenJDRange, readSequence } from "../src/notations/index.js";
import { untidyRules } from "../src/untidy/index.js";
import { errorOf, marked, unlessRefused, unmarked } from "./outcome.js";

test.each([
  ["a.1-9#.exr", "a.1-9#.exr"],
  ["a.####.exr 1-9x2", "a.1-9x2####.exr"],
  ["a.####.exr 1-4 8-10  ", "a.1-4,8-10####.exr"],
  ["a.#.exr -10--5", "a.-10--5#.exr"],
  ["a.%04d.cr2 1-9", "a.1-9####.cr2"],
  ["a.####.tx=1-9", "a.1-9####.tx"],
  ["a.{:04d}.exr=1-9", "a.1-9####.exr"],
  ["a.%04d.exr [1-2, 5]", "a.1-2,5####.exr"],
  ["   3 a.%04d.exr [1-2, 5]", "a.1-2,5####.exr"],
  ["7 dwarfs.%04d.exr [1-2]", "7 dwarfs.1-2####.exr"],
  ["a.1-9@@@.exr", "a.1-9###.exr"],
  ["a.1-9y2#.exr", "a.2-8x2#.exr"],
  ["a.1-9%04d.exr", "a.1-9####.exr"],
  ["a.$F4.exr 1-3", "a.1-3####.exr"],
  ["a.$\u007bF}_left.exr", "a.#_left.exr"],
  ["a.$FRAME.$UDIM.tif", "a.#####.<UDIM>.tif"],
  ["a.(1001-1020)#.tx", "a.1001-1020#.tx"],
  ["a.<f>.exr", "a.#.exr"],
  ["a.{04frame}.exr", "a.####.exr"],
  ["a_[#####].png", "a_#####.png"],
  ["a.[04001-04127].exr", "a.4001-4127#####.exr"],
  ["a.[097-103].exr m:[99], z:[100]", "a.97-98,100-103###.exr"],
  ["a.<udim>.tx 1001-1002", "a.1001-1002<UDIM>.tx"],
  ["a.%(UDIM)d_%04d.tx 1-2", "a.<UDIM>_1-2####.tx"],
  ["a.u%(U)d_v%(V)d.tx", "a.<UVTILE>.tx"],
  ["a<tile>.tx", "a_<UVTILE>.tx"],
  ["C:\\r\\50%%.%04d.exr 1-2", "C:\\r\\50%.1-2####.exr"],
  ["sim_v003.1001-1002x0.5####.##.vdb", "sim_v003.1001-1002x0.5####.##.vdb"],
  // The signs of other notations are plain text beside a sure pad.
  ["my%20doc.1-3#.exr", "my%20doc.1-3#.exr"],
  ["icon@2x.####.png", "icon@2x.####.png"],
  ["shot[1].####.exr", "shot[1].####.exr"],
  ["a.1-3#.exr 2", "a.1-3#.exr 2"],
  ["12:30:1-5##.png", "12:30:1-5##.png"],
  ["grab 2024-03-09 1-5##.png", "grab 2024-03-09 1-5##.png"],
  ["take#2.1-3####.exr", "take#2.%04d.exr 1-3"],
  ["sh010%04d.exr", "sh010%04d.exr"],
])("%s is %s", (text, want) => {
  expect(String(readSequence(text))).toBe(want);
  expect([...readSequence(want)]).toEqual([...readSequence(text)]);
});

test.each([
  ["a.#.exr 1-2", "fileseq", "a.1-2####.exr"],
  ["a.1-4:2#.exr", "fileseq", "a.1,3,2,4####.exr"],
  ["a.%04d.exr 1-2 8", "printf", "a.1-2,8####.exr"],
  ["a.%04d.1-2#.exr", "pathseq", "a.%04d.1-2#.exr"],
])("%s in %s is %s", (text, notation, want) => {
  expect([...readSequence(text, notation)]).toEqual([...readSequence(want, "pathseq")]);
});

test.each([
  ["a.‹1-6:2›####.exr", "Write 1-6x2."],
  ["a.‹1-6:2›%04d.exr", "Write 1-6x2."],
  ["a.‹9-1:-2›#.exr", "Write 9-1x2."],
  ["a.‹1.5-2.5:0.5›#.#.exr", "Write 1.5-2.5x0.5."],
  ["a.####.exr ‹1-6:2›", "Write 1-6x2."],
  ["a.[‹1-6:2›].exr", "Write 1-6x2."],
  ["sh010.‹1..6›####.exr", "Write 1-6."],
  ["a.{‹1..6..2›}####.exr", "Write 1-6x2."],
  ["frame‹1..6›$F4.exr", "Write 1-6."],
  ["a.‹1-5, 9›####.exr", "Write 1-5,9."],
  ["a.‹1-4 8-10›####.exr", "Write 1-4,8-10."],
  ["a.‹1 - 9›####.exr", "Write 1-9."],
  ["a.‹1–9›####.exr", "Write 1-9."],
  ["a.‹1:9›#.exr", "Write 1-9."],
  ["a.‹1-9by2›#.exr", "Write 1-9x2."],
  ["a.1-9‹#@@›.exr", "Write # for each digit"],
  ["a.u‹<u>›_v<v>.tx", "<UVTILE>"],
  ["a.1-3#.exr ‹1-5›", "given twice"],
  ["a.#_#.exr ‹1-5›", "exactly one"],
  ["‹%04d›/a.%04d.exr", "not its folder"],
  ["r/‹a.1001.exr›", "needs a pad"],
])("%s is refused: %s", (text, words) => {
  const error = errorOf(() => readSequence(unmarked(text)));
  expect([marked(unmarked(text), error), error.message]).toEqual([
    text,
    expect.stringContaining(words),
  ]);
});

test("a named notation refuses what looks like a range too", () => {
  expect(errorOf(() => readSequence("a.1..6#.exr", "fileseq")).message).toContain("Write 1-6.");
  expect(errorOf(() => readSequence("a.1-6:2#.exr", "pathseq")).message).toContain("Write 1-6x2.");
});

test.each([
  ["%V/a_%v.####.exr", ["left/a_l.####.exr", "right/a_r.####.exr"]],
  ["50%%V.%04d.exr", ["50%%V.%04d.exr"]],
  ["50%view.#.exr", ["50%view.#.exr"]],
])("the views of %s", (text, want) => expect(expandViews(text)).toEqual(want));

test("OpenJD's pairs are ranges, or lists on request", () => {
  expect(formatOpenJDRange("1-3,7-8,20-90x10").text).toBe("1-3,7-8,20-90:10");
  expect(formatOpenJDRange("1-3,7-8,20-90x10", { listPairs: true }).text).toBe("1-3,7,8,20-90:10");
});

const pieces = "a . _ - 1 02 9 # ## @ % %04d %d $F4 <UDIM> [ ] ( ) { } : , x y = .exr /".split(" ");

test("any text gives a sequence, or an error whose span is inside the text", () => {
  const texts = fc.array(fc.constantFrom(" ", ...pieces)).map((parts) => parts.join(""));
  fc.assert(
    fc.property(texts, (text) => {
      if (unlessRefused(() => readSequence(text))) return;
      const { span = { start: 0, end: 0 } } = errorOf(() => readSequence(text));
      expect(0 <= span.start && span.start <= span.end && span.end <= text.length).toBe(true);
    }),
    { numRuns: 1000 },
  );
});

test.each(["take#2.", "take#_", "a1,", "50%#1_", "#1_"])(
  "names that start with %s read back",
  (head) => {
    const names = ["0001", "0002", "0005"].map((frame) => `${head}${frame}.exr`);
    const [sequence] = collectSequences(names, { rules: untidyRules() }).sequences;
    expect([...readSequence(String(sequence))]).toEqual(names);
    expect([...sequence.gaps()]).toEqual([`${head}0003.exr`, `${head}0004.exr`]);
  },
);
