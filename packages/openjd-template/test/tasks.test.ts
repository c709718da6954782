import { PathMappingRule } from "@org/openjd-expr";
import { describe, expect, test } from "vitest";
import { createJob } from "../src/index.js";
import { errorOf, tasksOf, template } from "./templates.js";

const int = (name, range) => ({ name, type: "INT", range });
const valuesOf = (tasks) =>
  [...tasks].map(({ parameters }) => Object.values(parameters).join("")).join(" ");

describe("task spaces", () => {
  const definitions = [
    int("A", "1-2"),
    { name: "B", type: "STRING", range: ["x", "y"] },
    int("C", "5-8"),
  ];

  test.each([
    [undefined, "1x5 1x6 1x7 1x8 1y5 1y6 1y7 1y8 2x5 2x6 2x7 2x8 2y5 2y6 2y7 2y8"],
    ["C * (A, B)", "1x5 2y5 1x6 2y6 1x7 2y7 1x8 2y8"],
    ["(B*A, C)", "1x5 2x6 1y7 2y8"],
  ])("%s", (combination, expected) => {
    expect(
      valuesOf(tasksOf({ space: { taskParameterDefinitions: definitions, combination } })),
    ).toBe(expected);
  });

  test.each([
    ["INT", [3, " 007", 3, "{{ [1, 2] }}", "{{ null }}"], "3 7 3 1 2"],
    ["INT", "{{ [3, 1, 1] }}", "3 1 1"],
    ["INT", "{{ 1 + 2 }}", "3"],
    ["INT", "10-15:2, 1-2", "1 2 10 12 14"],
    ["INT", "9223372036854775806-9223372036854775807", "9223372036854775806 9223372036854775807"],
    ["FLOAT", [1, 2.5, "3.50", "{{ 4 }}", "{{ [0.5 * 2] }}"], "1 2.5 3.50 4 1.0"],
    ["FLOAT", "{{ [1, 2.5] }}", "1.0 2.5"],
    ["STRING", "{{ ['a', 1] }}", "a 1"],
    ["PATH", ["../a", "b/"], "../a b/"],
  ])("a %s of %j", (type, range, expected) => {
    const tasks = tasksOf({
      space: [{ name: "A", type, range }],
      args: ["{{ [Task.Param.A][0] }}"],
    });
    expect(valuesOf(tasks)).toBe(expected);
    expect([...tasks].flatMap(({ args }) => args).join(" ")).toBe(expected);
  });

  test.each([
    ["CONTIGUOUS", "1-10", 4, "1-4 5-7 8-10"],
    ["CONTIGUOUS", "1-14", 4, "1-4 5-7 8-11 12-14"],
    ["CONTIGUOUS", "1,3,5,6,7,9", 2, "1-1 3-3 5-6 7-7 9-9"],
    ["CONTIGUOUS", [9, 3, 1, 2], 2, "9-9 3-3 1-2"],
    ["NONCONTIGUOUS", "1-14", 4, "1-4 5-8 9-11 12-14"],
    ["NONCONTIGUOUS", "1-9:2,10", 4, "1-5:2 7,9,10"],
    ["NONCONTIGUOUS", [9, 3, 1, 2], 2, "3,9 1,2"],
  ])("%s chunks of %j by %i", (rangeConstraint, range, defaultTaskCount, expected) => {
    const space = [
      { name: "A", type: "CHUNK[INT]", range, chunks: { defaultTaskCount, rangeConstraint } },
    ];
    expect(valuesOf(tasksOf({ space }))).toBe(expected);
  });

  test("any task of a huge space is found by its index", () => {
    const tasks = tasksOf({ space: ["A", "B", "C"].map((name) => int(name, "1-1000000000")) });
    expect(tasks.length).toBe(10n ** 27n);
    expect(tasks.at(-2).parameters).toEqual({ A: "1000000000", B: "1000000000", C: "999999999" });
    expect(tasks.parametersAt(3e9 + 4)).toEqual({ A: "1", B: "4", C: "5" });
    expect(tasks.parametersAt(10n ** 18n)).toEqual({ A: "2", B: "1", C: "1" });
  });

  test("a step without parameters has one task, and no other index has one", () => {
    const tasks = tasksOf({});
    expect([tasks.length, tasks.at(-1).parameters]).toEqual([1, {}]);
    expect([1, -2, 0.5, Number.NaN].map((index) => tasks.at(index))).toEqual(
      Array(4).fill(undefined),
    );
  });
});

