import { evaluateExpression, IntRangeExpr } from "@org/openjd-expr";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  checkParameterValue,
  checkTemplate,
  createJob,
  escapeFormatString,
  mergeParameters,
  toParameterName,
} from "../src/index.js";
import { samples } from "./changes.js";
import { errorOf, problems, tasksOf, template } from "./templates.js";

const objectOf = (parts) => JSON.parse(template(parts));
const int = (name, range) => ({ name, type: "INT", range });
const attached = (...parameterDefinitions) =>
  checkTemplate({
    specificationVersion: "environment-2023-09",
    extensions: ["EXPR"],
    parameterDefinitions,
    environment: { name: "Queue", variables: { A: "a" } },
  }).template;

describe("a template as an object", () => {
  test("gives the job that its text gives, with 64-bit integers", () => {
    const object = objectOf({ args: ["{{ Param.N }}"], parameters: [{ name: "N", type: "INT" }] });
    Object.assign(object.parameterDefinitions[0], { default: 2n ** 60n, description: undefined });
    expect(createJob(object).steps[0].tasks.at(0).args).toEqual(["1152921504606846976"]);
  });

  test("has spans in its JSON, and paths of keys", () => {
    const object = objectOf({ args: ["a", "é {{ Param.Nope }}"] });
    const [{ span, path }] = checkTemplate(object).diagnostics;
    expect(JSON.stringify(object, null, 2).slice(span.start, span.end)).toBe("Param.Nope");
    expect(path).toEqual(["steps", 0, "script", "actions", "onRun", "args", 1]);
  });

  const circular = { steps: [] };
  circular.steps.push(circular);
  test.each([
    [{ steps: [{ name: Number.NaN }] }, "steps.0.name is NaN"],
    [{ steps: [undefined] }, "steps.0 is undefined"],
    [{ name: new Date() }, "an instance of Date"],
    [circular, "holds itself"],
    [new Uint8Array(1), "Decode a file first"],
  ])("is refused if JSON would change it: %#", (object, message) => {
    expect(() => checkTemplate(object)).toThrow(message);
  });
});

test.each([
  [
    "    script: { actions: { onRun: { command: a, arsg: [b] } } }",
    "steps.1.script.actions.onRun.arsg",
  ],
  [
    "    script:\n      actions:\n        onRun:\n          args: [b]",
    "steps.1.script.actions.onRun",
  ],
  ["    description: a", "steps.1"],
  ["    script: *s\n    description:\n      - a", "steps.1.description"],
  ["    script: *s\n    name: C", "steps.1"],
])("a diagnostic of text has its path: %j", (lines, path) => {
  const text = `specificationVersion: jobtemplate-2023-09\nname: J\nsteps:\n  - name: A\n    script: &s { actions: { onRun: { command: a } } }\n  - name: B\n${lines}\n`;
  expect(checkTemplate(text).diagnostics.map((each) => each.path.join("."))).toEqual([path]);
});

test("escapeFormatString keeps any text as it is, next to an expression too", () => {
  const texts = fc.string({
    unit: fc.constantFrom("{", "}", "'", " ", "a", "Job.Name"),
    maxLength: 12,
  });
  fc.assert(
    fc.property(texts, (text) => {
      const escaped = escapeFormatString(text);
      expect(tasksOf({ args: [`${escaped}{{ 1 }}${escaped}`] }).at(0).args).toEqual([
        `${text}1${text}`,
      ]);
      // As the references scan it.
      const resolved = escaped.replace(
        /\{\{(.*?)\}\}/g,
        (_, inner) => `${evaluateExpression(inner)}`,
      );
      expect(resolved).toBe(text);
    }),
  );
  expect(escapeFormatString("{a} [b]")).toBe("{a} [b]");
});

