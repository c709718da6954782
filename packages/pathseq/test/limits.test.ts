import { expect, test } from "vitest";
import { collectSequences, FileNumSequence, LoosePathSequence } from "../src/index.js";
import { parseNotation, parseOpenJDRange } from "../src/notations/index.js";
import { errorOf } from "./outcome.js";

const { parse } = LoosePathSequence;
const numbers = FileNumSequence.parse;

test.each([
  ["characters", () => parse(`${"a".repeat(4e6)}.#.exr`)],
  ["digits", () => parse(`a.${"9".repeat(1001)}#.exr`)],
  ["digits", () => parse(`a.${"#".repeat(1001)}.exr`)],
  ["digits", () => parseNotation("a.%0999999999999d.exr", "printf")],
  ["digits", () => FileNumSequence.from([`0.${"1".repeat(900)}`, ...Array(2e4).fill(1)])],
  ["digits", () => numbers(`${"1-9x2,".repeat(5000)}0.${"1".repeat(900)}`)],
  ["digits", () => numbers(`${"1,".repeat(5000)}1`).union(`0.${"1".repeat(900)}`)],
  ["pads", () => parse(`a${"_#".repeat(9)}.exr`)],
  ["ranges", () => numbers(`${"1,".repeat(25e4)}1`)],
  ["ranges", () => parseOpenJDRange(`${"1,".repeat(25e4)}1`)],
  ["ranges", () => parseNotation("a.1-1000000000000:1000000000#.exr", "fileseq")],
  ["steps", () => numbers("1-1000000000000x3").missing()],
  ["steps", () => numbers("1-1000000000000x2").union("1-1000000000000x3")],
  ["steps", () => parse(`${"1-99999999999999999999#".repeat(8)}.exr`).includes("1".repeat(150))],
  ["sequences", () => collectSequences(Array.from({ length: 200001 }, (_, n) => `a${n}.1.exr`))],
  ["paths", () => parse("a.0-1000000#.exr").toArray()],
])("too many %s: %s", (unit, work) => {
  const error = errorOf(work);
  expect([error.code, error.message.split(" ").at(-1)]).toEqual(["too-large", `${unit}.`]);
});

test("the longest number is exact", () => {
  const nines = "9".repeat(1000);
  expect(parse(`a.1-${nines}#.exr`).at(-1)).toBe(`a.${nines}.exr`);
});

test.each(["1", "1.", ".a", "a1", ".v1", "-", "1-"])(
  "a name of 200,000 times %s comes back",
  (piece) => {
    const name = piece.repeat(2e5);
    const { sequences, files } = collectSequences([name], { subframes: true, grids: true });
    expect([...sequences.flatMap((each) => [...each]), ...files]).toEqual([name]);
  },
);