describe("a task", () => {
  const space = [int("N", "0-2")];

  test("drops null arguments and splices lists", () => {
    const args = [
      "{{ ['-n', Task.Param.N] if Task.Param.N > 0 else null }}",
      "a{{ null }}",
      "{{ [] }}",
      "",
    ];
    expect([...tasksOf({ space, args })].map((task) => task.args)).toEqual([
      ["a", ""],
      ["-n", "1", "a", ""],
      ["-n", "2", "a", ""],
    ]);
  });

  test("that fails says which it is, and leaves the others sound", () => {
    const tasks = tasksOf({ space, args: ["{{ 2 // (Task.Param.N - 1) }}"] });
    const error = errorOf(() => tasks.at(1));
    expect(error).toMatchObject({ name: "TemplateError", code: "division-by-zero" });
    expect(error.message).toContain('step "Step", for N=1');
    expect(tasks.at(2).args).toEqual(["2"]);
  });

  test.each([
    [{ command: "{{ '' * Task.Param.N }}" }, "cannot be empty"],
    [{ args: ["{{ '\\x1b' * Task.Param.N }}"] }, "U+001B"],
  ])("is held to the limits of %j", (action, words) => {
    expect(errorOf(() => tasksOf({ space, action }).at(1)).message).toContain(words);
  });

  test("may loop over a name that is bound later", () => {
    const script = { let: ["all = [x + Task.Param.N for x in [10]]", "x = 5"] };
    const tasks = tasksOf({ space, script, args: ["{{ all[0] + x }}"] });
    expect([...tasks].flatMap(({ args }) => args)).toEqual(["15", "16", "17"]);
  });

  test("treats __proto__ as a name like any other", () => {
    const text = template({
      parameters: [{ name: "__proto__", type: "INT", default: 1 }],
      space: [int("__proto__", "2")],
      script: { let: ["__proto__ = Param.__proto__ + Task.Param.__proto__"] },
      args: ["{{ __proto__ }}"],
      top: { jobEnvironments: [{ name: "E", variables: { ["__proto__"]: "v" } }] },
    });
    const { args, parameters, env } = createJob(text).steps[0].tasks.at(0);
    expect(JSON.stringify([args, parameters, env])).toBe(
      '[["3"],{"__proto__":"2"},{"__proto__":"v"}]',
    );
  });

  test.each([
    [{}, undefined, undefined],
    [{ timeout: "{{ 2 * 30 }}", cancelation: { mode: "NOTIFY_THEN_TERMINATE" } }, 60, 120],
    [
      { timeout: "{{ null }}", cancelation: { mode: "{{ null }}", notifyPeriodInSeconds: 5 } },
      undefined,
      undefined,
    ],
  ])("with %j has its timeout and notify period", (action, timeout, notifyPeriod) => {
    expect(tasksOf({ action }).at(0)).toMatchObject({ timeout, notifyPeriod });
  });
});

describe("files", () => {
  test.each([
    ["AUTO", "POSIX", "a\nb\nc\rd"],
    ["AUTO", "WINDOWS", "a\r\nb\r\nc\rd"],
    ["LF", "WINDOWS", "a\nb\nc\rd"],
    ["CRLF", "POSIX", "a\r\nb\r\nc\rd"],
  ])("%s on %s", (endOfLine, pathFormat, data) => {
    const embeddedFiles = [{ name: "F", type: "TEXT", endOfLine, data: "a{{ '\\n' }}b\r\nc\rd" }];
    expect(
      tasksOf({ script: { embeddedFiles } }, { host: { pathFormat } }).at(0).files[0].data,
    ).toBe(data);
  });

  test.each(["{{ Task.Param.S }}", "{{ Task.Param.S + '' }}", "{{ Task.Param.S[:2] }}\n"])(
    "a CRLF that only one task puts into %j is converted",
    (data) => {
      const space = [{ name: "S", type: "STRING", range: ["ab\n", "a\r\n"] }];
      const tasks = tasksOf({
        space,
        script: { embeddedFiles: [{ name: "F", type: "TEXT", data }] },
      });
      expect([...tasks].map(({ files }) => files[0].data)).toEqual(["ab\n", "a\n"]);
    },
  );

  test.each([
    ["bash", [], "sh"],
    ["python", [], "py"],
    ["node", [], "js"],
    ["cmd", ["/C"], "bat"],
    ["powershell", ["-File"], "ps1"],
  ])("a %s action is a file and a command", (command, flags, suffix) => {
    const step = { name: "3d pass", script: undefined, [command]: { script: "x", args: ["y"] } };
    const path = `/work/_3d_pass_script.${suffix}`;
    expect(tasksOf({ step }, { host: { workingDirectory: "/work/" } }).at(0)).toMatchObject({
      command,
      args: [...flags, path, "y"],
      files: [{ path, data: "x", runnable: true }],
    });
  });
});

