import { describe, expect, test } from "vitest";
import { findProblems, readProject, statusTables } from "../src/project/index.js";

const MOD = "TI/04-ASSETS/Main cast/TI_A_Hero/TI_A_Hero_Mod";
const FILES = [
  "TI/TI.ramses",
  "TI/00-ADMIN/TI_bak.ramses",
  "TI/_data/anything",
  "TI/01-PRE-PROD/TI_G_2D-Anmtc/_versions/TI_G_2D-Anmtc_FIRST002.kra",
  "TI/02-PROD/TI_G_Rig/Templates/TI_G_Rig_Biped/_versions/TI_G_Rig_Biped_OK001.ma",
  `${MOD}/TI_A_Hero_Mod.ma`,
  `${MOD}/TI_A_Hero_Mod_+restored-v001+.ma`,
  `${MOD}/_preview/turn table (2).mp4`,
  `${MOD}/_published/001/TI_A_Hero_Mod_Body.abc`,
  `${MOD}/_versions/TI_A_Hero_Mod_001.ma`,
  `${MOD}/_versions/TI_A_Hero_Mod_RTK002.ma`,
  "TI/06-OUTPUT/TI_h264_1920x1080_24fps.mp4",
];

const problemsOf = (paths, options) =>
  Array.from(findProblems(paths, options), ({ code, path }) => [code, path]);

test("reads items, steps, resources, versions, publishes and previews, as plain data", () => {
  const project = readProject(FILES);
  expect(project.problems).toEqual([]);
  expect(JSON.parse(JSON.stringify(project))).toEqual(project);
  expect(project.items).toMatchObject([
    { type: "G", id: undefined, path: "TI", steps: [{ id: "2D-Anmtc" }, { id: "Rig" }] },
    { type: "G", id: "Biped", steps: [{ id: "Rig" }] },
    { project: "TI", type: "A", id: "Hero", group: "Main cast" },
  ]);
  expect(project.items[2].steps).toMatchObject([
    {
      path: MOD,
      previews: [`${MOD}/_preview/turn table (2).mp4`],
      resources: [
        {
          name: "",
          files: [`${MOD}/TI_A_Hero_Mod.ma`],
          restored: [`${MOD}/TI_A_Hero_Mod_+restored-v001+.ma`],
          versions: { all: [{ version: 1 }, { version: 2 }], latest: { state: "RTK" } },
          publishes: {
            latest: { version: 1, files: [`${MOD}/_published/001/TI_A_Hero_Mod_Body.abc`] },
          },
        },
      ],
    },
  ]);
});

describe("a listing", () => {
  const foldersOf = (path) => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
  const withFolders = FILES.flatMap((path) => [...foldersOf(path), path]);

  test.each([
    ["in any order", FILES.toReversed()],
    ["with backslashes", FILES.map((path) => path.replaceAll("/", "\\"))],
    ["from find", [".", ...withFolders.map((path) => `./${path}`)]],
    ["that can be iterated once", FILES.values()],
  ])("%s gives the same project", (_, listing) => {
    expect(readProject(listing)).toEqual(readProject(FILES));
  });

  test("from find may hold empty folders", () => {
    expect(problemsOf([...withFolders, "TI/04-ASSETS/Props", "TI/05-SHOTS"])).toEqual([]);
  });

  test.each(["/mnt/", "Z:/", "//nas/films/", "../"])("keeps the start %s of its paths", (start) => {
    const { items, problems } = readProject(FILES.map((path) => start + path));
    expect([items[2].steps[0].path, problems]).toEqual([start + MOD, []]);
  });

  test("may be a function, which is asked once for each folder, and may fail", () => {
    const asked = [];
    const tree = {
      "": ["TI_S_S010/"],
      TI_S_S010: ["TI_S_S010_Anim/"],
      "TI_S_S010/TI_S_S010_Anim": ["_versions/"],
    };
    const { problems, unread } = readProject((folder) => {
      asked.push(folder);
      if (tree[folder]) return tree[folder];
      throw new Error("permission is denied");
    });
    expect(asked).toEqual([...Object.keys(tree), "TI_S_S010/TI_S_S010_Anim/_versions"]);
    expect(problems).toMatchObject([
      { code: "unreadable", message: expect.stringContaining("denied") },
    ]);
    expect(unread).toMatchObject([{ kind: "version", mightBeNewer: true }]);
  });

  test("may be of any depth", () => {
    expect(readProject([`${"a/".repeat(8000)}notes.txt`]).problems).toHaveLength(1);
  });

  test("is no single text", () => {
    expect(() => readProject(FILES.join("\n"))).toThrow("an array of paths");
  });
});

