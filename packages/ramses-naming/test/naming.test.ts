import { describe, expect, test } from "vitest";
import * as ramses from "../src/index.js";
import { thrownBy } from "./outcome.js";

const { createNaming, patterns } = ramses;

test("there are seven patterns, which ignore case and keep no state", () => {
  expect(Object.values(patterns).map(({ flags }) => flags)).toEqual(Array(7).fill("i"));
});

test("createNaming gives all that the package exports for the default states", () => {
  const keys = [...Object.keys(createNaming()), "applicationNaming", "createNaming", "NamingError"];
  expect(keys.sort()).toEqual(Object.keys(ramses).sort());
});

describe("states", () => {
  const studio = createNaming({ states: ["CHK", "C++"] });

  test.each([
    ["TI_A_X_MOD_chk011", { state: "chk", version: 11 }],
    ["TI_A_X_MOD_WIP011", { state: "WIP", version: 11 }],
    ["TI_A_X_MOD_C++2", { state: "C++", version: 2 }],
    ["TI_A_X_MOD_CC2", { resource: "CC2" }],
  ])("add to the defaults, as text: %s", (name, fields) => {
    expect(studio.parseFileName(name).value).toMatchObject(fields);
  });

  test("are built into the patterns", () => {
    expect("TI_A_X_CHK011.ma".replace(studio.patterns.fileVersion, "")).toBe("TI_A_X");
    expect([studio.patterns.id.test("CHK1"), patterns.id.test("CHK1")]).toEqual([false, true]);
  });

  test.each([
    [[".*"], "forbidden-character"],
    [["(A"], "forbidden-character"],
    [[""], "missing-block"],
    [[null], "missing-block"],
    [["R", "R2"], "looks-like-version"],
    [["UNDERREVIEW"], "too-long"],
    [Array(250).fill("A"), "too-long"],
  ])("must be IDs, and not too many (%#)", (states, code) => {
    expect(thrownBy(() => createNaming({ states }))).toMatchObject({ code, block: "state" });
  });
});

test.each([
  ["validateId", "A-b+1", undefined],
  ["validateId", "ELEVENCHARS", "too-long"],
  ["validateId", "a b", "forbidden-character"],
  ["validateId", "ok2", "looks-like-version"],
  ["validateName", "a".repeat(256), undefined],
  ["validateName", "a".repeat(257), "too-long"],
  ["validateName", "King's", "forbidden-character"],
  ["validateResource", "walk\tcycle", undefined],
  ["validateResource", "4K", "looks-like-version"],
  ["validateResource", "", "missing-block"],
])("%s (%#)", (validator, text, code) => {
  expect(createNaming()[validator](text).error?.code).toBe(code);
});

test.each([
  ["TRISTAN", "TRISTAN"],
  ["Épée du roi", "EpeeDuRoi"],
  [" props/old_chair ", "propsOldCh"],
  ["V8 engine", "V-8Engine"],
  ["010", "ID-010"],
  ["日本", "ID"],
  ["", "ID"],
])("toId(%j)", (text, id) => {
  expect(ramses.toId(text)).toBe(id);
});

test.each([
  ["Main Character Two", ["maincharac"], "MainChara2"],
  ["Main Character Three", new Set(["MainCharac", "MainChara2"]), "MainChara3"],
  ["Sword", ["Shield"], "Sword"],
  ["Sword", "Sword", "Sword2"],
  ["S010", ["S010"], "S010-2"],
  ["ok", ["OK"], "ok-2"],
])("toId(%j) avoids %j", (text, taken, id) => {
  expect(ramses.toId(text, taken)).toBe(id);
});

test("toId gives valid IDs, however many are taken, and still serves as a callback", () => {
  const taken = [];
  for (let count = 0; count < 120; count++) taken.push(ramses.toId("Main Character", taken));
  expect(new Set(taken).size).toBe(120);
  expect(taken.filter((id) => !ramses.validateId(id).ok)).toEqual([]);
  expect(["a b", "a b"].map(ramses.toId)).toEqual(["aB", "aB"]);
});

test("an error keeps its message in JSON", () => {
  const error = thrownBy(() => ramses.formatFileName({ project: "TI", type: "A", item: "Épée" }));
  expect(JSON.parse(JSON.stringify(error))).toEqual({
    name: "NamingError",
    code: "forbidden-character",
    block: "item",
    message: 'The item cannot hold "É". Use a-z, 0-9, + and -.',
    span: { start: 0, end: 1 },
    suggestion: "Epee",
  });
});

test.each([
  ["shots/TI_S_SH010/", "folder"],
  ["Z:\\TI\\TI_S_SH010_COMP.nk", "file"],
  ["TI_h264_1920x1080_24fps.mp4", "master-media"],
  ["\\\\nas\\TI\\_Published\\Sculpt_002_OK", "publish"],
  ["renders/Sculpt_002_OK", undefined],
  ["", undefined],
])("parsePath(%j) finds a %s", (path, kind) => {
  expect(ramses.parsePath(path).kind).toBe(kind);
});

test("text with nothing to keep gets no suggestion", () => {
  expect(ramses.validateId("\0").error.suggestion).toBeUndefined();
});

test("toId keeps a number under numericIds", () => {
  expect(createNaming({ numericIds: true }).toId("010")).toBe("010");
});

// A pattern that took quadratic time would need hours for each of these.
describe("a million characters", () => {
  const fillers = [
    "a",
    "1",
    " ",
    "_",
    ".",
    "_1",
    "_a1",
    "1.",
    "V1",
    "_st",
    "x",
    "-",
    "+restored-v1",
  ];
  const starts = [
    "",
    "TI_A_",
    "TI_A_X_",
    "TI_A_X_MOD_a",
    "TI_h264_",
    "TI_h264_1x1_1",
    "TI_h264_1x1_1_",
  ];

  test.each(fillers)("of %j are refused with a place", (filler) => {
    for (const start of starts) {
      const name = `${start}${filler.repeat(1e6 / filler.length)}!`;
      for (const parse of [ramses.parseFileName, ramses.parseFolderName, ramses.parseMasterMedia]) {
        expect(parse(name).error.span.end).toBeLessThanOrEqual(name.length);
      }
      expect([patterns.fileName.test(name), patterns.fileVersion.test(name)]).toEqual([
        false,
        false,
      ]);
    }
  });

  test("are searched by the patterns that have no anchor", () => {
    const digits = "1".repeat(1e6);
    expect(patterns.resource.test(digits)).toBe(false);
    expect(patterns.masterMedia.test(`TI_h264-_1x1_${digits}`)).toBe(false);
  });

  test("make a resource, up to the limit of a name", () => {
    const name = "TI_A_X_MOD_".padEnd(2e6, "a");
    expect(ramses.parseFileName(name).ok).toBe(true);
    expect(ramses.parseFileName(`${name}a`).error.code).toBe("too-long");
  });
});
