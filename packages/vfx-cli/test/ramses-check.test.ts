import { chmodSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { records, treeOf } from "./run-ramses.js";
import { vfx } from "./run-vfx.js";

const TRISTAN = "TI/04-ASSETS/Main cast/TI_A_TRISTAN";
const MOD = `${TRISTAN}/TI_A_TRISTAN_MOD`;
const COMP = "TI/05-SHOTS/TI_S_SH010/TI_S_SH010_COMP";
const frames = (start, end) =>
  Array.from({ length: 20 }, (_, index) => `${start}${1001 + index}${end}`);

const SOUND = [
  "TI/.DS_Store",
  "TI/_config/any thing.ini",
  "TI/00-ADMIN/Contracts/TI_G_ADMIN_Budget estimation.xls",
  "TI/01-PRE-PROD/TI_G_SCRIPT/TI_G_SCRIPT.odt",
  "TI/02-PROD/TI_G_RIG/Templates/TI_G_RIG_Template.blend",
  "TI/02-PROD/TI_G_RIG/Templates/TI_G_RIG_Biped/TI_G_RIG_Biped.blend",
  "TI/03-POST-PROD/TI_G_EDIT/_versions/TI_G_EDIT_V001.prproj",
  `${TRISTAN}/_ramses_data.json`,
  `${MOD}/TI_A_TRISTAN_MOD.blend`,
  `${MOD}/._TI_A_TRISTAN_MOD.blend`,
  `${MOD}/ti_a_tristan_mod_Sculpt+restored-v3+.blend`,
  `${MOD}/_versions/TI_A_TRISTAN_MOD_wip001.blend`,
  `${MOD}/_preview/Thumbs.db`,
  `${MOD}/_published/004_OK/TI_A_TRISTAN_MOD.abc`,
  `${MOD}/_published/Sculpt_002_OK/TI_A_TRISTAN_MOD_Sculpt.abc`,
  `${MOD}/_trash/old stuff/final.blend`,
  ...frames(`${COMP}/_preview/TI_S_SH010_COMP.`, ".exr"),
  "TI/06-EXPORT/Festival/TI_h264+YUV444-rec709_1920x1080p_24fps_fr_enst.mp4",
];

/** Each fault: its code, the path that is reported, and its files if they are not that path. */
const PLANTED = [
  ["malformed", "TI/notes.txt"],
  ["malformed", `${MOD}/final1.blend`],
  ["malformed", `${MOD}/final2.blend`],
  ["unknown-type", `${MOD}/TI_X_TRISTAN_MOD.blend`],
  ["forbidden-character", `${MOD}/TI_A_TRISTAN_MOD_e\u0301pe\u0301e.blend`],
  ["looks-like-version", `${MOD}/TI_A_TRISTAN_MOD_4K.png`],
  ["unknown-state", `${MOD}/_versions/TI_A_TRISTAN_MOD_Sculpt_RVW002.blend`],
  ["missing-block", `${MOD}/_versions/TI_A_TRISTAN_MOD_RVW002.blend`],
  ["wrong-project", `${MOD}/XX_A_TRISTAN_MOD.blend`],
  ["wrong-type", `${MOD}/TI_S_TRISTAN_MOD.blend`],
  ["wrong-item", `${MOD}/_published/004_OK/TI_A_ISOLDE_MOD.abc`],
  ["wrong-step", `${MOD}/_versions/TI_A_TRISTAN_RIG_V002.blend`],
  ["wrong-step", `${MOD}/TI_A_TRISTAN.blend`],
  ["wrong-step", "TI/02-PROD/TI_G_RIG/Templates/TI_G_MOD_Template.blend"],
  ["wrong-project", "TI/06-EXPORT/XX_h264_1920x1080_24fps.mp4"],
  ["forbidden-character", "TI/06-EXPORT/TI_h.264_1920x1080_24fps.mp4"],
  [
    "malformed",
    `${COMP}/frames/render_1001-1020####.exr`,
    frames(`${COMP}/frames/render_`, ".exr"),
  ],
  [
    "wrong-item",
    `${COMP}/TI_S_SH020_COMP.1001-1020####.exr`,
    frames(`${COMP}/TI_S_SH020_COMP.`, ".exr"),
  ],
  // A folder at fault is reported once, whether its files follow it or not.
  [
    "wrong-item",
    `${TRISTAN}/TI_A_ISOLDE_RIG`,
    [
      `${TRISTAN}/TI_A_ISOLDE_RIG/TI_A_ISOLDE_RIG.ma`,
      `${TRISTAN}/TI_A_ISOLDE_RIG/TI_A_TRISTAN_RIG.ma`,
    ],
  ],
  ["malformed", `${TRISTAN}/textures`, [`${TRISTAN}/textures/TI_A_TRISTAN_TEX.png`]],
  [
    "wrong-type",
    "TI/05-SHOTS/TI_A_SWORD",
    ["TI/05-SHOTS/TI_A_SWORD/TI_A_SWORD_MOD/TI_A_SWORD_MOD.ma"],
  ],
  ["looks-like-version", "TI/05-SHOTS/TI_S_030", ["TI/05-SHOTS/TI_S_030/_ramses_data.json"]],
];

const plantedTree = () =>
  treeOf([...SOUND, ...PLANTED.flatMap(([, path, files]) => files ?? path)]);

const findings = (cwd, ...args) => records(vfx(["ramses", "check", "--json", ...args], { cwd }));
const rows = (found) => found.map(({ code, path }) => [code, path]).sort();

test("a sound project has no problem", () => {
  expect(vfx(["ramses", "check", "."], { cwd: join(treeOf(SOUND), "TI") })).toEqual({
    status: 0,
    stdout: "",
    stderr: "31 files checked, 0 problems.\n",
  });
});

test("finds every planted fault and nothing else, and changes nothing", () => {
  const cwd = plantedTree();
  const state = () =>
    readdirSync(cwd, { recursive: true }).map((path) => [path, statSync(join(cwd, path)).ctimeMs]);
  const before = state();
  expect(rows(findings(cwd, "TI"))).toEqual(PLANTED.map(([code, path]) => [code, path]).sort());
  expect(state()).toEqual(before);
});

test("the studio's options clear the faults that they explain", () => {
  const left = PLANTED.filter(([, path]) => !/RVW|TI_S_030/.test(path));
  expect(rows(findings(plantedTree(), "TI", "--states", "RVW", "--numeric-ids"))).toEqual(
    left.map(([code, path]) => [code, path]).sort(),
  );
});

test("part of a project is held to the folders above it", () => {
  const found = findings(join(plantedTree(), MOD, "_published"), ".");
  expect(found).toMatchObject([
    { code: "wrong-item", path: "004_OK/TI_A_ISOLDE_MOD.abc", span: { start: 5, end: 11 } },
  ]);
});

test("each project in a folder of projects has its own ID", () => {
  const cwd = treeOf([
    "2024/00-ADMIN/2024_G_ADMIN.xls",
    "TI/00-ADMIN/2024_G_ADMIN.xls",
    "My film/00-ADMIN/MF_G_ADMIN.xls",
  ]);
  expect(rows(findings(cwd, "."))).toEqual([
    ["forbidden-character", "My film"],
    ["wrong-project", "TI/00-ADMIN/2024_G_ADMIN.xls"],
  ]);
});

test("reports names that differ only in case, and a sequence of them once", ({ skip }) => {
  const twins = ["TI_A_X.ma", "TI_A_x.ma", "Refs/.keep", "refs/.keep"];
  const cwd = treeOf([...twins, ...frames("TI_A_Y.", ".exr"), ...frames("TI_A_y.", ".exr")]);
  skip(readdirSync(cwd).length < 44, "this file system ignores case");
  expect(findings(cwd, ".")).toMatchObject([
    { code: "case-clash", path: "TI_A_x.ma", message: expect.stringContaining("TI_A_X.ma") },
    {
      code: "case-clash",
      path: "TI_A_y.1001-1020####.exr",
      sequence: { count: 20, first: "TI_A_y.1001.exr" },
    },
    { code: "case-clash", path: "refs" },
  ]);
});

test("the plain report, with control characters made visible", () => {
  const cwd = treeOf([
    "TI_A_X_MOD/TI_A_X_MOD_a\x1bb.ma",
    ...frames("TI_A_X_MOD/XX_A_X_RIG.", ".exr"),
  ]);
  expect(vfx(["ramses", "check", "TI_A_X_MOD"], { cwd })).toEqual({
    status: 1,
    stdout: `TI_A_X_MOD/TI_A_X_MOD_a\\u001bb.ma
  The resource cannot hold U+001B. Use a-z, 0-9, +, - and spaces. [forbidden-character]
  try: TI_A_X_MOD_a b.ma
TI_A_X_MOD/XX_A_X_RIG.1001-1020####.exr (20 files)
  The project is XX, but its folder's is TI. The step is RIG, but its folder's is MOD. [wrong-project]
`,
    stderr: "21 files checked, 2 problems.\n",
  });
});

test("follows a link out of the project once, and no loop", () => {
  const cwd = treeOf(["TI/00-ADMIN/notes.txt", "volume/TI_S_SH010/XX_S_SH010.txt"]);
  symlinkSync(join(cwd, "volume"), join(cwd, "TI/05-SHOTS"));
  symlinkSync(join(cwd, "volume"), join(cwd, "volume/TI_S_SH010/TI_S_SH010_LOOP"));
  symlinkSync(cwd, join(cwd, "TI/00-ADMIN/up"));
  symlinkSync("nowhere", join(cwd, "TI/00-ADMIN/TI_G_ADMIN.xls"));
  expect(rows(findings(cwd, "TI"))).toEqual([
    ["malformed", "TI/00-ADMIN/notes.txt"],
    ["wrong-project", "TI/05-SHOTS/TI_S_SH010/XX_S_SH010.txt"],
  ]);
});

test.skipIf(process.getuid?.() === 0)("reports a folder that cannot be read, and goes on", () => {
  const cwd = treeOf(["a/notes.txt", "b/notes.txt"]);
  chmodSync(join(cwd, "a"), 0);
  const found = findings(cwd, ".");
  chmodSync(join(cwd, "a"), 0o700);
  expect(rows(found)).toEqual([
    ["malformed", "b/notes.txt"],
    ["unreadable", "a"],
  ]);
});

test("a missing folder is an error", () => {
  expect(vfx(["ramses", "check", "nowhere"], { cwd: treeOf([]) })).toEqual({
    status: 1,
    stdout: "",
    stderr: "error: cannot read nowhere: there is no such file or folder.\n",
  });
});

test("checks a project that is a link into a hidden folder beside it", () => {
  const cwd = treeOf(["projects/.store/TI/00-ADMIN/XX_G_ADMIN.xls"]);
  symlinkSync(".store/TI", join(cwd, "projects/TI"));
  expect(rows(findings(cwd, "projects"))).toEqual([
    ["wrong-project", "projects/TI/00-ADMIN/XX_G_ADMIN.xls"],
  ]);
});

test("names each link that it does not follow, and reports a lost volume", () => {
  const cwd = treeOf(["all/TI/00-ADMIN/TI_G_ADMIN.xls"]);
  symlinkSync("TI", join(cwd, "all/current"));
  symlinkSync("..", join(cwd, "all/TI/up"));
  symlinkSync("nowhere", join(cwd, "all/TI/05-SHOTS"));
  const { status, stdout, stderr } = vfx(["ramses", "check", "all"], { cwd });
  expect(status).toBe(1);
  expect(stdout).toMatch(/^all\/TI\/05-SHOTS\n.*\[unreadable\]\n$/);
  expect(stderr).toMatch(
    /link all\/current is not followed, as .*TI is checked under another path/,
  );
  expect(stderr).toContain("link all/TI/up is not followed, as it leads to a folder above itself");
});

test("checking nothing is no success", () => {
  const cwd = treeOf(["TI/_trash/old.ma", "TI/.hidden/notes.txt"]);
  for (const flags of [[], ["--json"]]) {
    expect(vfx(["ramses", "check", "TI", ...flags], { cwd })).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("TI holds no file to check"),
    });
  }
});

test("takes several folders and globs, and goes on after a missing one", () => {
  const cwd = treeOf(["a1/TI_G_EDIT.otio", "a2/notes.txt"]);
  expect(vfx(["ramses", "check", "nowhere", "a*"], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/cannot read nowhere.*\n2 files checked, 1 problem/),
  });
});

test("--specification reports what only the application writes", () => {
  const cwd = treeOf(["TI_G_2D-Anmtc.kra", "_versions/TI_G_EDIT_RTK002.otio", "_preview/take.mp4"]);
  expect(findings(cwd, ".")).toEqual([]);
  expect(findings(cwd, ".", "--specification")).toHaveLength(3);
});

test("suggests a new name for a sequence only if every frame's is free", () => {
  const cwd = treeOf([
    ...frames("TI_A_Épée.", ".exr"),
    "TI_A_Epee.1007.exr",
    ...frames("TI_A_Écu.", ".exr"),
  ]);
  expect(findings(cwd, ".").map(({ suggestion }) => suggestion)).toEqual([
    "TI_A_Ecu.1001.exr",
    undefined,
  ]);
});