describe("path mapping", () => {
  const rule = { source_path_format: "POSIX", source_path: "/show", destination_path: "Z:\\" };
  const host = { pathFormat: "WINDOWS", pathMappingRules: [PathMappingRule.fromDict(rule)] };
  const parts = {
    parameters: [
      { name: "P", type: "PATH" },
      { name: "L", type: "LIST[PATH]" },
    ],
    space: [{ name: "T", type: "PATH", range: ["/show/t"] }],
    step: { let: ["early = path(RawParam.P)"] },
  };
  const task = (code) =>
    tasksOf(
      { ...parts, args: [`{{ ${code} }}`] },
      { host, parameters: { P: "/show/p", L: ["/show/l", "/x"] } },
    ).at(0);

  test.each([
    ["Param.P", ["Z:\\p"]],
    ["RawParam.P", ["/show/p"]],
    ["Param.L", ["Z:\\l", "\\x"]],
    ["Task.Param.T", ["Z:\\t"]],
    ["Task.RawParam.T", ["/show/t"]],
    ["early", ["\\show\\p"]],
    ["apply_path_mapping('/show/a')", ["Z:\\a"]],
    ["Session.HasPathMappingRules", ["true"]],
    ["Session.WorkingDirectory", ["C:\\session"]],
  ])("%s", (code, args) => {
    expect(task(code)).toMatchObject({ args, files: [] });
  });

  test("the rules file is written when it is used", () => {
    const { args, files } = task("Session.PathMappingRulesFile");
    expect(files.map(({ path }) => path)).toEqual(args);
    expect(JSON.parse(files[0].data)).toEqual({
      version: "pathmapping-1.0",
      path_mapping_rules: [rule],
    });
  });
});

describe("a session", () => {
  const environment = (name, variables) => ({
    name,
    variables,
    script: {
      embeddedFiles: [{ name: "F", type: "TEXT", data: name }],
      actions: { onEnter: { command: "{{ Env.File.F }}" }, onExit: { command: "leave" } },
    },
  });
  const step = (name, more) => ({
    name,
    script: { actions: { onRun: { command: "run" } } },
    ...more,
  });
  const job = createJob(
    template({
      top: {
        jobEnvironments: [
          environment("J1", { A: "1" }),
          environment("J2", { B: "{{ Job.Name }}" }),
        ],
        steps: [
          step("Late", { dependencies: [{ dependsOn: "Early" }] }),
          step("Early", {
            stepEnvironments: [environment("S", { A: "{{ Step.Name }}" })],
            parameterSpace: { taskParameterDefinitions: [int("N", "1-2")] },
          }),
        ],
      },
    }),
  );
  const outline = (options) =>
    [...job.actions(options)].map(
      ({ kind, environment, step, env }) => `${kind} ${environment ?? step} ${Object.values(env)}`,
    );

  test("enters environments in order, runs each step after its dependencies, and leaves in reverse", () => {
    expect(outline()).toEqual([
      "enter J1 1",
      "enter J2 1,Job",
      "enter S Early,Job",
      "task Early Early,Job",
      "task Early Early,Job",
      "exit S Early,Job",
      "task Late 1,Job",
      "exit J2 1,Job",
      "exit J1 1",
    ]);
  });

  test("can be cut to some steps and tasks", () => {
    const tasks = outline({ steps: [job.steps[0]], maximumTasks: 1 }).filter((line) =>
      line.startsWith("task"),
    );
    expect(tasks).toEqual(["task Early Early,Job"]);
  });

  test("gives files of the same name paths of their own, and an exit five minutes", () => {
    const [first, second] = job.environments();
    expect(first.onEnter.files).toMatchObject([{ path: first.onEnter.command, data: "J1" }]);
    expect(first.onEnter.command).not.toBe(second.onEnter.command);
    expect([first.onEnter.timeout, first.onExit.timeout]).toEqual([undefined, 300]);
  });

  test("lists the working directory's variable for a script that names it", () => {
    expect(tasksOf({ args: ["$OPENJD_SESSION_WORKING_DIR"] }).at(0).env).toEqual({
      OPENJD_SESSION_WORKING_DIR: "/session",
    });
  });
});

test("host requirements are resolved", () => {
  const hostRequirements = {
    amounts: [{ name: "amount.{{ 'x' }}", min: "{{ 1 / 2 }}", max: "{{ null }}" }],
    attributes: [{ name: "attr.y", anyOf: ["{{ ['a', 'b'] }}", "c"] }],
  };
  expect(createJob(template({ step: { hostRequirements } })).steps[0].hostRequirements).toEqual({
    amounts: [{ name: "amount.x", min: 0.5 }],
    attributes: [{ name: "attr.y", anyOf: ["a", "b", "c"] }],
  });
});
