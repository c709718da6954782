import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { findInputs } from "../src/fs/index.js";
import { bundleOf, checkTemplate, summarizeJob } from "../src/index.js";
import { errorOf, template } from "./templates.js";

test("each value has its source", () => {
  const parameters = ["A", "B", "C", "D"].map((name) => ({ name, type: "INT" }));
  parameters[2].default = 3;
  const environment = checkTemplate(
    `specificationVersion: environment-2023-09
parameterDefinitions: [{ name: E, type: INT, default: 5 }]
environment: { name: Queue, variables: { A: b } }`,
    { fileName: "queue.yaml" },
  ).template;
  const bundle = bundleOf({
    "template.json": template({ parameters }),
    "parameter_values.yaml":
      "parameterValues:\n- { name: B, value: 2 }\n- { name: 'deadline:priority', value: 9 }",
  });
  const summary = summarizeJob(bundle, { parameters: { A: 1 }, environments: [environment] });
  expect(summary.parameters.map(({ name, value, source }) => [name, value, source])).toEqual([
    ["E", 5, { kind: "environment-default", fileName: "queue.yaml", line: 2 }],
    ["A", 1, { kind: "given" }],
    ["B", 2, { kind: "values-file", fileName: "parameter_values.yaml", line: 2 }],
    ["C", 3, { kind: "default", fileName: "template.json", line: 1 }],
    ["D", undefined, undefined],
  ]);
  expect(summary).toMatchObject({
    settings: { "deadline:priority": 9 },
    environments: [{ name: "Queue" }],
  });
});

const CHUNKED = template({
  parameters: ["Last", "Size", "Unused"].map((name) => ({ name, type: "INT" })),
  step: { let: ["last = Param.Last + 1"] },
  space: [
    { name: "Eye", type: "STRING", range: ["left", "right"] },
    {
      name: "Frames",
      type: "CHUNK[INT]",
      range: "1-{{ last }}",
      chunks: { defaultTaskCount: "{{ Param.Size }}", rangeConstraint: "CONTIGUOUS" },
    },
  ],
});

test.each([
  [{}, undefined, undefined, ["Last", "Size"]],
  [{ Last: 9 }, undefined, undefined, ["Size"]],
  [{ Last: 9, Size: 4 }, 6, 20, []],
  [{ Last: 2n ** 60n - 1n, Size: 1 }, 2n ** 61n, 2n ** 61n, []],
])("the counts for the values %o", (parameters, taskCount, valueCount, waitsFor) => {
  expect(summarizeJob(CHUNKED, { parameters })).toMatchObject({
    taskCount,
    valueCount,
    steps: [{ taskCount, valueCount, waitsFor, parameters: [{ valueCount: 2 }, {}] }],
  });
});

test("a wrong value is an error, unlike a missing one", () => {
  expect(errorOf(() => summarizeJob(CHUNKED, { parameters: { Last: "x" } })).code).toBe(
    "wrong-type",
  );
});

const pathsOf = ({ paths }) =>
  [paths.inputs, paths.outputs, paths.referenced].map((list) => list.map(({ path }) => path));

test.each([
  ["IN", "FILE", "/a/b", [["/a/b"], [], []]],
  ["OUT", "FILE", "/a/b", [[], ["/a"], []]],
  ["INOUT", "FILE", "C:/a/b", [["C:\\a\\b"], ["C:\\a"], []]],
  ["OUT", "FILE", "\\\\nas\\show\\b", [[], ["\\\\nas\\show\\"], []]],
  ["OUT", "FILE", "\\a\\b", [[], ["\\a"], []]],
  ["OUT", "FILE", "b", [[], ["."], []]],
  ["INOUT", undefined, "/a/./b/", [["/a/b"], ["/a/b"], []]],
  [undefined, "FILE", "/a", [[], [], ["/a"]]],
  ["IN", "FILE", "", [[], [], []]],
  ["IN", "FILE", "s3://b/k", [[], [], []]],
])("a path that flows %s, a %s at %j", (dataFlow, objectType, P, lists) => {
  const text = template({ parameters: [{ name: "P", type: "PATH", dataFlow, objectType }] });
  expect(pathsOf(summarizeJob(text, { parameters: { P } }))).toEqual(lists);
});

test("references join the parameters' paths, once each, and start from the current folder", () => {
  const parameters = [
    { name: "L", type: "LIST[PATH]", dataFlow: "IN", objectType: "FILE", default: ["a", "b"] },
    { name: "Later", type: "PATH" },
  ];
  const files = {
    "template.json": template({ parameters }),
    "asset_references.yaml":
      "assetReferences: { inputs: { filenames: [/job/x/../a], directories: [tex] }, referencedPaths: [/r] }",
  };
  const { paths } = summarizeJob(bundleOf(files, { directory: "/job" }), {
    currentDirectory: "/cwd",
  });
  expect(paths).toEqual({
    inputs: [
      { path: "/job/a", objectType: "FILE", parameters: ["L"] },
      { path: "/job/b", objectType: "FILE", parameters: ["L"] },
      { path: "/cwd/tex", objectType: "DIRECTORY", parameters: [] },
    ],
    outputs: [],
    referenced: [{ path: "/r", objectType: undefined, parameters: [] }],
    waitsFor: ["Later"],
  });
});

test("findInputs tells what is at each path", async () => {
  const folder = mkdtempSync(join(tmpdir(), "inputs-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "file"), "");
  mkdirSync(join(folder, "empty"));
  const cases = [
    [folder, "DIRECTORY", "found"],
    [join(folder, "file"), "FILE", "found"],
    [join(folder, "file"), "DIRECTORY", "wrong-type"],
    [join(folder, "empty"), "DIRECTORY", "empty"],
    [join(folder, "file", "none"), "FILE", "missing"],
    [process.platform === "win32" ? "/show/a" : "C:\\show\\a", "FILE", "unknown"],
  ];
  const found = await findInputs(cases.map(([path, objectType]) => ({ path, objectType })));
  expect(found.map(({ path, objectType, status }) => [path, objectType, status])).toEqual(cases);
});