describe("names", () => {
  test.each([
    ["Title A+B", [], "TitleAB"],
    ["3d écran", [], "_3dEcran"],
    ["題名", ["Parameter", "Parameter2"], "Parameter3"],
    ["x".repeat(70), [`X${"x".repeat(63)}`], `X${"x".repeat(62)}2`],
  ])("%s becomes a valid one", (label, taken, name) => {
    expect(toParameterName(label, taken)).toBe(name);
    expect(problems({ extensions: [], parameters: [{ name, type: "INT" }] })).toEqual([]);
  });

  test.each([
    ["A+B", "+"],
    ["1st", "1"],
    ["a😀", "😀"],
  ])("the error for %s points at the character", (name, character) => {
    expect(problems({ parameters: [{ name, type: "INT" }] })).toEqual([
      `invalid-value ${character}`,
    ]);
  });
});

describe("a form", () => {
  const parameters = [
    { name: "N", type: "INT", minValue: 1, maxValue: 20 },
    { name: "P", type: "PATH", default: "a" },
  ];
  const job = checkTemplate(template({ parameters })).template;

  test("has the parameters of the job and its environments, merged", () => {
    const environments = [
      attached(
        { name: "Q", type: "BOOL" },
        { name: "N", type: "INT", allowedValues: [4, 8], maxValue: 9, default: 4 },
      ),
    ];
    expect(mergeParameters(job, { environments, templateDirectory: "/t" })).toMatchObject([
      { name: "Q" },
      {
        name: "N",
        minValue: 1,
        maxValue: 9,
        allowedValues: [4, 8],
        default: 4,
        userInterface: { control: "DROPDOWN_LIST" },
      },
      { name: "P", default: "/t/a", defaultText: "/t/a" },
    ]);
  });

  test.each([{ type: "STRING" }, { type: "INT", minValue: 21 }])(
    "cannot be drawn if they disagree: %j",
    (other) => {
      const environments = [attached({ name: "N", ...other })];
      expect(errorOf(() => mergeParameters(job, { environments })).code).toBe(
        "conflicting-parameter",
      );
    },
  );

  test.each([
    ["7", []],
    ["21", ["constraint"]],
    ["7x", ["wrong-type"]],
    [undefined, ["missing-parameter"]],
  ])("checks the field %j as createJob would", (N, codes) => {
    const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);
    expect(codesOf(checkParameterValue(structuredClone(job.parameters[0]), N))).toEqual(codes);
    expect(
      codesOf(checkTemplate(template({ parameters }), { parameters: { N } }).diagnostics),
    ).toEqual(codes);
  });

  const floats = template({
    extensions: [],
    parameters: [{ name: "F", type: "FLOAT", default: 0.5 }],
    args: ["{{Param.F}}"],
  }).replace("0.5", "2.0");
  const jobs = Object.values(samples).filter((text) => text.includes("jobtemplate"));
  test.each(
    [floats, ...jobs].flatMap((text, n) => [
      [n, "default", text],
      [n, "defaultText", text],
    ]),
  )("gives the same job for defaults sent back: %i by %s", (_, key, text) => {
    const read = checkTemplate(text).template;
    const sent = Object.fromEntries(read.parameters.map((each) => [each.name, each[key]]));
    const actions = (parameters) => [
      ...createJob(read, { parameters, templateDirectory: "/t" }).actions({ maximumTasks: 2 }),
    ];
    expect(actions(sent)).toEqual(actions({}));
  });
});