test.each([
  ["/mnt/XX", ["wrong-project"]],
  ["Z:\\films\\xx\\", ["wrong-project"]],
  ["\\\\nas\\films\\ti", []],
  ["\\\\?\\UNC\\nas\\films", []],
  ["\\\\nas\\films", []],
  ["Z:\\", []],
  [undefined, []],
])("the folder %s names the project, unless it is a drive or a share", (folder, codes) => {
  expect(problemsOf(["00-ADMIN/TI_G_ADMIN.xls"], { folder }).map(([code]) => code)).toEqual(codes);
});

test.each([
  ["_preview/TI_A_Hero.png", []],
  ["_preview/takes/Take 1.mov", []],
  ["_preview/TI_A_Villain_Mod.png", ["wrong-item"]],
  ["_published/final/TI_A_Hero_Mod.abc", ["malformed"]],
  ["_published/002_RVW/TI_A_Hero_Mod.abc", []],
  ["TI_A_Hero_Mod_4K splash.ma", ["looks-like-version"]],
])("%s has the problems %j", (path, codes) => {
  expect(problemsOf([`${MOD}/${path}`]).map(([code]) => code)).toEqual(codes);
});

test("a suggestion is a name that nothing in its folder has, or is offered", () => {
  const names = [
    "TI_A_MainCharacterOne.ma",
    "TI_A_MainCharacterTwo.ma",
    "TI_A_Épée.ma",
    "ti_a_epee.ma",
  ];
  expect(Array.from(findProblems(names), ({ suggestion }) => suggestion)).toEqual([
    "TI_A_MainCharac.ma",
    undefined,
    undefined,
  ]);
});

describe("statusTables", () => {
  const drawn = (paths) =>
    statusTables(readProject(paths)).flatMap(({ title, steps, rows }) => [
      [title, ...steps],
      ...rows.map(({ label, cells }) => [label, ...cells.map((cell) => cell?.text)]),
    ]);

  test("orders the steps as the application does, whatever their case", () => {
    const folders = ["S1_Comp", "S1_Crowd", "S1_Anim", "S2_ANIM"].map((end) => `TI_S_${end}/`);
    expect(drawn(folders)).toEqual([
      ["TI shots", "Anim", "Comp", "Crowd"],
      ["S1", "-", "-", "-"],
      ["S2", "-", undefined, undefined],
    ]);
  });

  test("lets no copy of a folder hide another", () => {
    const paths = [
      "TI_S_S1_Anim/_versions/TI_S_S1_Anim_OK002.ma",
      "copy/_versions/TI_S_S1_Anim_WIP007.ma",
    ];
    expect(drawn(paths).slice(1)).toEqual([
      ["S1 in TI_S_S1_Anim", "002 OK"],
      ["S1 in copy", "007 WIP"],
    ]);
  });

  test("gives a stray version a row of its own, and shows a publish that stands alone", () => {
    const paths = ["_versions/TI_S_S2_Anim_WIP009.ma", "_published/003_OK/"];
    expect(drawn(paths.map((path) => `TI_S_S1_Anim/${path}`)).slice(1)).toEqual([
      ["S1", "003 OK ="],
      ["S1 (TI_S_S2_Anim)", "009 WIP"],
    ]);
  });
});
