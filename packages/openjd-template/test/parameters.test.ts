import { describe, expect, test } from "vitest";
import { checkTemplate, createJob, parseParameterValues } from "../src/index.js";
import { samples } from "./changes.js";
import { ALL, errorOf, problems, tasksOf, template } from "./templates.js";

function printed(definition, value, { extensions = ALL, ...options } = {}) {
  const parts = { extensions, parameters: [{ name: "X", ...definition }], args: ["={{Param.X}}"] };
  return tasksOf(parts, { parameters: { X: value }, ...options })
    .at(0)
    .args[0].slice(1);
}

test.each([
  ["STRING", "", ""],
  ["STRING", 7, "7"],
  ["STRING", parseParameterValues("X: 010").X, "010"],
  ["INT", " +007\u00a0", "7"],
  ["INT", "9223372036854775807", "9223372036854775807"],
  ["INT", parseParameterValues("X: 0x10").X, "16"],
  ["FLOAT", " 1.50 ", "1.50"],
  ["FLOAT", 2, "2.0"],
  ["FLOAT", 1e21, "1e+21"],
  ["FLOAT", parseParameterValues("X: 1.50").X, "1.5"],
  ["BOOL", "YES", "true"],
  ["BOOL", 0, "false"],
  ["BOOL", parseParameterValues("X: 1.0").X, "true"],
  ["RANGE_EXPR", "5-1:-1, 7", "1-5,7"],
  ["LIST[STRING]", [], "[]"],
  ["LIST[PATH]", '["/a"]', '["/a"]'],
  ["LIST[INT]", '[9007199254740993, "2"]', "[9007199254740993, 2]"],
  ["LIST[FLOAT]", [1, "2.50"], "[1.0, 2.50]"],
  ["LIST[BOOL]", [true, "off", 1], "[true, false, true]"],
  ["LIST[LIST[INT]]", [[], [1]], "[[], [1]]"],
])("a %s of %o prints as %s", (type, value, text) => {
  expect(printed({ type }, value)).toBe(text);
});

test.each([
  ["INT", "007", "007"],
  ["FLOAT", 2, "2"],
  ["FLOAT", "1e3", "1e3"],
])("without EXPR a %s of %o prints as it was given", (type, value, text) => {
  expect(printed({ type }, value, { extensions: [] })).toBe(text);
});

test.each([
  [{ type: "STRING" }, undefined, "needs a value"],
  [{ type: "STRING" }, null, "must be text"],
  [{ type: "STRING" }, "a".repeat(1025), "at most 1,024"],
  [{ type: "STRING", minLength: 2 }, "😀", "needs at least 2"],
  [{ type: "STRING", allowedValues: ["a", "b"] }, "c", 'must be "a" or "b", not "c"'],
  [{ type: "INT" }, 1.5, "must be an integer"],
  [{ type: "INT" }, "1\u200b", "must be an integer"],
  [{ type: "INT" }, 2n ** 63n, "64 bits"],
  [{ type: "INT", maxValue: "9007199254740992" }, "9007199254740993", "at most"],
  [{ type: "FLOAT" }, "1,5", "decimal point"],
  [{ type: "FLOAT" }, Number.NaN, "must be a number"],
  [{ type: "FLOAT", minValue: 0.5 }, "0.25", "at least 0.5"],
  [{ type: "BOOL" }, 2, "true or false"],
  [{ type: "RANGE_EXPR" }, "1-", "not a range"],
  [{ type: "RANGE_EXPR", maxLength: 3 }, "1 - 2", "at most 3"],
  [{ type: "LIST[INT]" }, "1,2", "must be a list"],
  [{ type: "LIST[INT]" }, [[1]], "must be an integer"],
  [{ type: "LIST[INT]", minLength: 1 }, [], "at least 1"],
  [{ type: "LIST[STRING]", item: { maxLength: 1 } }, ["ab"], "at most 1"],
  [{ type: "LIST[LIST[INT]]", item: { item: { minValue: 1 } } }, [[0]], "at least 1"],
])("%j refuses %o", (definition, value, words) => {
  expect(errorOf(() => printed(definition, value)).diagnostics).toMatchObject([
    { parameter: "X", message: expect.stringContaining(words) },
  ]);
});

test.each([
  [{ type: "INT", default: 5, maxValue: 4 }, "constraint 5"],
  [{ type: "INT", default: 5, minValue: 6, maxValue: 4 }, "invalid-value 4"],
  [{ type: "INT", allowedValues: [1, 9], maxValue: 4 }, "constraint 9"],
  [{ type: "INT", minLength: 1 }, "unknown-key minLength"],
  [{ type: "STRING", default: 5 }, "wrong-type 5"],
  [{ type: "STRING", default: null }, "wrong-type null"],
  [{ type: "LIST[INT]", default: "[1]" }, "wrong-type [1]"],
  [{ type: "STRING", userInterface: { control: "SPIN_BOX" } }, "invalid-value SPIN_BOX"],
  [
    { type: "STRING", userInterface: { control: "DROPDOWN_LIST" } },
    "invalid-control DROPDOWN_LIST",
  ],
  [
    { type: "STRING", allowedValues: ["yes", "off"], userInterface: { control: "CHECK_BOX" } },
    "invalid-control CHECK_BOX",
  ],
  [
    { type: "PATH", objectType: "FILE", userInterface: { control: "CHOOSE_DIRECTORY" } },
    "invalid-control CHOOSE_DIRECTORY",
  ],
  [{ type: "INT", userInterface: { control: "HIDDEN", singleStepDelta: 2 } }, "invalid-control 2"],
  [
    { type: "PATH", userInterface: { fileFilterDefault: { label: "a", patterns: ["a.b"] } } },
    "invalid-value a.b",
  ],
])("the definition %j has one error: %s", (definition, problem) => {
  expect(problems({ parameters: [{ name: "X", ...definition }] })).toEqual([problem]);
});

