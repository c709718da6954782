import { join, sep } from "node:path";
import { describe, expect, test } from "vitest";
import { pointAt, pointAtLine } from "../src/io/caret.js";
import { fitToColumns } from "../src/io/columns.js";
import { pathOfFileUrl } from "../src/io/file-url.js";
import { expandGlobs } from "../src/io/glob.js";
import { folderWith } from "./run-vfx.js";

const spanOf = (text, part) => ({
  start: text.indexOf(part),
  end: text.indexOf(part) + part.length,
});

describe("carets", () => {
  test.each([
    ["a.1-x#.exr", "x", "  a.1-x#.exr", "      ^"],
    ["背景_x", "x", "  背景_x", "       ^"],
    ["e\u0301_背景", "背景", "  e\u0301_背景", "    ^^^^"],
    [`${"한".normalize("NFD")}x`, "x", `  ${"한".normalize("NFD")}x`, "    ^"],
    ["a\tb\nc", "\n", "  a\\tb\\nc", "      ^^"],
    ["ab", "", "  ab", "  ^"],
  ])("under %j at %j", (text, part, ...lines) => {
    expect(pointAt(text, spanOf(text, part))).toEqual(lines);
  });

  test("a document shows only the line on which the place starts", () => {
    const text = "one\r\n\ttwo three\r\nfour";
    const gutter = { line: 2, paint: (_, shown) => shown, colour: "red" };
    expect(pointAtLine(text, spanOf(text, "three\r\nf"), gutter)).toEqual([
      "    2 |   two three",
      "      |       ^^^^^",
    ]);
  });

  test.each([pointAt, pointAtLine])("a long line is cut between characters", (point) => {
    const text = `${"😀".repeat(500)}-x${"😀".repeat(500)}`;
    expect(point(text, spanOf(text, "x"))).toEqual([
      `  …${"😀".repeat(50)}-x${"😀".repeat(49)}…`,
      `${" ".repeat(104)}^`,
    ]);
  });
});

test("a progress line is cut by columns", () => {
  expect(fitToColumns("a背景b", 4)).toBe("a背");
});

describe("globs", () => {
  const names = ["b.yaml", "a.yaml", ".hidden.yaml", "c (2) [x].yml", "{d}/e/t.yaml", "!+@.json"];

  test.each([
    ["*.yaml", ["a.yaml", "b.yaml"]],
    ["?.y*", ["a.yaml", "b.yaml"]],
    [".*.yaml", [".hidden.yaml"]],
    ["c (2) [x].*", ["c (2) [x].yml"]],
    ["!+@.*", ["!+@.json"]],
    ["**/t.yaml", ["{d}/e/t.yaml"]],
    ["{d}/*", ["{d}/e"]],
    ["{?}/e/*.yaml", ["{d}/e/t.yaml"]],
    ["*/", ["{d}"]],
    ["*.none", ["*.none"]],
    ["none/*", ["none/*"]],
    ["a.yaml/*", ["a.yaml/*"]],
  ])("%s", async (pattern, wanted) => {
    const folder = folderWith(Object.fromEntries(names.map((name) => [name, ""])));
    const found = await expandGlobs(["-", join(folder, pattern)]);
    expect(found).toEqual(["-", ...wanted.map((name) => join(folder, name))]);
  });

  test.skipIf(sep === "\\")("a file whose name has a star is that file", async () => {
    const path = join(folderWith({ "*.yaml": "", "a.yaml": "" }), "*.yaml");
    expect(await expandGlobs([path])).toEqual([path]);
  });
});

describe("file:// arguments", () => {
  const exists = (path) => ["here", ".", "..", "/50%20.json"].includes(path);

  test.each([
    ["file://v.json", "v.json"],
    ["file://a/b/v.json", "a/b/v.json"],
    ["file:///show/v.json", "/show/v.json"],
    ["FILE://localhost/show/v.json", "/show/v.json"],
    ["file:///my%20show/v.json", "/my show/v.json"],
    ["file:///50%20.json", "/50%20.json"],
    ["file:///50%.json", "/50%.json"],
  ])("%s on POSIX", (argument, path) => {
    expect(pathOfFileUrl(argument, false, exists)).toBe(path);
  });

  test.each([
    ["file:///Z:/dir/v.json", "Z:/dir/v.json"],
    ["file://Z:\\dir\\v.json", "Z:\\dir\\v.json"],
    ["file:///z%3A/my%20dir/v.json", "z:/my dir/v.json"],
    ["file://localhost/Z:/v.json", "Z:/v.json"],
    ["file://nas/show/v.json", "//nas/show/v.json"],
    ["file:////nas/show/v.json", "//nas/show/v.json"],
    ["file://///nas/show/v.json", "//nas/show/v.json"],
    ["file://\\\\nas\\show\\v.json", "\\\\nas\\show\\v.json"],
    ["file://here/show/v.json", "here/show/v.json"],
    ["file://../show/v.json", "../show/v.json"],
    ["file://absent/v.json", "absent/v.json"],
  ])("%s on Windows", (argument, path) => {
    expect(pathOfFileUrl(argument, true, exists)).toBe(path);
  });
});
