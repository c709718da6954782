import { expect, test } from "vitest";
import { applicationNaming, createNaming, parseFileName } from "../src/index.js";
import { fieldsOf, thrownBy } from "./outcome.js";

const application = createNaming(applicationNaming);

test.each(["NO", "STB", "TODO", "WIP", "FIRST", "CBB", "RTK", "RDR", "OK", "CHK", "v", "pub", ""])(
  "reads and counts on from a version in state %j",
  (state) => {
    expect(application.nextVersion(`TI_A_X_Mod_${state}009.ma`)).toBe(`TI_A_X_Mod_${state}010.ma`);
  },
);

test.each([
  ["TI_G_2D-Anmtc_WIP001.kra", true],
  ["ti_g_3d-anmtc_Teaser.ma", true],
  ["TI_S_S010_3D-Anmtc.ma", true],
  ["TI_S_2D-Anmtc_Comp.nk", false],
  ["TI_G_Edit_2D-Anmtc.otio", false],
  ["TI_G_2D-Anmtc2.kra", false],
  ["TI_G_4D.kra", false],
])("accepts its own steps, as steps only: %s", (name, ok) => {
  expect([application.parseFileName(name).ok, application.patterns.fileName.test(name)]).toEqual([
    ok,
    ok,
  ]);
  expect(parseFileName(name).ok).toBe(false);
});

test("a studio's options add to the application's", () => {
  const studio = createNaming(applicationNaming, { states: ["RVW"], steps: ["3D"] });
  const names = ["TI_G_3D_RVW002.ma", "TI_G_2D-Anmtc_CHK003.ma"];
  expect(names.map(studio.readVersion)).toEqual([2, 3]);
  expect(thrownBy(() => createNaming({ steps: ["3D model"] })).block).toBe("step");
});

test.each([
  ["markRestored", ["TI_A_X_Mod_RTK002.ma"], "TI_A_X_Mod_+restored-v002+.ma"],
  ["setVersion", ["TI_A_X_Mod_+restored-v002+.ma", 7, "WIP"], "TI_A_X_Mod_WIP007.ma"],
  ["nextVersion", ["TI_A_X_Mod_hi+restored-v2+.ma"], "TI_A_X_Mod_hi_V003.ma"],
  ["nextVersion", ["TI_A_X_Mod_hi+restored-v2+_OK005.ma"], "TI_A_X_Mod_hi+restored-v2+_OK006.ma"],
])("%s of the restored file %j", (name, args, want) => {
  expect(application[name](...args)).toBe(want);
});

test.each([
  ["003_OK", { version: 3, state: "OK" }],
  ["Sculpt_002_CHK", { resource: "Sculpt", version: 2, state: "CHK" }],
  ["001", { version: 1 }],
  ["low poly_1001", { resource: "low poly", version: 1001 }],
])("reads and builds the publish %s", (name, fields) => {
  expect(fieldsOf(application.parsePublishName(name))).toEqual(fields);
  expect(application.formatPublishName(fields)).toBe(name);
});

test("a publish is read in any state, and is built without the state V", () => {
  expect(application.parsePublishName("004_RVW").value.state).toBe("RVW");
  expect(application.formatPublishName({ version: 4, state: "v" })).toBe("004");
});

test.each(["final", "v003", "Sculpt_OK", "002_003", "a_b_002", "003_OK copy", "_003"])(
  "%j is no publish",
  (name) => {
    expect(application.parsePublishName(name).ok).toBe(false);
  },
);
