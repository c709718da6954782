import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ramses, records, treeOf } from "./run-ramses.js";

const version = (end) => `_versions/TI_A_X_MOD_${end}`;
const FILES = [
  "TI_A_X_MOD.ma",
  "_versions/_ramses_data.json",
  ...["wip9.ma", "PUB002.ma", "CHK010.mb", "Sculpt_v001.ma"].map(version),
  ...["002_PUB", "009_WIP", "Sculpt_001"].map((name) => `_published/${name}/_ramses_data.json`),
];
const latest = (flags, more = []) =>
  ramses(`latest ${flags}`, { cwd: treeOf([...FILES, ...more]) });

test.each([
  [".", [version("CHK010.mb"), version("Sculpt_v001.ma")]],
  ["_versions", [version("CHK010.mb"), version("Sculpt_v001.ma")]],
  [". --state pub", [version("PUB002.ma")]],
  [". --published", ["_published/009_WIP", "_published/Sculpt_001"]],
  ["_published --published --state PUB", ["_published/002_PUB"]],
])("latest %s", (flags, paths) => {
  expect(latest(flags)).toEqual({ status: 0, stdout: `${paths.join("\n")}\n`, stderr: "" });
});

test("--json gives the fields of a version and of a publish", () => {
  expect(records(latest(". --json"))[0]).toEqual({
    path: version("CHK010.mb"),
    name: "TI_A_X_MOD_CHK010.mb",
    value: {
      project: "TI",
      type: "A",
      item: "X",
      step: "MOD",
      state: "CHK",
      version: 10,
      extension: "mb",
    },
  });
  expect(records(latest(". --json --published"))[1]).toEqual({
    path: "_published/Sculpt_001",
    name: "Sculpt_001",
    value: { resource: "Sculpt", version: 1 },
  });
});

test.each([
  [".", [version("RVW011.ma")], `${version("Sculpt_v001.ma")}\n`],
  [". --specification", [], `${version("Sculpt_v001.ma")}\n`],
  [".", ["_versions/final.ma"], ""],
  [". --published", ["_published/final/TI_A_X_MOD.abc"], ""],
])("latest %s with %j passes off no older one", (flags, more, stdout) => {
  expect(latest(flags, more)).toEqual({
    status: 1,
    stdout,
    stderr: expect.stringMatching(/^error: no \w+ can be read from .* It might be the latest/),
  });
});

test("what cannot be newer is named, and is no failure", () => {
  expect(latest(".", [version("RVW003.ma"), "_versions/notes.txt"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("CHK010"),
    stderr: expect.stringMatching(/^warning: .*notes.txt.\nwarning: .*RVW003.ma.\n$/),
  });
});

test("follows a `_versions` that is a link, and fails if it leads nowhere", () => {
  const cwd = treeOf(["a/old/TI_A_X_MOD_OK002.ma", "b/TI_A_X_MOD_OK001.ma"]);
  symlinkSync("old", join(cwd, "a/_versions"));
  symlinkSync("old", join(cwd, "b/_versions"));
  expect(ramses("latest *", { cwd })).toEqual({
    status: 1,
    stdout: "a/_versions/TI_A_X_MOD_OK002.ma\n",
    stderr: expect.stringContaining("b/_versions"),
  });
});

test.each([
  [". --state TODO", 1, "holds no version in state TODO"],
  ["_versions --published", 1, "holds no publish"],
  [". --state RVW", 2, "Add it with --states"],
  ["nowhere", 1, "cannot read nowhere: there is no such file or folder"],
])("refuses %s", (flags, status, message) => {
  expect(latest(flags)).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
});
