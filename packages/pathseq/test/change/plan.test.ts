import { execFileSync } from "node:child_process";
import {
  existsSync,
  linkSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { describe, expect, test } from "vitest";
import { windowsNameProblem } from "../../src/fs/change/windows-names.js";
import { applyPlan, planCopy, planMove, planRemove } from "../../src/fs/index.js";
import { LoosePathSequence } from "../../src/index.js";
import { contentsOf, folderWith } from "./folders.js";

const words = (text) => text.split(" ");
const isWindows = process.platform === "win32";

function planIn(root, command, options) {
  const [action, ...paths] = command
    .split(/ (?![\d[])/)
    .map((word, index) => (index ? root + word : word));
  if (action === "remove") return planRemove(paths, options);
  return (action === "copy" ? planCopy : planMove)(paths.slice(0, -1), paths.at(-1), options);
}

// The files, the change, its options, and the files afterwards: `new<old`, or a name that stays.
test.each([
  ["a.1.x a.2.x a.4.x", "move a.#.x a.#.x", { offset: 1 }, "a.2.x<a.1.x a.3.x<a.2.x a.5.x<a.4.x"],
  ["a.1.x a.2.x a.4.x", "move a.#.x .", { start: -1 }, "a.-1.x<a.1.x a.0.x<a.2.x a.2.x<a.4.x"],
  ["a.9.x a.10.x", "move a.#.x a.##.x", {}, "a.09.x<a.9.x a.10.x"],
  ["a.1.x a.2.x", "move a.#.x a.#.x", {}, "a.1.x a.2.x"],
  ["a.1.x a.2.x", "move a.#.x o/p/", {}, "o/p/a.1.x<a.1.x o/p/a.2.x<a.2.x"],
  ["a.1.x a.2.x", "move a.%d.x 2-2 b.$F3.x", {}, "a.1.x b.002.x<a.2.x"],
  ["a.1.x a.5.x", "move a.#.x b.8-7#.x", {}, "b.8.x<a.1.x b.7.x<a.5.x"],
  ["a.1.x a.2.x a.3.x", "move a.1.x a.3.x o/", {}, "o/a.1.x<a.1.x a.2.x o/a.3.x<a.3.x"],
  ["a.1.x a.2.x", "move a.2#.x still.x", {}, "a.1.x still.x<a.2.x"],
  [
    "a.1.x a.2.x a.3.x",
    "move a.1-2#.x a.#.x",
    { offset: 1, force: true },
    "a.2.x<a.1.x a.3.x<a.2.x",
  ],
  ["a.1.0.x a.1.5.x", "move a.#.#.x a.#.#.x", { offset: 0.5 }, "a.1.5.x<a.1.0.x a.2.0.x<a.1.5.x"],
  ["a.1.x", "move a.#.x a.#.x", { start: 2n ** 60n }, "a.1152921504606846976.x<a.1.x"],
  ["a.1.x A.2.x", "move a.#.x o/", { ignoreCase: true }, "o/a.1.x<a.1.x o/A.2.x<A.2.x"],
  ["a.1.x a.4.x", "copy a.#.x .", { hold: true }, "a.1.x a.2.x<a.1.x a.3.x<a.1.x a.4.x"],
  ["a.1.x", "copy a.1-2#.x b.#.x", { hold: true }, "a.1.x b.1.x<a.1.x b.2.x<a.1.x"],
  ["a.1.x b.1.x b.2.x", "copy a.#.x b.#.x", { force: true }, "a.1.x b.1.x<a.1.x b.2.x"],
  ["l.2.x r.3.x", "move %v.#.x %V/a.#.x", { start: 7 }, "left/a.7.x<l.2.x right/a.8.x<r.3.x"],
  [
    "t.1.1001.x t.2.1001.x t.2.1011.x",
    "move t.#.<UDIM>.x t.<UDIM>.#.x",
    { start: 5 },
    "t.1001.5.x<t.1.1001.x t.1001.6.x<t.2.1001.x t.1011.6.x<t.2.1011.x",
  ],
  ["t.1001.x t.1003.x", "copy t.<UDIM>.x .", { hold: true }, "t.1001.x t.1003.x"],
  ["a.1.x a.01.x a.3.x a.4.x", "remove a.1-3#.x", {}, "a.01.x a.4.x"],
  ["a.1.x a.2.x", "remove a.1.x a.1.x", {}, "a.2.x"],
  ["a.1.mov a.2.mov", "remove a.1.mov", {}, "a.2.mov"],
])("%s: %s %o", async (files, command, options, wanted) => {
  const root = folderWith(words(files));
  const plan = await planIn(root, command, options);
  expect(Object.keys(contentsOf(root)).sort()).toEqual(words(files).sort());
  await applyPlan(JSON.parse(JSON.stringify(plan)));
  const pairs = words(wanted).map((pair) => pair.split("<"));
  expect(contentsOf(root)).toEqual(
    Object.fromEntries(pairs.map(([name, from = name]) => [name, from])),
  );
});

test.each([
  ["a.1.x a.2.x o/a.2.x", "move a.#.x o", {}, "destination-exists"],
  ["a.1.x a.2.x", "move a.1#.x a.#.x", { offset: 1 }, "destination-exists"],
  ["a.1.x a.2.x", "move a.#.x still.x", { force: true }, "same-destination"],
  ["a.1.x b.1.x", "move a.#.x b.#.x a.#.x", { force: true }, "same-destination"],
  ["a.0.11.x a.0.12.x", "move a.#.##.x b.#.#.x", {}, "same-destination"],
  ["a.1.x a.2.x", "copy a.#.x a.#.x", { offset: 1, force: true }, "overwrites-source"],
  ["a.1.x a.2.x", "move a.#.x a.2-1#.x", { force: true }, "circular"],
  ["a.1.x a.3.x", "copy a.1-3#.x o/", {}, "missing-source"],
  ["a.2.x", "copy a.1-2#.x o/", { hold: true }, "missing-source"],
  ["a.1.x", "move a.1,1#.x b.1-2#.x", {}, "missing-source"],
  ["t.1001.1.x", "copy t.1001-1002<UDIM>.#.x o/", {}, "missing-source"],
  ["a.1.x b.1.x/kept", "move a.#.x b.#.x", { force: true }, "not-a-file"],
  ["a.1.x o", "copy a.#.x o/", {}, "no-access"],
])("%s: %s %o is the fault %s", async (files, command, options, code) => {
  const root = folderWith(words(files));
  const before = contentsOf(root);
  const plan = await planIn(root, command, options);
  expect(plan.faults.map((fault) => fault.code)).toEqual([code]);
  await expect(applyPlan(plan)).rejects.toMatchObject({ code: "faulty-plan" });
  expect(contentsOf(root)).toEqual(before);
});

test.each([
  ["copy b.#.x o/", {}, "No file fits"],
  ["copy . o/", {}, "is a folder"],
  ["move a.1#.x *.x", { force: true }, "is a glob"],
  ["remove notes.txt", {}, "not a frame"],
  ["copy a.#.x b.1-3#.x", {}, "has numbers for 3"],
  ["copy a.#.x b.1-2#.x", { start: 1 }, "no start or offset"],
  ["copy a.#.x o/", { start: 1, offset: 1 }, "not both"],
  ["copy a.#.x o/", { start: "one" }, "not an exact number"],
  ["copy a.#.x b.#_#.x", {}, "as many pads"],
  ["copy a.#.x %V.#.x", {}, "has views"],
  ["copy a.#.x b-#.x", { offset: -5 }, "would not read back"],
])("%s %o is refused", async (command, options, reason) => {
  const root = folderWith(["a.1.x", "a.2.x", "notes.txt"]);
  await expect(planIn(root, command, options)).rejects.toThrow(reason);
});

test("a plan tells its sequences, its gaps, and the order of its steps", async () => {
  const root = folderWith(words("a.1.x a.2.x a.4.x"));
  const sequence = LoosePathSequence.parse(`${root}a.#.x`);
  const move = (from, to) => ({
    action: "move",
    from: `${root}a.${from}.x`,
    to: `${root}a.${to}.x`,
  });
  expect(await planMove(sequence, sequence, { offset: 1 })).toEqual({
    sequences: [{ from: `${root}a.1-2,4#.x`, to: `${root}a.2-3,5#.x`, gaps: "4" }],
    steps: [move(2, 3), move(1, 2), move(4, 5)],
    faults: [],
  });
});

describe("applying", () => {
  test.each([3, 3e6])("a copy of %d bytes keeps the time of its source", async (size) => {
    const root = folderWith({ "a.1.x": "x".repeat(size) });
    utimesSync(`${root}a.1.x`, 1e9, 1234567890.5);
    await applyPlan(await planCopy(`${root}a.#.x`, `${root}o/`), { verify: true });
    expect(statSync(`${root}o/a.1.x`)).toMatchObject({ size, mtimeMs: 1234567890500 });
  });

  test("a file that came after the plan is not overwritten, even with force", async () => {
    const root = folderWith(words("a.1.x a.2.x"));
    const plan = await planMove(`${root}a.#.x`, `${root}b.#.x`, { force: true });
    writeFileSync(`${root}b.2.x`, "new");
    await expect(applyPlan(plan)).rejects.toMatchObject({ code: "change-undone" });
    expect(contentsOf(root)).toEqual({ "a.1.x": "a.1.x", "a.2.x": "a.2.x", "b.2.x": "new" });
  });

  test("undoing removes the folders that were made, and reports its progress", async () => {
    const root = folderWith(words("a.1.x a.2.x a.3.x"));
    const plan = await planCopy(`${root}a.#.x`, `${root}o/p/`);
    rmSync(`${root}a.3.x`);
    const counts = [];
    await expect(applyPlan(plan, { onProgress: (done) => counts.push(done) })).rejects.toThrow(
      "a.3.x",
    );
    expect([counts, existsSync(`${root}o`)]).toEqual([[1, 2, 1, 0], false]);
  });

  test("undoing keeps a copy whose source has gone", async () => {
    const root = folderWith(words("a.1.x a.2.x"));
    const plan = await planCopy(`${root}a.#.x`, `${root}b.#.x`);
    const onProgress = () =>
      words("a.1.x a.2.x").map((name) => rmSync(root + name, { force: true }));
    await expect(applyPlan(plan, { onProgress })).rejects.toMatchObject({
      code: "change-unfinished",
    });
    expect(contentsOf(root)).toMatchObject({ "b.1.x": "a.1.x" });
  });

  test.each([undefined, {}, { faults: [], steps: [{ action: "move", from: "a" }] }])(
    "%o is no plan",
    (plan) => expect(applyPlan(plan)).rejects.toMatchObject({ code: "invalid-argument" }),
  );
});

describe.skipIf(isWindows)("links and odd files", () => {
  test("a folder is the same folder through a link", async () => {
    const root = folderWith(words("in/a.1.x in/a.2.x"));
    symlinkSync("in", `${root}alias`);
    await applyPlan(await planIn(root, "move in/a.#.x alias/", { offset: 1, force: true }));
    expect(contentsOf(`${root}in`)).toEqual({ "a.2.x": "in/a.1.x", "a.3.x": "in/a.2.x" });
  });

  test("a move onto a hard link of the same file takes the old name away", async () => {
    const root = folderWith(["a.1.x"]);
    linkSync(`${root}a.1.x`, `${root}b.1.x`);
    await applyPlan(await planIn(root, "move a.#.x b.#.x", { force: true }));
    expect(contentsOf(root)).toEqual({ "b.1.x": "a.1.x" });
  });

  test.each([
    ["move a.#.x a.#.x", { offset: 1 }],
    ["move a.2#.x o/", {}],
    ["move a.1#.x o/", {}],
    ["remove a.1#.x", {}],
    ["move a.2#.x a.1#.x", { force: true }],
  ])("a held frame that is a link is not broken by %s", async (command, options) => {
    const root = folderWith(["a.1.x"]);
    symlinkSync("a.1.x", `${root}a.2.x`);
    expect((await planIn(root, command, options)).faults).toMatchObject([{ code: "breaks-link" }]);
  });

  test("a copy turns a link into a file, and refuses a broken link and a pipe", async () => {
    const root = folderWith(["a.1.x"]);
    symlinkSync("a.1.x", `${root}a.2.x`);
    await applyPlan(await planIn(root, "copy a.#.x o/"));
    expect(contentsOf(`${root}o`)).toEqual({ "a.1.x": "a.1.x", "a.2.x": "a.1.x" });
    symlinkSync("gone", `${root}a.3.x`);
    execFileSync("mkfifo", [`${root}a.4.x`]);
    const { faults } = await planIn(root, "copy a.#.x p/");
    expect(faults.map(({ code }) => code)).toEqual(["no-access", "not-a-file"]);
  });

  test.runIf(process.platform === "linux")("a Latin-1 name keeps its bytes", async () => {
    const root = folderWith([]);
    writeFileSync(Buffer.from(`${root}caf\xe9.1.x`, "latin1"), "one");
    await applyPlan(await planIn(root, "move caf\ufffd.#.x o/", { offset: 1 }));
    expect(readdirSync(`${root}o`, "latin1")).toEqual(["caf\xe9.2.x"]);
  });
});

test.each([
  ["C:\\show\\..\\.\\a.1.exr", undefined],
  ["\\\\?\\C:\\console\\null.1.exr", undefined],
  ["\\\\server\\share/a b.1.exr", undefined],
  ["out\\b:c.1.exr", "cannot hold :"],
  ['my out"', "closing quote"],
  ["out\\nul.0001.exr", "device"],
  ["out.\\a.1.exr", "dot or a space"],
])("on Windows, the problem with %s is %s", (path, problem) => {
  expect(windowsNameProblem(path)).toEqual(problem && expect.stringContaining(problem));
});
