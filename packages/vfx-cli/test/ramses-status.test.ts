import { expect, test } from "vitest";
import { ramses, records, treeOf } from "./run-ramses.js";

const MOD = "TI/04-ASSETS/Props/TI_A_Sword/TI_A_Sword_Mod";
const shot = (id, step) => `TI/05-SHOTS/TI_S_${id}/TI_S_${id}_${step}`;
const FILES = [
  `${MOD}/_versions/TI_A_Sword_Mod_RTK004.ma`,
  `${MOD}/_versions/TI_A_Sword_Mod_Sculpt_OK002.ztl`,
  `${MOD}/_published/003_OK/TI_A_Sword_Mod.abc`,
  `${MOD}/_published/Sculpt_002_OK/TI_A_Sword_Mod_Sculpt.abc`,
  `${shot("S010", "Comp")}/_ramses_data.json`,
  `${shot("S010", "Layout")}/_versions/TI_S_S010_Layout_001.ma`,
  "TI/05-SHOTS/TI_S_S020/_ramses_data.json",
];
const status = (flags, more = []) =>
  ramses(`status ${flags}`, { cwd: treeOf([...FILES, ...more]) });

test("prints a table for each type of item", () => {
  expect(status("TI")).toEqual({
    status: 0,
    stdout: `TI assets       Mod
Sword           004 RTK *
Sword (Sculpt)  002 OK =
* newer than its publish, = published

TI shots  Layout  Comp
S010      001     -
S020
- no version
`,
    stderr: "",
  });
});

test("--json gives a record for each cell, and for an item without steps", () => {
  const found = records(status("TI --json"));
  expect(found[0]).toEqual({
    project: "TI",
    type: "A",
    group: "Props",
    item: "Sword",
    step: "Mod",
    path: MOD,
    standing: "newer",
    latest: { path: `${MOD}/_versions/TI_A_Sword_Mod_RTK004.ma`, version: 4, state: "RTK" },
    published: { path: `${MOD}/_published/003_OK`, version: 3, state: "OK" },
  });
  expect(found.slice(1).map(({ item, resource, standing }) => [item, resource, standing])).toEqual([
    ["Sword", "Sculpt", "published"],
    ["S010", undefined, "unpublished"],
    ["S010", undefined, "empty"],
    ["S020", undefined, "empty"],
  ]);
});

test("takes a single working folder", () => {
  expect(status(MOD).stdout).toContain("Sword           004 RTK *");
});

test("shows no version that may be an old one, and fails", () => {
  expect(status("TI", [`${MOD}/_versions/TI_A_Sword_Mod_RVW005.ma`])).toEqual({
    status: 1,
    stdout: expect.stringContaining("\nSword           ?\n"),
    stderr: expect.stringContaining("RVW005.ma. It might be the latest."),
  });
});

test("fails for a shot that it cannot read, until it is given the option", () => {
  const more = [`${shot("030", "Anim")}/_versions/TI_S_030_Anim_WIP001.ma`];
  expect(status("TI", more)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--numeric-ids"),
  });
  expect(status("TI --numeric-ids", more)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^030 +001 WIP$/m),
  });
});

test("a folder without items is an error", () => {
  expect(status("notes", ["notes/today.txt"])).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("notes holds no item"),
  });
});
