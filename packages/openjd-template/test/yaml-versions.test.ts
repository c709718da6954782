import { describe, expect, test } from "vitest";
import { checkTemplate, createJob } from "../src/index.js";

const withAction = (lines, top = "") => `specificationVersion: jobtemplate-2023-09
extensions: [EXPR]
name: Job
${top}steps:
  - name: Work
    script:
      actions:
        onRun:
          ${lines}
          command: run
`;
const withDefault = (type, value) =>
  withAction(
    'args: ["{{ Param.A }}"]',
    `parameterDefinitions:\n  - name: A\n    type: ${type}\n    default: ${value}\n`,
  );
const taskOf = (text) => createJob(text).steps[0].tasks.at(0);
const findings = (text) =>
  checkTemplate(text).diagnostics.map(({ code, message }) => `${code}: ${message}`);

describe("what YAML 1.1 reads otherwise", () => {
  test.each([
    ["INT", "0010", "the number 8", "10"],
    ["INT", "1_000", "the number 1000", "1000"],
    ["INT", "-0b11", "the number -3", "-3"],
    ["INT", "0o17", "text", "15"],
    ["FLOAT", "1e3", "text", "1000.0"],
    ["STRING", "16:9", "the number 969", "16:9"],
    ["STRING", "1:30.5", "the number 90.5", "1:30.5"],
    ["STRING", "1001_1100", "the number 10011100", "1001_1100"],
    ["STRING", "Off", "the boolean false", "Off"],
    ["STRING", "2026-12-24", "a date", "2026-12-24"],
  ])("a %s of %s gets a warning", (type, value, older, ours) => {
    const text = withDefault(type, value);
    expect(findings(text)).toEqual([
      expect.stringMatching(`^yaml-difference: .* ${value} is ${older}\\.`),
    ]);
    expect(taskOf(text).args).toEqual([ours]);
  });

  test.each([
    ["INT", "007"],
    ["INT", "0x1F"],
    ["INT", "-0"],
    ["FLOAT", "1.5e+3"],
    ["FLOAT", ".5"],
    ["BOOL", "yes"],
    ["STRING", '"16:9"'],
    ["STRING", "!!str no"],
    ["STRING", "1920:1080"],
    ["STRING", "y"],
    ["STRING", "1.2.3"],
    ["RANGE_EXPR", "1-10:2"],
    ["FLOAT", "!!float 5"],
  ])("a %s of %s gets none", (type, value) => {
    expect(findings(withDefault(type, value))).toEqual([]);
  });

  test("so does a key", () => {
    const text = withAction("args: [a]", "jobEnvironments: [{ name: E, variables: { ON: a } }]\n");
    expect(findings(text)).toEqual([expect.stringContaining("ON is the boolean true")]);
  });

  test("JSON has one reading", () => {
    const text = `{"specificationVersion": "jobtemplate-2023-09", "name": "J", "parameterDefinitions": [{"name": "A", "type": "FLOAT", "default": 1e3}], "steps": [{"name": "S", "script": {"actions": {"onRun": {"command": "a"}}}}]}`;
    expect(findings(text)).toEqual([]);
  });
});

describe("what both references read", () => {
  test.each([
    'args: [\n          "a",\n          "b c"\n          ]',
    "args: [\na, # one\nb\nc\n]",
    'args: [a,\n  "b\n  c"]',
    "args: [\n            a,\n            b c\n]",
    "cancelation: {\nmode: TERMINATE\n}\n          args:\n            - a\n            - b\n              c",
  ])("lines inside brackets at any indentation: %j", (lines) => {
    expect(taskOf(withAction(lines))).toMatchObject({ command: "run", args: ["a", "b c"] });
  });

  test("an unclosed bracket is still shown where it should have closed", () => {
    expect(checkTemplate(withAction("args: [a, b")).diagnostics).toMatchObject([
      { code: "yaml-syntax", line: 10 },
    ]);
  });

  test("numbers and text of either version", () => {
    expect(taskOf(withAction("args: [08, 1e3]\n          timeout: 1_000"))).toMatchObject({
      args: ["08", "1e3"],
      timeout: 1000,
    });
  });
});
