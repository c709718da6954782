import fc from "fast-check";
import { expect, test } from "vitest";
import {
  collectSequences,
  FileNumSequence,
  LoosePathSequence,
  PathSequence,
} from "../src/index.js";
import { formatNotation, parseNotation, parseOpenJDRange } from "../src/notations/index.js";
import { unlessRefused } from "./outcome.js";

const NOTATIONS = ["pathseq", "printf", "houdini", "fileseq", "brackets"];
const oneOf = (text) => fc.constantFrom(...text.split(" "));
const joined = (...parts) => fc.tuple(...parts).map((each) => each.join(""));
const soup = (pieces, maxLength) =>
  fc.array(oneOf(pieces), { maxLength }).map((each) => each.join(""));

const awkward = soup("a v . . _ - 1 0 2 , x / \\ é e\u0301 \n # <UDIM> .exr .v1", 4);
const digits = oneOf("0 1 2 3 9 10 01 02 007 100 -1 -01 -0 1.5 01.50 -0.5 00.5 9007199254740993");
const names = fc
  .array(
    fc.tuple(
      awkward,
      fc.array(joined(digits, oneOf("_ _ . -"), digits), { maxLength: 9 }),
      fc.array(digits),
      awkward,
    ),
    { maxLength: 3 },
  )
  .map((families) =>
    families.flatMap(([head, pairs, singles, tail]) =>
      [...pairs, ...singles].map((middle) => head + middle + tail),
    ),
  );
const options = fc.record({ versions: fc.boolean(), subframes: fc.boolean(), grids: fc.boolean() });

test("every name comes back once, in any order, and each sequence reads back", () => {
  fc.assert(
    fc.property(
      fc.oneof(names, names, fc.array(fc.string({ unit: "binary" }))),
      options,
      (list, settings) => {
        const found = collectSequences(list, settings);
        const paths = found.sequences.flatMap((each) => [...each]);
        expect([...paths, ...found.files].sort()).toEqual([...new Set(list)].sort());
        expect(
          found.sequences.flatMap((each) => [...LoosePathSequence.parse(String(each))]),
        ).toEqual(paths);
        expect(JSON.stringify(collectSequences(list.toReversed(), settings))).toBe(
          JSON.stringify(found),
        );
      },
    ),
  );
});

const bound = fc.oneof(fc.integer({ min: -12, max: 12 }), fc.integer({ min: 90, max: 210 }));
const range = joined(
  bound,
  fc.oneof(fc.constant(""), joined(fc.constant("-"), bound, oneOf("x1 x3 x7 x100 x2.25"))),
);
const ranges = fc.array(range, { maxLength: 3 }).map(String);
const pad = oneOf("# ## #### #.# ###.## <UDIM> <UVTILE>");
const text = joined(
  oneOf("a. /s/sh10_ a- 50% /"),
  fc.oneof(fc.constant(""), joined(oneOf("1 9-10 2,2"), pad, oneOf("_ _f . 0"))),
  ranges,
  pad,
  oneOf(".exr _1.exr 0"),
);
const sequence = text
  .map((each) => unlessRefused(() => LoosePathSequence.parse(each)))
  .filter(Boolean);

test("iterating agrees with indexing, and paths agree with their numbers", () => {
  fc.assert(
    fc.property(sequence, sequence, (a, b) => {
      const paths = [...a];
      expect(paths).toEqual(Array.from({ length: a.length }, (_, index) => a.at(index)));
      for (const path of paths.slice(0, 20)) expect(a.pathFor(...a.numbersOf(path))).toBe(path);
      const others = [...(unlessRefused(() => a.withRanges(...b.ranges)) ?? b)];
      for (const path of [...paths.slice(-9), ...others.slice(0, 20)]) {
        expect(a.includes(path)).toBe(paths.includes(path));
      }
    }),
  );
});

test("equality and slices agree with the paths", () => {
  const index = fc.integer({ min: -20, max: 20 });
  fc.assert(
    fc.property(sequence, pad, index, index, (a, other, from, to) => {
      const variants = [
        () => a.withPads(...a.pads.slice(0, -1), other),
        () => a.withRanges(...a.ranges.map((each) => each.sorted())),
        () => a.withRanges(...a.ranges.map((each) => each.offset(from / 100))),
        () => a.withRanges(...a.ranges.map((each) => [...each])),
      ];
      for (const b of variants.map(unlessRefused).filter(Boolean)) {
        expect(a.equals(b)).toBe(String([...a]) === String([...b]));
      }
      const slice = unlessRefused(() => a.slice(from, to));
      if (slice) expect([...slice]).toEqual([...a].slice(from, to));
    }),
  );
});

test("a conversion that reports no loss keeps the paths", () => {
  fc.assert(
    fc.property(sequence, fc.constantFrom(...NOTATIONS), (given, notation) => {
      const written = unlessRefused(() => formatNotation(given, notation));
      fc.pre(written?.losses.length === 0);
      expect([...parseNotation(written.text, notation)]).toEqual([...given]);
    }),
  );
});

test("any text gives a value or an error with its span inside the text", () => {
  const parsers = [
    PathSequence.parse,
    LoosePathSequence.parse,
    FileNumSequence.parse,
    parseOpenJDRange,
    ...NOTATIONS.map((notation) => (source) => parseNotation(source, notation)),
  ];
  const pieces = "a . _ - - 0 1 1 25 , x y : # # @ <UDIM> <UVTILE> % %d %04d $F [ ] / .exr \u00a0";
  const source = fc.oneof(
    soup(pieces, 12),
    joined(soup("1 0 25 - - , x y : .", 8), oneOf("# @ #.#")),
    fc.string({ unit: "binary" }),
  );
  fc.assert(
    fc.property(source, (input) => {
      for (const parser of parsers) {
        try {
          const value = parser(input);
          expect(value.constructor.parse(String(value)).at(-1)).toBe(value.at(-1));
        } catch (error) {
          if (error.name !== "SequenceError") throw error;
          const { start, end } = error.span ?? { start: 0, end: 0 };
          expect(0 <= start && start <= end && end <= input.length).toBe(true);
        }
      }
    }),
  );
});
