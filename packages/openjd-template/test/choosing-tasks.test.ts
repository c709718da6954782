import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createJob, parseTasks } from "../src/index.js";
import { errorOf, tasksOf, template } from "./templates.js";

const int = (name, range) => ({ name, type: "INT", range });
const chunked = (range, rangeConstraint) => ({
  name: "C",
  type: "CHUNK[INT]",
  range,
  chunks: { defaultTaskCount: 4, targetRuntimeSeconds: 60, rangeConstraint },
});
const parametersOf = (tasks) => [...tasks].map(({ parameters }) => parameters);

describe("select", () => {
  const taskParameterDefinitions = [
    int("N", "1-9223372036854775807:2"),
    { name: "F", type: "FLOAT", range: ["1.50", 2, 2] },
    { name: "S", type: "STRING", range: ["a", "b", "c"] },
  ];
  const tasks = tasksOf({ space: { taskParameterDefinitions, combination: "N * (F, S)" } });

  test("gives each task as the step has it", () => {
    const chosen = tasks.select(
      parseTasks("[{N: 9223372036854775807, F: 1.5, S: a}, {N: '03', F: 2.0, S: c}]"),
    );
    expect(parametersOf(chosen)).toEqual([
      { N: "9223372036854775807", F: "1.50", S: "a" },
      { N: "3", F: "2", S: "c" },
    ]);
  });

  test.each([
    [{ N: 2, F: 2, S: "b" }, "has no task with N=2"],
    [{ N: "x", F: 2, S: "b" }, "has no task with N=x"],
    [{ N: 1, F: 2, S: "a" }, "pairs them otherwise"],
    [{ N: 1, F: 2 }, "needs a value for S"],
    [{ N: 1, F: 2, s: "b" }, "Did you mean S?"],
    [{ N: [1], F: 2, S: "b" }, "needs text or a number"],
  ])("refuses %j", (choice, message) => {
    expect(errorOf(() => tasks.select([choice]))).toMatchObject({
      code: "unknown-task",
      message: expect.stringContaining(message),
    });
  });

  test("takes as a chunk just the parts of its range", () => {
    const numbers = fc.uniqueArray(fc.integer({ min: 0, max: 14 }), { minLength: 1 });
    fc.assert(
      fc.property(numbers, numbers, (whole, part) => {
        const select = () =>
          tasksOf({ space: [chunked(whole.join(), "NONCONTIGUOUS")] }).select([{ C: part.join() }]);
        if (part.every((each) => whole.includes(each))) expect(select().length).toBe(1);
        else expect(select).toThrow("has no task");
      }),
    );
  });

  test("keeps a CONTIGUOUS chunk contiguous", () => {
    const space = tasksOf({ space: [chunked("1-1000000000000", "CONTIGUOUS")] });
    expect(parametersOf(space.select([{ C: 5 }, { C: "2-999999999999" }]))).toEqual([
      { C: "5-5" },
      { C: "2-999999999999" },
    ]);
    expect(() => space.select([{ C: "1,3" }])).toThrow("CONTIGUOUS");
  });
});

test("slice agrees with Array.slice", () => {
  const tasks = tasksOf({ space: [int("N", "1-7")] });
  const bound = fc.option(fc.integer({ min: -9, max: 9 }), { nil: undefined });
  fc.assert(
    fc.property(bound, bound, bound, (a, b, c) => {
      expect(parametersOf(tasks.slice(a, b).slice(c))).toEqual(
        parametersOf(tasks).slice(a, b).slice(c),
      );
    }),
  );
});

test("slice resolves nothing, however many tasks there are", () => {
  const tasks = tasksOf({
    space: [int("N", "0-9223372036854775806")],
    args: ["{{ 1 // Task.Param.N }}"],
  });
  expect(tasks.slice(0, 2).length).toBe(2);
  expect(tasks.slice(-1).at(0).parameters).toEqual({ N: "9223372036854775806" });
});

test.each([
  ["CONTIGUOUS", ["1-1", "2-3", "7-9"]],
  ["NONCONTIGUOUS", ["1", "2,3,7", "8,9"]],
])("chunksBy draws %s chunks of the sizes asked for, fastest of all", (constraint, chunks) => {
  const tasks = tasksOf({ space: [chunked("1-3,7-9", constraint), int("N", [1, 2])] });
  let count = 0;
  const drawn = [...tasks.chunksBy(() => (count++ % 3 ? 3.5 : 0))];
  expect(drawn.map(({ parameters }) => parameters)).toEqual(
    ["1", "2"].flatMap((N) => chunks.map((C) => ({ C, N }))),
  );
  expect([tasks.valueCount, drawn.reduce((sum, { valueCount }) => sum + valueCount, 0)]).toEqual([
    12, 12,
  ]);
  expect(tasks.chunking).toMatchObject({ parameter: "C", targetRuntimeSeconds: 60 });
});

const step = (name, more = {}) => ({
  name,
  script: { actions: { onRun: { command: "{{ path('a') / 'b' }}" } } },
  ...more,
});

test("dependencies come in the template's order, and as listed for one step", () => {
  const last = step("Last", { dependencies: [{ dependsOn: "B" }, { dependsOn: "A" }] });
  const job = createJob(template({ top: { steps: [last, step("A"), step("B"), step("Other")] } }));
  expect(job.steps.map(({ name }) => name)).toEqual(["A", "B", "Last", "Other"]);
  expect(job.dependenciesOf(job.steps[2]).map(({ name }) => name)).toEqual(["B", "A"]);
});

describe("a step that requires a system", () => {
  const on = (...anyOf) =>
    step(anyOf.join(""), {
      hostRequirements: { attributes: [{ name: "attr.worker.os.family", anyOf }] },
    });
  const onEnter = { command: "{{ Session.WorkingDirectory }}" };
  const text = template({
    top: {
      steps: [on("Windows"), on("linux", "macos"), on("linux", "windows")],
      jobEnvironments: [{ name: "E", script: { actions: { onEnter } } }],
    },
  });

  test.each([
    [{}, "C:\\session a\\b /session a/b a/b"],
    [{ defaultPathFormat: "WINDOWS" }, "C:\\session a\\b /session a/b C:\\session a\\b"],
    [{ pathFormat: "POSIX" }, "/session a/b a/b a/b"],
    [{ workingDirectory: "/w" }, "/w a/b a/b a/b"],
    [{ workingDirectory: "D:/w" }, "D:\\w a\\b a\\b a\\b"],
  ])("is resolved for it, given the host %j", (host, commands) => {
    expect([...createJob(text, { host }).actions()].map(({ command }) => command).join(" ")).toBe(
      commands,
    );
  });
});
