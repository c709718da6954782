import { expect, test } from "vitest";
import { FileNumSequence } from "../src/index.js";
import { errorOf, marked, unmarked } from "./outcome.js";

const { parse, from, range } = FileNumSequence;

test.each([
  [() => from([1, 2, 3, 5, 7, 9, 11]), "1-3,5-11x2"],
  [() => from([1, 3, 5, 6, 7]), "1,3,5-7"],
  [() => from([3, 2, 1, 1]), "3-1,1"],
  [() => from([0.1, "0.20", 0.3, 0.4]), "0.1-0.4x0.1"],
  [() => from(new Set([10n ** 20n])), "100000000000000000000"],
  [() => from([]), ""],
  [() => range(1, 10, 4), "1-9x4"],
  [() => range(10, 1, -3), "10-1x3"],
  [() => parse("1,2,3,4-6x1").shortest(), "1-6"],
  [() => parse("9,2,2,5-3").sorted(), "2,2-5,9"],
  [() => parse("9,2,2,5-3").sorted({ unique: true }), "2-5,9"],
  [() => parse("470000001,1360000002").missing(), "470000002-1360000001"],
  [() => parse("1-9x2,15").missing(2), "11,13"],
  [() => parse("1,1.25,2").missing(), "1.5,1.75"],
  [() => parse("").missing(), ""],
  [() => parse("1-1000000000000x2").missing(), "2-999999999998x2"],
  [() => parse("1-1000000000000x2").union("2-1000000000000x2"), "1-1000000000000"],
  [() => parse("1-1000000000000x7").union("1-1000000000000"), "1-1000000000000"],
  [() => parse("0-1000000000000x4").intersection("2-1000000000000x6"), "8-999999999992x12"],
  [
    () => parse("0-9999999999999999999x1000000007").intersection("1-999999999999999999x998244353"),
    "993328913953302349",
  ],
  [() => parse("1-1000000000000").difference([5]), "1-4,6-1000000000000"],
  [() => parse("1-1000000000000x2").difference("2-1000000000000x2"), "1-999999999999x2"],
  [() => parse("0-1").union("0.25,0-1.25x1.25,2.5-1.5"), "0,0.25,1,1.25,1.5-2.5"],
  [() => parse("1-3").union("1.5"), "1,1.5,2-3"],
  [() => parse("1-3,10").offset(-1.5), "-0.5-1.5,8.5"],
  [() => [...parse("1-10").chunksOf(4)].join(" "), "1-4 5-8 9-10"],
  [() => [...parse("1-10").chunksInto(4)].join(" "), "1-3 4-6 7-8 9-10"],
  [() => [...parse("1-2").chunksInto(5)].join(" "), "1 2"],
  [() => parse("1-1000000000000").chunksOf(10).next().value, "1-10"],
  [() => parse("1-10").slice(-3, Infinity), "8-10"],
])("%s", (work, want) => {
  expect(String(work())).toBe(want);
});

test("a number is a double only where that is exact", () => {
  const numbers = parse("1.0,0.1,9007199254740993,0.12345678901234567891");
  expect([...numbers]).toEqual([1, 0.1, 9007199254740993n, "0.12345678901234567891"]);
  expect([numbers.includes("0.10"), numbers.includes(9007199254740992n)]).toEqual([true, false]);
});

test("progressions end on their last member", () => {
  expect(parse("1-10x4,3-1,7").progressions).toEqual([
    { start: 1, end: 9, step: 4, length: 3 },
    { start: 3, end: 1, step: -1, length: 3 },
    { start: 7, end: 7, step: 1, length: 1 },
  ]);
});

test.each(["1,‹›,2", "‹01›", "1,‹ 2›", "‹1.50›", "‹1x2›", "‹1-5x-1›", "‹1-›", "‹1-5:2›"])(
  "refuses %s",
  (want) => {
    const error = errorOf(() => parse(unmarked(want)));
    expect([marked(unmarked(want), error), error.code]).toEqual([want, "invalid-range"]);
  },
);

test.each([
  [() => from([Number.NaN]), "invalid-number"],
  [() => from([2 ** 53]), "invalid-number"],
  [() => from(7), "invalid-argument"],
  [() => range(1, 5, 0), "zero-step"],
  [() => parse("1-5").chunksOf(0), "invalid-argument"],
  [() => parse("1-5").chunksInto(1.5), "invalid-argument"],
])("refuses %s", (work, code) => {
  expect(errorOf(work).code).toBe(code);
});
