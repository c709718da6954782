import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import {
  checkSequence,
  listFolder,
  locateSequences,
  surveyListing,
  surveyPaths,
  walkTree,
} from "../src/fs/index.js";

// The tests may run as root, whom no permission stops, so the refusal and the waits are made here.
const disk = vi.hoisted(() => ({ directCalls: 0, clock: 0, wait: 0, reads: 0 }));
vi.mock("node:fs", async (original) => {
  const fs = await original();
  const denial = (path) =>
    String(path).includes("locked.2") && Object.assign(new Error("no"), { code: "EACCES" });
  return {
    ...fs,
    stat: (path, done) => (denial(path) ? done(denial(path)) : fs.stat(path, done)),
    statSync(path) {
      disk.directCalls++;
      disk.clock += disk.wait;
      if (denial(path)) throw denial(path);
      return fs.statSync(path);
    },
  };
});
vi.mock("node:fs/promises", async (original) => {
  const fs = await original();
  const readdir = (...args) => {
    disk.reads++;
    return fs.readdir(...args);
  };
  return { ...fs, readdir };
});

const home = process.cwd();
let root = "";
beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "pathseq-"));
  process.chdir(root);
  Object.assign(disk, { directCalls: 0, clock: 0, wait: 0, reads: 0 });
});
afterEach(() => {
  vi.restoreAllMocks();
  process.chdir(home);
  rmSync(root, { recursive: true });
});

function create(names, encoding = "utf8") {
  for (const name of names.split(" ")) {
    mkdirSync(Buffer.from(dirname(name), encoding), { recursive: true });
    writeFileSync(Buffer.from(name, encoding), "data");
  }
}

const linesOf = ({ entries, notes, error }) => [
  ...entries.map(({ path, missing }) => (missing?.length ? `${path} lacks ${missing}` : path)),
  ...notes.map(({ code }) => code),
  ...(error ? [error.code] : []),
];

async function surveyed(paths, options) {
  const lines = [];
  for await (const survey of surveyPaths(paths, { sizes: true, ...options }))
    lines.push(...linesOf(survey));
  return lines;
}

test.each([
  ["a.1.x a.2.x a.4.x", ["a.%d.x 1-5"], ["a.1-2,4#.x lacks 3,5"]],
  ["a.1.x a.3.x", ["a.[1-3].x m:[2]"], ["a.1,3#.x lacks 2"]],
  ["a.1.x a.2.x b.txt", ["a.1.x", "a.2.x", "b.txt", "a.1.x"], ["a.1-2#.x", "b.txt"]],
  ["l/a.1.x l/a.2.x r/a.1.x", ["%v/a.#.x"], ["l/a.1-2#.x", "r/a.1#.x lacks 2"]],
  ["a_left.1.x", ["a_%V.#.x"], ["a_left.1#.x", "a_right.#.x lacks 1", "not-found"]],
  ["t.1001.tx t.1011.tx", ["t.<UDIM>.tx"], ["t.1001,1011<UDIM>.tx"]],
  ["t.1001.tx t.1003.tx", ["t.1001-1003<UDIM>.tx"], ["t.1001,1003<UDIM>.tx lacks 1002"]],
  [
    "t.1_1001.x t.3_1001.x",
    ["t.#_<UDIM>.x"],
    ["t.1#_1001<UDIM>.x", "t.2#_<UDIM>.x lacks 1001", "t.3#_1001<UDIM>.x"],
  ],
  ["a.099.x a.100.x", ["a.#.x"], ["a.100#.x", "unjudged"]],
  ["a.1.x a.2.x a.02.x", ["a.#.x"], ["a.1-2#.x", "two-widths"]],
  ["t#2.1.x t#2.3.x", ["t#2.#.x"], ["t#2.%d.x 1,3 lacks 2"]],
  ["s.1.x s.1.5.x s.2.x", ["s.$FF.x"], ["s.1-2x0.5#.x"]],
  ["a.#.x/b.txt", ["a.#.x", "none"], ["a.#.x/b.txt", "unreadable"]],
  [
    "locked.1.x locked.2.x locked.3.x",
    [".", "locked.#.x"],
    ["locked.1-3#.x", "unexamined", "locked.1-3#.x", "unexamined"],
  ],
])("among %s, %j is %j", async (names, paths, want) => {
  create(names);
  expect(await surveyed(paths)).toEqual(want);
  expect(await surveyed(paths, { blocking: true })).toEqual(want);
});

test("extensions choose sequences and files, in any case", async () => {
  create("a.1.EXR a.1.bgeo.sc b.exr c.txt d/e");
  expect(await surveyed(["."], { extensions: ["exr", ".bgeo.sc"] })).toEqual([
    "a.1#.EXR",
    "a.1#.bgeo.sc",
    "b.exr",
  ]);
});

test("a sequence from a listing has gaps on request, and a locked file is not one", async () => {
  create("locked.1.x locked.2.x locked.4.x");
  const [sequence] = (await listFolder(".")).sequences;
  const { present, missing, unexamined } = await checkSequence(sequence, { gaps: true });
  expect([present, missing, unexamined].map(String)).toEqual(["1-2,4", "3", "2"]);
});

