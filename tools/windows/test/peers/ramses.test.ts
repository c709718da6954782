import { describe, expect, test } from "vitest";
import { hasWine, jsonOf, windowsFolder, windowsVfx } from "../../wine.mjs";

const COMP = "TI\\05-SHOTS\\TI_S_SH010\\TI_S_SH010_COMP";
const project = (...names) =>
  windowsFolder(
    Object.fromEntries(names.map((name) => [`${COMP}\\${name}`.replaceAll("\\", "/"), ""])),
  );

describe.runIf(hasWine)("vfx ramses", () => {
  test("parse reads the last part of a path, and of each match of a glob", () => {
    const { path } = project("TI_S_SH010_COMP.nk");
    const names = ["Z:\\show\\TI_A_SWORD_MOD.ma", "\\\\nas\\show\\TI_A_BOW_MOD\\", `${COMP}\\*.NK`];
    const items = jsonOf(["ramses", "parse", ...names], { cwd: path }).map(
      ({ value }) => value.item,
    );
    expect(items).toEqual(["SWORD", "BOW", "SH010"]);
  });

  test("latest takes a share, a glob and a folder in another letter case", () => {
    const latest = "_versions\\TI_S_SH010_COMP_WIP002.nk";
    const { path, share } = project("_versions\\TI_S_SH010_COMP_WIP001.nk", latest);
    const folders = [`${share}\\${COMP}`, "TI\\05-SHOTS\\*\\*_COMP", COMP.toLowerCase()];
    expect(
      jsonOf(["ramses", "latest", ...folders], { cwd: path }).map((found) => found.path),
    ).toEqual(
      [`${share}\\${COMP}`, COMP, COMP.toLowerCase()].map((folder) => `${folder}\\${latest}`),
    );
  });

  test.each([
    ["a relative path", () => "TI", () => ""],
    ["a drive", ({ drive }) => `${drive}\\TI\\`, ({ drive }) => `${drive}\\`],
    ["a share", ({ share }) => `${share}\\${COMP}`, ({ share }) => `${share}\\`],
  ])("check finds the one misplaced file, given %s", (_, target, above) => {
    const folder = project("TI_S_SH010_COMP.nk", "TI_S_SH020_COMP.nk", "Thumbs.db");
    const { status, stdout } = windowsVfx(["ramses", "check", target(folder), "--json"], {
      cwd: folder.path,
    });
    const path = `${above(folder)}${COMP}\\TI_S_SH020_COMP.nk`;
    expect([status, JSON.parse(stdout)]).toMatchObject([1, { path, code: "wrong-item" }]);
  });

  test("check judges the names on disk, not the letter case that was typed", () => {
    const { path } = project("TI_S_SH010_COMP.nk");
    expect(jsonOf(["ramses", "check", COMP.toLowerCase()], { cwd: path })).toEqual([]);
  });

  test("name --next counts on from the versions beside the file that a glob fits", () => {
    const { path } = project("TI_S_SH010_COMP.nk", "_versions\\TI_S_SH010_COMP_WIP004.nk");
    const [{ name }] = jsonOf(["ramses", "name", "--from", `${COMP}\\*.nk`, "--next"], {
      cwd: path,
    });
    expect(name).toBe("TI_S_SH010_COMP_WIP005.nk");
  });

  test("status reads a project on a share", () => {
    const { path, share } = project("_versions\\TI_S_SH010_COMP_OK003.nk");
    const { status, stdout } = windowsVfx(["ramses", "status", `${share}\\TI`], { cwd: path });
    expect([status, stdout]).toEqual([0, expect.stringMatching(/SH010.*OK/)]);
  });
});
