import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, vfx } from "./run-vfx.js";

const FILES = { "in/a.0001.exr": "one", "in/a.0002.exr": "two", "in/a.0004.exr": "four" };
const NAMES = ["a.0001.exr", "a.0002.exr", "a.0004.exr"];

function shell(files = FILES) {
  const cwd = folderWith(files);
  return {
    seq: (command, input) => vfx(["seq", ...command.split(" ")], { cwd, input }),
    ls: (folder) => readdirSync(join(cwd, folder)).sort(),
    read: (path) => readFileSync(join(cwd, path), "utf8"),
  };
}

test("a copy is renamed, renumbered and verified, and warns of its gap", () => {
  const { seq, ls, read } = shell();
  expect(seq("copy in/a.%04d.exr out/b.##.exr --start 11 --verify")).toEqual({
    status: 0,
    stdout: "copied  in/a.1-2,4####.exr -> out/b.11-12,14##.exr\n",
    stderr: "warning: out/b.11-12,14##.exr lacks 13.\n",
  });
  expect([ls("out"), read("out/b.14.exr")]).toEqual([["b.11.exr", "b.12.exr", "b.14.exr"], "four"]);
  expect(seq("diff in/a.####.exr out/b.##.exr --start 11 --content").status).toBe(0);
});

test("a dry run prints the steps in their order, as text or as JSON", () => {
  const { seq, ls } = shell();
  expect(seq("move in/a.1-2####.exr in/ --offset -1 --dry-run").stdout).toBe(
    "move  in/a.0001.exr -> in/a.0000.exr\nmove  in/a.0002.exr -> in/a.0001.exr\n",
  );
  expect(JSON.parse(seq("remove in/a.4####.exr --dry-run --json").stdout)).toEqual({
    applied: false,
    sequences: [{ from: "in/a.4####.exr", gaps: "" }],
    steps: [{ action: "remove", from: "in/a.0004.exr" }],
    faults: [],
  });
  expect(ls("in")).toEqual(NAMES);
});

test.each([
  ["remove in/a.0002.exr --yes", undefined, ["a.0001.exr", "a.0004.exr"]],
  ["remove in/a.000?.exr --yes", undefined, []],
  ["remove - --yes", "in/a.2-4####.exr\n", ["a.0001.exr"]],
  ["remove i?/a.1-2####.exr --yes", undefined, ["a.0004.exr"]],
  ["remove - --yes", "", NAMES],
  ["remove in/a.#.exr --from fileseq --yes", undefined, []],
])("%s takes just what is named", (command, input, left) => {
  const { seq, ls } = shell();
  seq(command, input);
  expect(ls("in")).toEqual(left);
});

test.each([
  [
    "move in/a.1####.exr in/ --offset 1",
    1,
    "in/a.0002.exr exists already.\nTo overwrite files, add --force.",
  ],
  ["move in/a.####.exr out", 1, "end a folder with /"],
  ["copy in/a.1-5####.exr out/", 1, "in/a.3,5####.exr is not there"],
  ["copy in/a.###.exr out/", 1, "No file fits"],
  ["copy in/a.####.exr out/b.1-9x0#.exr", 1, "  out/b.1-9x0#.exr\n"],
  ["remove in --yes", 1, "is a folder"],
  ["remove in/a.####.exr", 2, "add --yes"],
  ["move in/a.####.exr", 2, "'destination'"],
  ["move in/a.####.exr in/ --start 1-5", 2, "--start takes one number"],
  ["move in/a.####.exr in/ --start 1 --offset 1", 2, "cannot be used with"],
  ["diff in/a.0001.exr in/a.0002.exr in/a.0004.exr", 2, "Give two"],
  ["recover nowhere", 1, "nowhere"],
])("%s changes nothing", (command, status, message) => {
  const { seq, ls } = shell();
  expect(seq(command, "y\n")).toEqual({
    status,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
  expect([ls("."), ls("in")]).toEqual([["in"], NAMES]);
});

test("diff names each kind of difference, whether it is given patterns, a folder or globs", () => {
  const { seq } = shell({
    ...FILES,
    "out/a.0001.exr": "ONE",
    "out/a.0002.exr": "2",
    "out/a.0005.exr": "",
  });
  const lines = [
    "only in first   in/a.4####.exr",
    "only in second  out/a.5####.exr",
    "other size      out/a.2####.exr",
    "other content   out/a.1####.exr",
  ];
  for (const sides of [
    "in/a.####.exr out/a.$F4.exr",
    "in/a.####.exr out/",
    "in/*.exr out/*.exr",
    "in/a.####.exr out/a.0001.exr out/a.0002.exr out/a.0005.exr",
  ]) {
    const { status, stdout } = seq(`diff --content ${sides}`);
    expect([status, stdout.replaceAll("\\", "/")]).toEqual([1, `${lines.join("\n")}\n`]);
  }
  expect(seq("diff in/*.exr in/*.exr").status).toBe(0);
  expect(JSON.parse(seq("diff in/a.1-2####.exr out/a.1-2####.exr --json").stdout)).toEqual({
    same: 1,
    differences: [{ kind: "size", sequence: "out/a.2####.exr" }],
  });
});