test("located frames ascend, and are spelled as the disk spells them", async () => {
  create("R/A.10.x R/a.9.x R/a.30.x");
  const { sequences } = await locateSequences("r/a.%d.x 1-20", { ignoreCase: true });
  expect(sequences[0].frames).toEqual([
    { path: "R/a.9.x", numbers: [9] },
    { path: "R/A.10.x", numbers: [10] },
  ]);
  await expect(locateSequences("R/a.###.x")).rejects.toMatchObject({
    code: "not-found",
    message: "No file fits R/a.###.x. There is R/A.10##.x.",
  });
});

test.runIf(process.platform === "linux")("names that are not UTF-8 are found", async () => {
  create("d\xe9/caf\xe9.1.x d\xe9/caf\xe9.2.x", "latin1");
  const want = ["d\udce9/caf\udce9.1-2#.x"];
  expect(await surveyed(["."], { recursive: true })).toEqual(want);
  expect(await surveyed(["d\ufffd/caf\ufffd.1.x", "d\ufffd/caf\ufffd.2.x"])).toEqual(want);
  expect(await surveyed(["d\ufffd/caf\ufffd.1-3#.x"])).toEqual([
    "d\ufffd/caf\ufffd.1-2#.x lacks 3",
  ]);
  create("d\xe9/caf\xe8.3.x", "latin1");
  await expect(locateSequences("d\ufffd/caf\ufffd.#.x")).rejects.toThrow("several sequences");
});

test.each([
  ["-rw-r--r-- 1 me 80 Mar 1 10:10 a.1.exr", "-rw-r--r-- 1 me 81 Mar 1 10:10 a.3.exr"],
  ["2026-03-01 10:10:00    8100 a.1.exr", "2026-03-01 10:11:00    8100 a.3.exr"],
  ["8.0K\ta.1.exr", "12K\ta.3.exr"],
  ["0cc175b9c0f1  a.1.exr", "92eb5ffee6ae  a.3.exr"],
  ["a.1.exr,8100", "a.3.exr,8137"],
  ["a.1.exr  a.2.exr", "a.4.exr"],
  ["├── a.1.exr", "└── a.3.exr"],
  ["left:", "a.1.exr", "right:", "a.2.exr"],
])("a listing such as %s has columns", async (...lines) => {
  expect((await surveyListing(lines)).notes).toMatchObject([{ code: "columns" }]);
});

test.each([
  [
    ["01 shot.1.exr", "01 shot.2.exr", "02 shot.1.exr"],
    ["01 shot.1-2#.exr", "02 shot.1#.exr"],
  ],
  [
    ["a.1-2,5#.exr", "3 b.%04d.exr [1-2, 4]"],
    ["a.1-2,5#.exr lacks 3-4", "b.1-2,4####.exr lacks 3"],
  ],
])("the listing %j is %j", async (lines, want) => {
  expect(linesOf(await surveyListing(lines))).toEqual(want);
});

test("files are examined directly while that is quick, and side by side where it waits", async () => {
  create(Array.from({ length: 600 }, (_, frame) => `a.${frame}.x`).join(" "));
  vi.spyOn(performance, "now").mockImplementation(() => disk.clock);
  const directCallsWith = async (wait, blocking) => {
    Object.assign(disk, { directCalls: 0, wait });
    expect(await surveyed(["."], { blocking })).toEqual(["a.0-599#.x"]);
    return disk.directCalls;
  };
  expect(await directCallsWith(0, true)).toBe(600);
  expect(await directCallsWith(2, true)).toBe(2);
  expect(await directCallsWith(0, false)).toBe(0);
});

test("a walk reads ahead, into deeper folders too, but only as far as it is allowed", async () => {
  create(Array.from({ length: 30 }, (_, n) => `s${n}/render/x`).join(" "));
  const walk = walkTree(".", { readAhead: 8 });
  const folders = [(await walk.next()).value.folder];
  // Seven shots are read at once, and then what comes to be among the next eight folders.
  await vi.waitFor(() => expect(disk.reads).toBeGreaterThan(1 + 8), { timeout: 20_000 });
  expect(disk.reads).toBeLessThanOrEqual(1 + 2 * 8);
  for await (const { folder } of walk) folders.push(folder);
  expect([disk.reads, folders.slice(0, 4)]).toEqual([61, [".", "s0", "s0/render", "s1"]]);
});

test("the files of a shell's glob share one reading of their folder", async () => {
  const names = Array.from({ length: 50 }, (_, frame) => `a.${frame}.x`);
  create(names.join(" "));
  expect([await surveyed(names), disk.reads]).toEqual([["a.0-49#.x"], 1]);
});

test("a link leads into a hidden folder, and to a parent, without meeting a folder twice", async () => {
  create("top/t/.cache/c/x.1.x top/t/s/y.1.x top/beside/z.1.x");
  symlinkSync(".cache/c", "top/t/cache");
  symlinkSync("..", "top/t/up");
  expect(await surveyed(["top/t"], { recursive: true })).toEqual([
    "top/t/s/y.1#.x",
    "top/t/cache/x.1#.x",
    "top/t/up/beside/z.1#.x",
  ]);
});
