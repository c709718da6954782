import { expect, test } from "vitest";
import { folderPaths, formatFolderName, parseFileName, parseFolderName } from "../src/index.js";
import { fieldsOf, refusalOf, thrownBy, unmarked } from "./outcome.js";

const file = (name) => parseFileName(name).value;

test.each([
  ["TI_A_TRISTAN", { type: "A", item: "TRISTAN" }],
  ["TI_s_SH010_COMP", { type: "S", item: "SH010", step: "COMP" }],
  ["TI_G_EDIT", { type: "G", step: "EDIT" }],
])("reads and writes the folder %s", (name, fields) => {
  const result = parseFolderName(name);
  expect(fieldsOf(result)).toEqual({ project: "TI", ...fields });
  expect(formatFolderName(result.value)).toBe(name);
});

test.each([
  ["malformed", "name", "TI_A_X_MOD[_V001]", "TI_A_X_MOD"],
  ["malformed", "name", "TI_A_X[.old]", "TI_A_X"],
  ["forbidden-character", "item", "TI_A_[é]_MOD.ma", "TI_A_e_MOD"],
])("refuses: %s in the %s of %j", (...row) => {
  const name = unmarked(row[2]);
  expect(refusalOf(name, parseFolderName(name))).toEqual(row);
});

test("a file's fields give the name of its folder", () => {
  expect(formatFolderName(file("TI_A_X_MOD_Sculpt_V002.ma"))).toBe("TI_A_X_MOD");
});

test.each([
  [
    "TI_A_TRISTAN_MOD_V002.ma",
    { group: "Main cast" },
    "TI/04-ASSETS/Main cast/TI_A_TRISTAN/TI_A_TRISTAN_MOD",
  ],
  ["TI_S_SH010_COMP", { root: "/mnt/TI/" }, "/mnt/TI/05-SHOTS/TI_S_SH010/TI_S_SH010_COMP"],
  ["TI_S_SH010_COMP", { root: "" }, "05-SHOTS/TI_S_SH010/TI_S_SH010_COMP"],
  ["TI_G_RIG_Template.ma", undefined, "TI/02-PROD/TI_G_RIG"],
  ["TI_G_EDIT", { root: "P:\\", group: "03-POST-PROD" }, "P:\\03-POST-PROD/TI_G_EDIT"],
])("the folders of %s with %j", (name, options, working) => {
  expect(folderPaths(file(name), options)).toEqual({
    working,
    versions: `${working}/_versions`,
    preview: `${working}/_preview`,
    published: `${working}/_published`,
  });
});

test.each([
  ["TI_S_SH010", {}, "missing-block", "step"],
  ["TI_A_X_MOD", {}, "missing-block", "group"],
  ["TI_A_X_MOD", { group: ".." }, "forbidden-character", "group"],
  ["TI_A_X_MOD", { group: "a/b" }, "forbidden-character", "group"],
])("%s with %j has no folders", (name, options, code, block) => {
  expect(thrownBy(() => folderPaths(file(name), options))).toMatchObject({ code, block });
});
