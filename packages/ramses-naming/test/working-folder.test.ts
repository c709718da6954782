import { describe, expect, test } from "vitest";
import {
  nextPublishPath,
  nextVersionPath,
  readWorkingFolder,
  workingFilePath,
} from "../src/project/index.js";
import { thrownBy } from "./outcome.js";

const folder = "TI_A_X_Mod";
const version = (end) => `_versions/TI_A_X_Mod_${end}`;
const latestOf = (paths, options) =>
  readWorkingFolder(paths, { folder, ...options }).resources.map(
    ({ versions }) => versions.latest?.path,
  );

test.each([
  [["WIP9.ma", "RDR010.mb"], "RDR010.mb"],
  [["001.ma", "WIP001.ma"], "WIP001.ma"],
  [["OK002.blend1", "OK002.blend"], "OK002.blend"],
  [["OK002.ma", "WIP003.bundle/data"], "WIP003.bundle"],
])("the latest of %j is %s", (ends, want) => {
  expect(latestOf(ends.map(version))).toEqual([version(want)]);
});

describe("beside version 4 of the main file and version 1 of Sculpt", () => {
  const known = [version("OK004.ma"), version("Sculpt_OK001.ma")];

  test.each([
    [version("RVW005.ma"), [true, false]],
    [version("RVW004.ma"), [true, false]],
    [version("OK005.ma~"), [true, false]],
    [version("sculpt_RVW002.ma"), [false, true]],
    [version("Lod_RVW001.ma"), [false, true, false]],
    [version("final2.ma"), [true, true]],
    [version("OK005 (conflicted copy).ma"), [true, true]],
    [version("OK002_fix001.ma"), [true, true]],
    [version("notes.txt"), [true, true]],
    ["_versions/TI_A_X_Mod.ma", [true, true]],
    ["_versions/scene.mb", [true, true]],
    ["_versions/v5/scene.ma", [true, true]],
    [version("RVW003.ma"), [false, false]],
    [version("OK004.ma~"), [false, false]],
    ["_versions/notes.txt", [false, false]],
    ["_versions/old/scene.ma", [false, false]],
  ])("%s puts them in doubt: %j", (path, doubts) => {
    const { resources, unread } = readWorkingFolder([...known, path], { folder });
    expect(resources.map(({ versions }) => versions.doubtful)).toEqual(doubts);
    expect(resources.map(({ versions }) => versions.latest === undefined)).toEqual(doubts);
    expect(unread).toMatchObject([{ mightBeNewer: doubts.includes(true) }]);
  });

  test("a version in an unknown state is not in the state that is asked for", () => {
    expect(latestOf([...known, version("RVW005.ma")], { state: "ok" })).toEqual(known);
  });
});

test("a text file is no mere note where the versions are text files too", () => {
  expect(latestOf([version("OK004.txt"), "_versions/final.txt"])).toEqual([undefined]);
});

test("the items of a general step each have their own publishes", () => {
  const paths = [
    "_versions/TI_G_Edit_OK002.otio",
    "_versions/TI_G_Edit_Teaser_OK003.otio",
    "_published/002_OK/TI_G_Edit.otio",
    "_published/002_OK/TI_G_Edit_Teaser.wav",
    "_published/003_OK/TI_G_Edit_Teaser.otio",
  ];
  const { resources } = readWorkingFolder(paths);
  expect(resources.map(({ name, publishes }) => [name, publishes.latest.version])).toEqual([
    ["", 2],
    ["Teaser", 3],
  ]);
  expect(nextPublishPath("TI_G_Edit.otio", paths)).toBe("_published/004_OK");
});

describe("paths", () => {
  test.each([
    [
      { type: "S", item: "S010", step: "Anim", version: 3 },
      {},
      "TI/05-SHOTS/TI_S_S010/TI_S_S010_Anim/TI_S_S010_Anim.ma",
    ],
    [{ type: "G", step: "3D-Anmtc" }, { root: "" }, "01-PRE-PROD/TI_G_3D-Anmtc/TI_G_3D-Anmtc.ma"],
    [
      { type: "G", step: "edit", item: "Teaser" },
      { root: "Z:\\" },
      "Z:\\03-POST-PROD/TI_G_edit/TI_G_edit_Teaser.ma",
    ],
    [
      { type: "G", step: "Rig", item: "Biped" },
      { template: true },
      "TI/02-PROD/TI_G_Rig/Templates/TI_G_Rig_Biped/TI_G_Rig_Biped.ma",
    ],
  ])("the working file of %j", (fields, options, path) => {
    expect(workingFilePath({ project: "TI", extension: "ma", ...fields }, options)).toBe(path);
  });

  const inFolder = (path) => `TI_A_X/${folder}/${path}`;
  const listing = [
    version("WIP001.ma"),
    version("CHK004.mb"),
    version("hi_OK002.ma"),
    "_published/hi_002_OK/",
  ].map(inFolder);

  test.each([
    ["TI_A_X_Mod.ma", version("CHK005.ma"), "004_CHK"],
    ["TI_A_X_Mod_+restored-v001+.ma", version("CHK005.ma"), "004_CHK"],
    [version("WIP001.ma"), version("WIP005.ma"), "004_CHK"],
    ["TI_A_X_Mod_hi.ma", version("hi_OK003.ma"), "hi_003_OK"],
    ["_published/hi_002_OK/TI_A_X_Mod_hi.ma", version("hi_OK003.ma"), "hi_003_OK"],
    ["TI_A_X_Mod_new.ma", version("new_V001.ma"), "new_001"],
  ])("the next version and publish of %s", (file, next, publish) => {
    expect(nextVersionPath(inFolder(file), listing)).toBe(inFolder(next));
    expect(nextPublishPath(inFolder(file), listing)).toBe(inFolder(`_published/${publish}`));
  });

  test("a folder is found in another case and with backslashes, and may be new", () => {
    expect(nextVersionPath("ti_a_x\\ti_a_x_mod\\TI_A_X_Mod.ma", listing)).toBe(
      inFolder(version("CHK005.ma")),
    );
    expect(nextVersionPath("TI_A_Y/TI_A_Y_Mod/TI_A_Y_Mod.ma", listing, { state: "WIP" })).toBe(
      "TI_A_Y/TI_A_Y_Mod/_versions/TI_A_Y_Mod_WIP001.ma",
    );
  });

  test.each([
    [nextVersionPath, inFolder("TI_A_X_Mod.ma"), [version("RVW009.ma")]],
    [nextPublishPath, inFolder("TI_A_X_Mod.ma"), ["_published/final/"]],
    [nextVersionPath, `TI/${inFolder("TI_A_X_Mod.ma")}`, []],
    [nextVersionPath, `${folder}/TI_A_X_Mod.ma`, []],
    [nextVersionPath, "TI_A_X_Mod.ma", []],
  ])("no number is given where it might be taken (%#)", (next, file, more) => {
    expect(thrownBy(() => next(file, [...listing, ...more.map(inFolder)])).code).toBe("ambiguous");
  });
});
