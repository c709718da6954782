import { expect, test } from "vitest";
import { compareSequences } from "../../src/fs/index.js";
import { folderWith } from "./folders.js";

const long = "x".repeat(600_000);
const FILES = {
  "in/a.1.x": long,
  "in/a.2.x": "two",
  "in/a.3.x": `${long}a`,
  "in/a.5.x": "five",
  "out/a.1.x": long,
  "out/a.2.x": "2",
  "out/a.3.x": `${long}b`,
  "out/a.6.x": "six",
  "out/b.011.x": long,
  "out/b.012.x": "two",
  "out/b.013.x": `${long}a`,
  "out/b.015.x": "five",
  "in/t.1.1001.x": "",
  "in/t.1.1002.x": "",
  "out/t.1.1001.x": "",
  "out/t.1.1003.x": "",
};

test.each([
  [
    "in/a.#.x",
    "out/a.#.x",
    {},
    2,
    "only-in-first in/a.5#.x; only-in-second out/a.6#.x; size out/a.2#.x",
  ],
  [
    "in/a.1-4#.x",
    "out/a.1-3#.x",
    { content: true },
    1,
    "in-neither in/a.4#.x; size out/a.2#.x; content out/a.3#.x",
  ],
  ["in/a.#.x", "out/b.%03d.x", { start: 11, content: true }, 4, ""],
  [
    "in/a.#.x",
    "out/b.###.x",
    { offset: 11 },
    0,
    "only-in-first in/a.3,5#.x; only-in-second out/b.11,15###.x; size out/b.12-13###.x",
  ],
  ["in/a.#.x", "nowhere/", {}, 0, "only-in-first in/a.1-3,5#.x"],
  [
    "in/t.#.<UDIM>.x",
    "out",
    {},
    1,
    "only-in-first in/t.1#.1002<UDIM>.x; only-in-second out/t.1#.1003<UDIM>.x",
  ],
  ["in/a.1.x", "out/a.1.x", {}, 1, ""],
])("%s and %s %o", async (first, second, options, count, wanted) => {
  const root = folderWith(FILES);
  const { same, differences } = await compareSequences(root + first, root + second, options);
  const lines = differences.map(
    ({ kind, sequence }) => `${kind} ${String(sequence).slice(root.length)}`,
  );
  expect([same, lines.join("; ").replaceAll("\\", "/")]).toEqual([count, wanted]);
});

test("two sides without any file are not found alike", async () => {
  const root = folderWith([]);
  await expect(compareSequences(`${root}a.#.x`, `${root}b.#.x`)).rejects.toMatchObject({
    code: "not-found",
  });
});
