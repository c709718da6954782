import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import {
  checkSequence,
  findSequence,
  listFolder,
  sequenceOfFile,
  walkTree,
} from "../src/fs/index.js";

const home = process.cwd();
let root = "";

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "pathseq-"));
  process.chdir(root);
});
afterEach(() => {
  process.chdir(home);
  rmSync(root, { recursive: true });
});

function create(names, content = "data") {
  for (const name of names.split(" ")) {
    mkdirSync(dirname(name), { recursive: true });
    writeFileSync(name, content);
  }
}

async function walked(...args) {
  const lines = [];
  for await (const { folder, sequences } of walkTree(...args)) lines.push(`${folder}:${sequences}`);
  return lines;
}

const states = ({ present, missing, empty }) => [present, missing, empty].map(String);

test("a folder's sequences, files and folders", async () => {
  create("s/a.1.exr s/a.2.exr s/notes.txt s/.b.1.exr s/a.3.exr/inner");
  const { sequences, files, folders } = await listFolder("s");
  expect([String(sequences), files, folders]).toEqual([
    "s/a.1-2#.exr",
    ["s/notes.txt"],
    ["s/a.3.exr"],
  ]);
  expect(String((await listFolder("s/", { hidden: true })).sequences)).toBe(
    "s/.b.1#.exr,s/a.1-2#.exr",
  );
  await expect(listFolder("none")).rejects.toMatchObject({
    code: "unreadable",
    cause: { code: "ENOENT" },
  });
});

test("a walk meets each folder once, by its own name where it can", async () => {
  create("t/b/x.1.exr t/c/d/y.1.exr t/.git/z.1 outside/o.1.exr");
  symlinkSync("b", "t/a-link");
  symlinkSync("..", "t/c/loop");
  symlinkSync("self", "t/self");
  symlinkSync("../outside", "t/out");
  const real = ["t:", "t/b:t/b/x.1#.exr", "t/c:", "t/c/d:t/c/d/y.1#.exr"];
  expect(await walked("t")).toEqual([...real, "t/out:t/out/o.1#.exr"]);
  expect(await walked("t", { followLinks: false })).toEqual(real);
});

test("a walk reports a folder that it cannot read, and goes on", async () => {
  create("a/x b/x c/x");
  const seen = [];
  for await (const { folder, error } of walkTree(".")) {
    if (folder === "a") rmSync("b", { recursive: true });
    seen.push([folder, error?.code]);
  }
  expect(seen).toEqual([
    [".", undefined],
    ["a", undefined],
    ["b", "unreadable"],
    ["c", undefined],
  ]);
});

test("a walk can be aborted", async () => {
  create("a/x b/x");
  const controller = new AbortController();
  const walk = walkTree(".", { signal: controller.signal });
  await walk.next();
  controller.abort(new Error("enough"));
  await expect(walk.next()).rejects.toThrow("enough");
});

test.each([
  ["a####_v2.exr", "a0001_v2.exr a12345_v2.exr a003_v2.exr a0001_v3.exr", "a1,12345####_v2.exr"],
  ["a####.exr", "a0001.exr a-002.exr a0000.5.exr", "a1####.exr"],
  ["a.7-9##.exr", "a.-1.exr a.00.exr", "a.-1-0##.exr"],
  [".a.#.#.vdb", ".a.1.5.vdb .a.2.0.vdb .a.2.vdb", ".a.1.5,2#.#.vdb"],
  ["t.<UVTILE>.tx", "t.u1_v1.tx t.u1_v2.tx", "t.1001,1011<UVTILE>.tx"],
  ["none/a.#.exr", "a.1.exr", "none/a.#.exr"],
])("%s among %s is %s", async (pattern, names, want) => {
  create(names);
  const { sequence, holes } = await findSequence(pattern);
  expect([String(sequence), holes]).toEqual([want, []]);
});

test("the sequence of one file", async () => {
  create("s/a.01.exr s/a.02.exr s/A.03.exr s/a.003.exr s/b.txt");
  expect(String(await sequenceOfFile("s/a.02.exr"))).toBe("s/a.1-2##.exr");
  expect(String(await sequenceOfFile("s/A.03.exr", { ignoreCase: true }))).toBe("s/a.1-3##.exr");
  expect([await sequenceOfFile("s/b.txt"), await sequenceOfFile("s/a.09.exr")]).toEqual([
    undefined,
    undefined,
  ]);
});

test("present, missing and empty frames", async () => {
  create("a.1.exr a.3.exr a.9.exr");
  create("a.5.exr", "");
  symlinkSync("gone", "a.2.exr");
  const report = await checkSequence("a.1-6#.exr");
  expect([...states(report), report.bytes]).toEqual(["1,3", "2-6x2", "5", 8]);
  expect(states(await checkSequence("a.#.exr"))).toEqual(["1,3,9", "2,4,6-8", "5"]);
  expect(states(await checkSequence("a.#.exr", { step: 2 }))).toEqual(["1,3,9", "2,7", "5"]);
  expect((await checkSequence("a.1-1000000000000#.exr")).missing.length).toBe(1e12 - 4);
});

test("a grid reports its holes", async () => {
  create("t.1001_1.tx t.1001_2.tx t.1003_1.tx");
  const { sequence, holes } = await findSequence("t.<UDIM>_#.tx");
  expect([sequence, holes].map(String)).toEqual([
    "t.1001,1003<UDIM>_1-2#.tx",
    "t.1003<UDIM>_2#.tx",
  ]);
  expect(states(await checkSequence("t.<UDIM>_#.tx"))).toEqual(["1", "2", ""]);
  const { rows } = await checkSequence("t.1001-1003<UDIM>_1-2#.tx");
  expect(rows.map((row) => String(row.missing))).toEqual(["", "1-2", "2"]);
  await expect(checkSequence("t.1-1000000000#_#.tx")).rejects.toMatchObject({ code: "too-large" });
});
