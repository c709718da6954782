import { expect, test } from "vitest";
import { createNaming } from "../src/index.js";
import { thrownBy } from "./outcome.js";

const ramses = createNaming();

test.each([
  ["readVersion", ["TI_A_X_MOD_wip012.ma"], 12],
  ["readVersion", ["TI_A_X_MOD.0012.exr"], undefined],
  ["readVersion", ["render_0012.exr"], undefined],
  ["stripVersion", ["TI_a_X_MOD_walk cycle_OK003.tar.gz"], "TI_a_X_MOD_walk cycle.tar.gz"],
  ["stripVersion", ["TI_A_X_MOD.ma"], "TI_A_X_MOD.ma"],
  ["setVersion", ["TI_A_X_MOD.ma", 7], "TI_A_X_MOD_V007.ma"],
  ["setVersion", ["TI_A_X_MOD_wip00012.ma", 0], "TI_A_X_MOD_wip00000.ma"],
  ["setVersion", ["TI_A_X_MOD_wip1.ma", 2, "pub"], "TI_A_X_MOD_pub2.ma"],
  ["nextVersion", ["TI_A_X_MOD.ma"], "TI_A_X_MOD_V001.ma"],
  ["nextVersion", ["TI_A_X_MOD_09.ma"], "TI_A_X_MOD_10.ma"],
  ["nextVersion", ["TI_A_X_MOD_WIP999.ma", "OK"], "TI_A_X_MOD_OK1000.ma"],
  ["readRestored", ["TI_A_X_MOD_Sculpt+Restored-V3+.ma"], 3],
  ["readRestored", ["TI_A_X_MOD_+restored-v3+ again.ma"], undefined],
  ["markRestored", ["TI_A_X_MOD_WIP003.ma"], "TI_A_X_MOD_+restored-v3+.ma"],
  ["markRestored", ["TI_A_X_MOD_hi+restored-v3+_V012.ma"], "TI_A_X_MOD_hi+restored-v12+.ma"],
  ["stripRestored", ["TI_A_X_MOD_+restored-v3+.ma"], "TI_A_X_MOD.ma"],
  ["stripRestored", ["TI_A_X_MOD_Sculpt+restored-v3+.ma"], "TI_A_X_MOD_Sculpt.ma"],
  ["stripRestored", ["TI_G_EDIT_Teaser+restored-v3+.otio"], "TI_G_EDIT_Teaser.otio"],
  ["nextVersion", ["TI_A_X_MOD_+restored-v3+.ma"], "TI_A_X_MOD_+restored-v3+_V001.ma"],
])("%s of %j", (name, args, want) => {
  expect(ramses[name](...args)).toBe(want);
});

test.each([
  ["stripVersion", ["notes_v2.txt"], "malformed"],
  ["setVersion", ["TI_A_X_MOD.ma", -1], "forbidden-character"],
  ["setVersion", ["TI_A_X_MOD.ma", undefined], "missing-block"],
  ["nextVersion", ["TI_A_X_MOD.ma", "CHK"], "unknown-state"],
  ["nextVersion", [`TI_A_X_MOD_V${2 ** 53}.ma`], "too-long"],
  ["markRestored", ["TI_A_X_MOD.ma"], "missing-block"],
])("%s refuses %j", (name, args, code) => {
  expect(thrownBy(() => ramses[name](...args)).code).toBe(code);
});

const names = [
  "TI_A_X_MOD.ma",
  "TI_A_X_MOD_pub9.ma",
  "TI_A_X_MOD_WIP010.ma",
  "TI_A_X_MOD_OK10.ma",
  "TI_A_X_MOD_PUB002.ma",
  "junk_V099.ma",
];

test.each([
  [undefined, "TI_A_X_MOD_WIP010.ma"],
  ["PUB", "TI_A_X_MOD_pub9.ma"],
  ["TODO", undefined],
])("the latest in state %s", (state, want) => {
  expect(ramses.latestVersion(new Set(names), state)).toBe(want);
});

test("names compare without case", () => {
  expect(ramses.sameName("TI_A_Tristan", "ti_a_TRISTAN")).toBe(true);
  expect(ramses.sameName("TI_A_Tristan", "TI_A_Isolde")).toBe(false);
});