test("a misspelt name is one error, with the name that was meant", () => {
  const text = template({ parameters: [{ name: "Frames", type: "INT" }] });
  expect(errorOf(() => createJob(text, { parameters: { Frame: 1 } })).diagnostics).toMatchObject([
    { code: "unknown-parameter", message: expect.stringContaining("Did you mean Frames?") },
  ]);
});

describe("paths", () => {
  const folders = { templateDirectory: "/jobs/a", currentDirectory: "/home/me" };
  const windows = { templateDirectory: "\\\\nas\\jobs\\a", currentDirectory: "C:\\Users\\me" };

  test.each([
    ["x/../y/./z/", undefined, folders, "/jobs/a/y/z"],
    [".", undefined, folders, "/jobs/a"],
    ["", undefined, folders, ""],
    ["s3://b/k", undefined, folders, "s3://b/k"],
    ["x", "../y", folders, "/home/y"],
    ["x", "../../../y", folders, "/y"],
    ["x", "/a/../b/", folders, "/a/../b/"],
    ["x", "Z:\\show", folders, "Z:\\show"],
    ["x/y", undefined, windows, "\\\\nas\\jobs\\a\\x\\y"],
    ["x", "..\\y/z", windows, "C:\\Users\\y\\z"],
    ["./x", undefined, {}, "./x"],
  ])("the default %j and the value %j in %j give %j", (fallback, X, options, path) => {
    const text = template({ parameters: [{ name: "X", type: "PATH", default: fallback }] });
    expect(createJob(text, { parameters: { X }, ...options }).parameters.X).toBe(path);
  });

  test.each(["/abs", "C:\\abs", "a/../../b"])(
    "the default %j fails only when it is used",
    (path) => {
      const definition = { type: "LIST[PATH]", default: ["fine", path] };
      expect(errorOf(() => printed(definition, undefined, folders)).message).toContain(
        "template's folder",
      );
      expect(printed(definition, ["x"], folders)).toBe('["/home/me/x"]');
    },
  );

  test("constraints hold for the joined path", () => {
    const definition = { type: "PATH", default: "x", maxLength: 5 };
    expect(errorOf(() => printed(definition, undefined, folders)).code).toBe("constraint");
  });
});

describe("the parameters of attached environments", () => {
  function attached(...definitions) {
    return definitions.map((definition, index) => {
      const document = {
        specificationVersion: "environment-2023-09",
        parameterDefinitions: [{ name: "X", ...definition }],
        environment: { name: `E${index}`, variables: { X: "{{Param.X}}" } },
      };
      return checkTemplate(JSON.stringify(document), { fileName: `e${index}.json` }).template;
    });
  }

  test("the last default wins", () => {
    const environments = attached({ type: "INT", default: 1 }, { type: "INT", default: 2 });
    expect(printed({ type: "INT" }, undefined, { environments })).toBe("2");
    expect(printed({ type: "INT", default: 3 }, undefined, { environments })).toBe("3");
    expect(tasksOf({}, { environments }).at(0).env).toEqual({ X: "2" });
  });

  test.each([
    [{ type: "INT", maxValue: 5 }, { type: "INT", maxValue: 9 }, 7, "constraint"],
    [{ type: "INT", default: 1 }, { type: "INT", minValue: 2 }, 3, "constraint"],
    [{ type: "INT" }, { type: "FLOAT" }, 1, "conflicting-parameter"],
    [
      { type: "PATH", dataFlow: "IN" },
      { type: "PATH", dataFlow: "OUT" },
      "a",
      "conflicting-parameter",
    ],
    [{ type: "PATH", objectType: "FILE" }, { type: "PATH" }, "a", "conflicting-parameter"],
  ])("%j and %j refuse %j", (outer, own, value, code) => {
    expect(errorOf(() => printed(own, value, { environments: attached(outer) })).code).toBe(code);
  });

  test("a template of the wrong kind is refused in either place", () => {
    const job = checkTemplate(template({})).template;
    expect(errorOf(() => createJob(job, { environments: [job] })).code).toBe("wrong-template");
    expect(errorOf(() => createJob(samples["environment.yaml"])).code).toBe("wrong-template");
  });
});

test("definitions have what a form needs, with the control and label filled in", () => {
  const parameters = [
    { name: "Out", type: "path", objectType: "FILE", dataFlow: "OUT" },
    { name: "Gain", type: "FLOAT", default: "1.50", allowedValues: [1.5, "2"], description: "d" },
    {
      name: "Seeds",
      type: "LIST[INT]",
      default: [1],
      item: { minValue: 0 },
      userInterface: { label: "L" },
    },
  ];
  expect(checkTemplate(template({ parameters })).template.parameters).toStrictEqual([
    {
      ...parameters[0],
      type: "PATH",
      userInterface: { control: "CHOOSE_OUTPUT_FILE", label: "Out" },
    },
    {
      ...parameters[1],
      defaultText: "1.50",
      allowedValues: [1.5, 2],
      userInterface: { control: "DROPDOWN_LIST", label: "Gain" },
    },
    {
      ...parameters[2],
      defaultText: "[1]",
      userInterface: { control: "SPIN_BOX_LIST", label: "L" },
    },
  ]);
});
