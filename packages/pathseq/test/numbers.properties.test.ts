import fc from "fast-check";
import { expect, test } from "vitest";
import { FileNumSequence } from "../src/index.js";

const { parse, from } = FileNumSequence;

// Quarters are exact as doubles, so plain arrays can be the judge.
const rangesIn = (unit) => {
  const number = fc.integer({ min: -30, max: 30 }).map((each) => each * unit);
  const step = fc.integer({ min: 1, max: 7 }).map((each) => each * unit);
  return fc.array(fc.tuple(number, fc.option(number, { freq: 3 }), step), { maxLength: 5 });
};
const sample = fc.oneof(rangesIn(1), rangesIn(1), rangesIn(0.25)).map((ranges) => ({
  text: ranges
    .map(([start, end, step]) => (end === null ? start : `${start}-${end}x${step}`))
    .join(),
  list: ranges.flatMap(([start, end, step]) => {
    const distance = (end ?? start) - start;
    const length = Math.floor(Math.abs(distance) / step) + 1;
    return Array.from({ length }, (_, index) => start + index * step * Math.sign(distance) + 0);
  }),
}));
const sorted = (list) => [...list].sort((a, b) => a - b);
const set = (list) => sorted(new Set(list));

test("set operations agree with plain sets", () => {
  fc.assert(
    fc.property(sample, sample, (a, b) => {
      const numbers = parse(a.text);
      expect([...numbers.union(b.text)]).toEqual(set([...a.list, ...b.list]));
      expect([...numbers.intersection(b.text)]).toEqual(
        set(a.list.filter((n) => b.list.includes(n))),
      );
      expect([...numbers.difference(b.text)]).toEqual(
        set(a.list.filter((n) => !b.list.includes(n))),
      );
      expect([...numbers.sorted()]).toEqual(sorted(a.list));
      expect(numbers.equals(b.text)).toBe(String(a.list) === String(b.list));
    }),
  );
});

test("index, slice, membership, offset, gaps and chunks agree with an array", () => {
  const index = fc.integer({ min: -40, max: 40 });
  fc.assert(
    fc.property(sample, index, index, fc.integer({ min: 1, max: 9 }), ({ text, list }, i, j, n) => {
      const numbers = parse(text);
      expect([numbers.length, numbers.at(i)]).toEqual([list.length, list.at(i)]);
      expect([...numbers.slice(i, j)]).toEqual(list.slice(i, j));
      for (const each of [numbers, numbers.sorted({ unique: true })]) {
        expect([each.includes(i), each.includes(i / 4)]).toEqual([
          list.includes(i),
          list.includes(i / 4),
        ]);
      }
      expect([...numbers.offset(i / 4)]).toEqual(list.map((each) => each + i / 4));
      expect(numbers.equals(list)).toBe(true);
      const gaps = [];
      for (let at = Math.min(...list); at < Math.max(...list); at += n)
        if (!list.includes(at)) gaps.push(at);
      expect([...numbers.missing(n)]).toEqual(gaps);
      for (const chunks of [numbers.chunksOf(n), numbers.chunksInto(n)]) {
        expect([...chunks].flatMap((chunk) => [...chunk])).toEqual(list);
      }
    }),
  );
});

/** Tries every way to cut the list into ranges. */
function shortestLength(list) {
  const best = [-1];
  for (let end = 1; end <= list.length; end++) {
    const last = list[end - 1];
    const step = last - list[end - 2];
    best[end] = best[end - 1] + 1 + String(last).length;
    for (
      let start = end - 2;
      step && start >= 0 && list[start + 1] - list[start] === step;
      start--
    ) {
      const range = `${list[start]}-${last}${Math.abs(step) === 1 ? "" : `x${Math.abs(step)}`}`;
      best[end] = Math.min(best[end], best[start] + 1 + range.length);
    }
  }
  return Math.max(0, best.at(-1));
}

test("no way to cut a list into ranges is shorter than its text", () => {
  const dense = fc.array(fc.integer({ min: 6, max: 13 }), { maxLength: 20 });
  fc.assert(
    fc.property(
      fc.oneof(
        dense,
        sample.map(({ list }) => list),
      ),
      (list) => {
        const text = String(from(list));
        expect([...parse(text)]).toEqual(list);
        expect(text.length).toBe(shortestLength(list));
      },
    ),
  );
});