describe("a farm", () => {
  const sized = {
    parameters: [{ name: "Last", type: "INT", default: 10 }],
    space: [int("N", "1-{{ Param.Last }}")],
  };

  test("restricts the extensions, of a checked template and of environments too", () => {
    const extensions = ["FEATURE_BUNDLE_1", "TASK_CHUNKING"];
    expect(problems({}, { extensions })).toEqual(["unsupported-extension EXPR"]);
    expect(() => createJob(checkTemplate(template({})).template, { extensions })).toThrow(
      "EXPR extension is not allowed",
    );
    const environments = [attached({ name: "Q", type: "INT", default: 1 })];
    expect(() => createJob(template({ extensions }), { extensions, environments })).toThrow(
      "not allowed",
    );
  });

  test.each([
    [sized, { tasks: 10 }, undefined],
    [sized, { tasks: 9 }, "too-many-tasks"],
    [sized, { tasksPerStep: 9 }, "too-many-tasks"],
    [sized, { characters: 99 }, "document-too-large"],
    [
      { top: { steps: ["A", "B"].map((name) => ({ name, bash: { script: "a" } })) } },
      { steps: 1 },
      "too-many-steps",
    ],
    [{ args: ["{{ sum(range(999)) }}"] }, { operations: 500 }, "operation-limit"],
    [{ args: ["{{ len('a' * 9999) }}"] }, { memory: 5000 }, "memory-limit"],
  ])("sets its own limits: %#", (parts, limits, code) => {
    expect(checkTemplate(template(parts), { parameters: {}, limits }).diagnostics[0]?.code).toBe(
      code,
    );
  });

  test("whose limits hold for each task too", () => {
    const tasks = tasksOf(
      { space: [int("N", [9, 999])], args: ["{{ sum(range(Task.Param.N)) }}"] },
      { limits: { operations: 500 } },
    );
    expect(tasks.at(0).args).toEqual(["36"]);
    expect(() => tasks.at(1)).toThrow("more than 500 operations");
  });

  test.each([{ limits: { task: 1 } }, { limits: { tasks: "9" } }, { extensions: ["expr"] }])(
    "hears of a wrong rule: %j",
    (options) => {
      expect(errorOf(() => checkTemplate(template({}), options)).code).toBe("invalid-argument");
    },
  );
});

describe("trying tasks", () => {
  const found = (arg, range = "1-1000") => {
    const text = template({
      parameters: [{ name: "P", type: "PATH" }],
      space: [int("N", range)],
      args: [arg],
    });
    const { diagnostics } = checkTemplate(text, {
      parameters: { P: "/show/ten.exr" },
      tryTasks: true,
    });
    return diagnostics.map(({ severity, code }) => `${severity} ${code}`);
  };

  test("finds what every task would meet, and warns of what some would", () => {
    expect(found("{{ int(Param.P.stem) + Task.Param.N }}")).toEqual([
      expect.stringMatching(/^error/),
    ]);
    expect(found("{{ [1, 2][Task.Param.N + 1] }}")).toEqual(["error index-out-of-range"]);
    expect(found("{{ 1 // (1000 - Task.Param.N) }}")).toEqual(["warning failing-task"]);
    expect(found("{{ Param.P.stem }}")).toEqual([]);
  });

  test("stops, and says so, once it has done the work of one check", () => {
    expect(found("{{ sum(range(Task.Param.N)) }}", "2000000-2000100")).toEqual([
      "warning untried-tasks",
    ]);
  });
});

describe("values from elsewhere", () => {
  const frames = template({ parameters: [{ name: "Frames", type: "RANGE_EXPR", default: "1" }] });

  test("a range is a frame range", () => {
    const Frames = IntRangeExpr.parse("1-999999999999:2");
    expect(createJob(frames, { parameters: { Frames } }).parameters.Frames).toBe(
      "1-999999999999:2",
    );
  });

  test("a rule may be a plain object", () => {
    const rule = { sourcePathFormat: "POSIX", sourcePath: "/a", destinationPath: "/b" };
    const tasks = tasksOf(
      { args: ["{{ apply_path_mapping('/a/x') }}"] },
      { host: { pathMappingRules: [rule] } },
    );
    expect(tasks.at(0).args).toEqual(["/b/x"]);
  });

  test("a value among the options is refused, and any other unknown option ignored", () => {
    expect(() => createJob(frames, { Frames: "7" })).toThrow("Write { parameters: { Frames: … } }");
    expect(createJob(frames, { other: "7" }).parameters.Frames).toBe("1");
  });

  test("a template of another copy gets an error that says so", () => {
    const { template: own } = checkTemplate(frames);
    expect(() => createJob({ ...own, model: own.model })).toThrow("another installed copy");
  });

  test("an error keeps its message in JSON", () => {
    const error = errorOf(() => createJob(frames, { parameters: { Frames: "x" } }));
    expect(JSON.parse(JSON.stringify(error))).toMatchObject({
      name: "TemplateError",
      message: error.message,
    });
  });
});
