import fc from "fast-check";
import { expect, test } from "vitest";
import { collectSequences } from "../src/index.js";
import { untidyRules } from "../src/untidy/index.js";

/** `a{1,2}` is `a1` and `a2`, as in a shell. */
function namesIn(text) {
  const [, before, choices, after] = /^(.*?)\{(.*?)\}(.*)$/.exec(text) ?? [];
  if (choices === undefined) return [text];
  return choices.split(",").flatMap((choice) => namesIn(before + choice + after));
}
const collect = (text, options) =>
  collectSequences(text.split(" ").flatMap(namesIn), { rules: untidyRules(), ...options });

test.each([
  ["cape_00001{2,3,5}_00.bphys", "cape_12-13,15######_00.bphys"],
  ["cape_000{1,2,4}_0{0,1}.bphys", "cape_1-2,4####_00.bphys cape_1-2,4####_01.bphys"],
  ["a.100{1,2,4}_{2k,4k}.exr", "a.1001-1002,1004####_2k.exr a.1001-1002,1004####_4k.exr"],
  ["a.100{1,2,4}_v2.exr", "a.1001-1002,1004####_v2.exr"],
  ["a.f100{1,2,4}.exr", "a.f1001-1002,1004####.exr"],
  ["f0{1,2,4}_1920x1080.png", "f1-2,4##_1920x1080.png"],
  ["t.000{1,2,4}.10{01,11}.tx", "t.1-2,4####.1001.tx t.1-2,4####.1011.tx"],
  // The last number stays the frame.
  ["a_v{1,2,4}.1001.exr", "a_v1.1001####.exr a_v2.1001####.exr a_v4.1001####.exr"],
  ["sh0{1,2,4}0.1001.exr", "sh010.1001####.exr sh020.1001####.exr sh040.1001####.exr"],
  [
    "s_000{1,2,3}.100{1,2}.exr",
    "s_0001.1001-1002####.exr s_0002.1001-1002####.exr s_0003.1001-1002####.exr",
  ],
  ["s_000{1,2,3}_0{1,3}.exr", "s_0001_1,3##.exr s_0002_1,3##.exr s_0003_1,3##.exr"],
  ["plate_rev.100{1,3}.exr wip100{1,3}.exr", "plate_rev.1001,1003####.exr wip1001,1003####.exr"],
  ["000{1,2,4}p.png", "1-2,4####p.png"],
  ["t.10{01,02,11}.tx", "t.1001-1002,1011<UDIM>.tx"],
  ["t_BaseColor.10{01,02,11}.png", "t_BaseColor.1001-1002,1011<UDIM>.png"],
  ["roughness.100{1,2,4}.exr", "roughness.1001-1002,1004####.exr"],
  ["beauty.10{01,02,11}.exr t.000{1,3}.tx", "beauty.1001-1002,1011####.exr t.1,3####.tx"],
  ["take#2.000{1,3}.exr", "take#2.%04d.exr 1,3"],
])("%s is %s", (names, want) => {
  const { sequences, files, notes } = collect(names);
  expect([sequences.join(" "), files, notes]).toEqual([want, [], []]);
});

test.each([
  "sh0{1,2,5}0.mov cut.{1,3}.MP4 take_{01,04}.wav a.{0001,0003}.ma b{1,3}.hipnc",
  "wood_{1,4,8}k.exr wood_{512,2048}.png clip_{720,1080}p.png a_{8,16}bit.tif",
  "i_{1920x1080,1920x1200,1280x720}.png",
  "a_v00{1,3}.exr a_WIP00{2,4}.png a_version_{1,3}.png tree_lod{0,2}.obj",
  "sh0{1,2,5}0_v001.exr t.u{1,2,4}_v1.tif a.100{1,2}_v2.exr",
])("%s are plain files, and leave no doubt", (names) => {
  expect(collect(names)).toMatchObject({ sequences: [], notes: [] });
});

test("versions are frames on request, even those of scenes", () => {
  const { sequences } = collect("a_v0{1,3}.nk a_WIP00{2,4}.ma b{1,3}.ma", { versions: true });
  expect(sequences.join(" ")).toBe("a_WIP2,4###.ma a_v1,3##.nk");
});

test.each([
  ["a.{1,2,02}.exr", "two-widths", "a.2.exr and a.02.exr are one frame at two widths."],
  ["f{1001,1002,001002}.exr", "two-widths", "f1002.exr and f001002.exr are one frame"],
  ["a.{001,002,3}.exr", "two-widths", "different padding"],
  ["a.{001,002,5}.exr", "unjudged", "it would lack 3-4"],
  ["a.100{1,3}_v2.exr", "unjudged", "numbered 1001,1003"],
  ["a.1001.ab3f.exr a.1002.9c1d.exr a.1005.77e0.exr", "unjudged", "numbered 1001-1002,1005"],
  ["ab_a.1001.exr cd_a.1002.exr ef_a.1005.exr", "unjudged", "differ in more than that"],
])("%s gets the note %s", (names, code, words) => {
  expect(collect(names).notes).toMatchObject([{ code, message: expect.stringContaining(words) }]);
});

test("without the options, the result is only sequences and files", () => {
  const found = collectSequences(namesIn("sh0{1,3}0.mov"));
  expect(JSON.parse(JSON.stringify(found))).toEqual({ sequences: ["sh10,30###.mov"], files: [] });
});

test("every name comes back once, whatever the order", () => {
  const part = (text) => fc.constantFrom(...text.split(" "));
  const parts = fc.tuple(
    part("a. a_v t#2_ d/sh"),
    part("1 2 3 0001 0002 0003 1001 1002 1011 -1 -0"),
    part("_ _ . x _v"),
    part("0 1 00 01 1001 1002"),
    part(".tx k.exr .mov"),
  );
  const lists = fc.array(parts, { maxLength: 3 }).chain((seeds) => {
    const variants = seeds.map((seed) =>
      fc
        .array(parts, { maxLength: 10 })
        .map((others) =>
          others.flatMap((other) => [
            seed.with(1, other[1]),
            seed.with(1, other[1]).with(3, others[0][3]),
          ]),
        ),
    );
    return fc.tuple(...variants).map((all) => all.flat().map((each) => each.join("")));
  });
  const extras = fc.record({
    versions: fc.boolean(),
    subframes: fc.boolean(),
    grids: fc.boolean(),
  });
  fc.assert(
    fc.property(lists, extras, (names, extra) => {
      const options = { rules: untidyRules(), ...extra };
      const found = collectSequences(names, options);
      const back = [...found.sequences.flatMap((each) => [...each]), ...found.files];
      expect(back.sort()).toEqual([...new Set(names)].sort());
      expect(JSON.stringify(collectSequences(names.toSorted(), options))).toBe(
        JSON.stringify(found),
      );
    }),
    { numRuns: 200 },
  );
});
