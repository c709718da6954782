import { describe, expect, test } from "vitest";
import { createNaming, formatFileName, parseFileName } from "../src/index.js";
import { fieldsOf, refusalOf, thrownBy, unmarked } from "./outcome.js";

const numeric = createNaming({ numericIds: true });
const rig = { project: "TI", type: "A", item: "TRISTAN", step: "RIG" };

test.each([
  [
    "TI_G_ADMIN_Budget estimation.xls",
    { type: "G", step: "ADMIN", resource: "Budget estimation", extension: "xls" },
  ],
  ["TI_G_RIG_Template.blend", { type: "G", step: "RIG", item: "Template", extension: "blend" }],
  ["TI_A_TRISTAN_RIG_WIP001.blend", { ...rig, state: "WIP", version: 1, extension: "blend" }],
  ["TI_A_TRISTAN", { type: "A", item: "TRISTAN" }],
  ["TI_S_SH010_COMP.0001.exr", { type: "S", item: "SH010", step: "COMP", extension: "0001.exr" }],
  [
    "TI_a_Tristan_rig_wip7.MA",
    { type: "A", item: "Tristan", step: "rig", state: "wip", version: 7, extension: "MA" },
  ],
  ["TI_A_TRISTAN_RIG_0", { ...rig, version: 0 }],
  ["TI_A_TRISTAN_RIG_CHK011", { ...rig, resource: "CHK011" }],
  ["TI_A_TRISTAN_RIG_a\tb", { ...rig, resource: "a\tb" }],
  ["2024_A_TRISTAN_RIG", { ...rig, project: "2024" }],
])("reads and writes %j", (name, fields) => {
  const result = parseFileName(name);
  expect(fieldsOf(result)).toEqual({ project: "TI", ...fields });
  expect(formatFileName(result.value)).toBe(name);
});

test("spans give the blocks from left to right", () => {
  const { source, spans } = parseFileName("TI_g_RIG_Template_v02.ma").value;
  const blocks = Object.entries(spans).map(
    ([block, { start, end }]) => `${block}=${source.slice(start, end)}`,
  );
  expect(blocks.join(" ")).toBe(
    "project=TI type=g step=RIG item=Template state=v version=02 extension=ma",
  );
});

test.each([
  ["malformed", "name", "[notes.txt]", undefined],
  ["missing-block", "name", "[]", undefined],
  ["missing-block", "project", "[]_A_X", undefined],
  ["missing-block", "step", "TI_A_X_[]_MOD.ma", undefined],
  ["missing-block", "extension", "TI_A_X.[]", undefined],
  ["too-long", "project", "TRISTANISE[UT]_A_X", "TRISTANISE_A_X"],
  ["too-long", "step", "TI_A_X_COMPOSITIN[G]_main.nk", "TI_A_X_COMPOSITIN_main.nk"],
  ["unknown-type", "type", "TI_[X]_SH010", undefined],
  ["unknown-type", "type", "TI_[Shot]_SH010", "TI_S_SH010"],
  ["unknown-state", "state", "TI_A_X_MOD_walk_[CHK]011.ma", undefined],
  ["unknown-state", "state", "TI_G_ADMIN_Budget estimation_[CHK]011.xls", undefined],
  ["looks-like-version", "item", "TI_S_[01]-001_ANIM", "TI_S_ID-01-001_ANIM"],
  ["looks-like-version", "item", "TI_A_[V8]Engine_3D.ma", "TI_A_V-8Engine_ID-3D.ma"],
  ["looks-like-version", "step", "TI_G_[3]D", "TI_G_ID-3D"],
  ["looks-like-version", "resource", "TI_A_X_MOD_[4]K.png", undefined],
  ["looks-like-version", "resource", "TI_A_X_MOD_[V001]_Sculpt.ma", undefined],
  ["forbidden-character", "item", "TI_A_[É]pée du roi_MOD.ma", "TI_A_EpeeDuRoi_MOD.ma"],
  ["forbidden-character", "item", "TI_A_Epe[\u0301]e", "TI_A_Epee"],
  ["forbidden-character", "item", "TI_A_a[😀]", "TI_A_a"],
  ["forbidden-character", "resource", "TI_A_X_MOD_my[_]copy_V002.ma", "TI_A_X_MOD_my copy_V002.ma"],
  ["forbidden-character", "extension", "TI_A_X_MOD.ma[~]", undefined],
  ["forbidden-character", "project", "a[/]TI_A_X", undefined],
])("refuses: %s in the %s of %j", (...row) => {
  const name = unmarked(row[2]);
  expect(refusalOf(name, parseFileName(name))).toEqual(row);
});

test.each([
  ["TI_S_010", "The item starts like a version. Change it, or use numericIds (--numeric-ids)."],
  ["TI_A_a#", 'The item cannot hold "#". Use a-z, 0-9, + and -.'],
  ["\ufeffTI_A_X", "The project cannot hold U+FEFF. Use a-z, 0-9, + and -."],
  ["TI_A_\x9b", "The item cannot hold U+009B. Use a-z, 0-9, + and -."],
])("the message for %j", (name, message) => {
  expect(parseFileName(name).error.message).toBe(message);
});

describe("numericIds", () => {
  test.each([
    ["TI_S_01-001_ANIM", { item: "01-001", step: "ANIM" }],
    ["TI_S_010", { item: "010" }],
    ["TI_S_V8Engine_3D", { item: "V8Engine", step: "3D" }],
    ["TI_S_010_020.ma", { item: "010", version: 20, extension: "ma" }],
    ["TI_S_010_020_V003", { item: "010", step: "020", state: "V", version: 3 }],
  ])("reads %s", (name, fields) => {
    expect(parseFileName(name).ok).toBe(false);
    expect(fieldsOf(numeric.parseFileName(name))).toEqual({ project: "TI", type: "S", ...fields });
  });

  test("leaves resources as they are", () => {
    expect(numeric.parseFileName("TI_S_010_COMP_4K").error.code).toBe("looks-like-version");
  });

  test("does not build a last step that would be the version", () => {
    const { code, block } = thrownBy(() => numeric.formatFileName({ ...rig, step: "020" }));
    expect([code, block]).toEqual(["ambiguous", "step"]);
  });
});

describe("building", () => {
  test.each([
    [{ ...rig, version: 4 }, "TI_A_TRISTAN_RIG_004"],
    [
      { ...rig, resource: "walk cycle", state: "ok", version: 1234, extension: "tar.gz" },
      "TI_A_TRISTAN_RIG_walk cycle_ok1234.tar.gz",
    ],
    [{ ...rig, type: "G", resource: null }, "TI_G_RIG_TRISTAN"],
    [{ ...parseFileName("TI_a_X_MOD_v07.ma").value, step: "RIG" }, "TI_a_X_RIG_v07.ma"],
  ])("%j", (fields, name) => {
    expect(formatFileName(fields)).toBe(name);
  });

  test.each([
    [{ project: undefined }, "missing-block", "project"],
    [{ item: undefined }, "missing-block", "item"],
    [{ type: "G", step: undefined }, "missing-block", "step"],
    [{ resource: "" }, "missing-block", "resource"],
    [{ state: "WIP" }, "missing-block", "version"],
    [{ type: "Z" }, "unknown-type", "type"],
    [{ item: "MY_ITEM" }, "forbidden-character", "item"],
    [{ resource: "a\tb" }, "forbidden-character", "resource"],
    [{ resource: "a\u00a0b" }, "forbidden-character", "resource"],
    [{ resource: "v2 final" }, "looks-like-version", "resource"],
    [{ extension: "ma/x" }, "forbidden-character", "extension"],
    [{ state: "CHK", version: 1 }, "unknown-state", "state"],
    [{ version: -1 }, "forbidden-character", "version"],
    [{ version: 1.5 }, "forbidden-character", "version"],
    [{ version: Number.NaN }, "forbidden-character", "version"],
    [{ version: 2 ** 53 }, "too-long", "version"],
    [{ version: "3" }, "ambiguous", "version"],
    [{ step: undefined, resource: "Sculpt" }, "ambiguous", "resource"],
  ])("refuses %j", (change, code, block) => {
    expect(thrownBy(() => formatFileName({ ...rig, ...change }))).toMatchObject({ code, block });
  });

  test("the span and the suggestion are those of the field", () => {
    const error = thrownBy(() => formatFileName({ ...rig, item: "old king" }));
    expect(refusalOf("old king", { error })).toEqual([
      "forbidden-character",
      "item",
      "old[ ]king",
      "oldKing",
    ]);
  });

  test("an ambiguous field is told what it would become", () => {
    const fields = { project: "TI", type: "G", step: "RIG", resource: "Template" };
    expect(thrownBy(() => formatFileName(fields)).message).toContain("read back as the item");
  });
});
