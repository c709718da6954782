import { expect, test } from "vitest";
import { vfx } from "./run-vfx.js";

const JOB = `specificationVersion: jobtemplate-2023-09
extensions: [EXPR, TASK_CHUNKING]
name: Job
steps:
- name: Render
  parameterSpace:
    taskParameterDefinitions:
    - { name: Chunk, type: "CHUNK[INT]", range: 1-40, chunks: { defaultTaskCount: 20, rangeConstraint: NONCONTIGUOUS } }
  script: { actions: { onRun: { command: render, args: ["{{ Task.Param.Chunk }}"] } } }
- name: Movie
  dependencies: [{ dependsOn: Render }]
  hostRequirements: { attributes: [{ name: attr.worker.os.family, anyOf: [windows] }] }
  parameterSpace: { taskParameterDefinitions: [{ name: Eye, type: STRING, range: [l, r] }] }
  script: { actions: { onRun: { command: encode, args: ["{{ path('C:/a b') / Task.Param.Eye }}"] } } }
`;

const preview = (flags, input = JOB) => vfx(["job", "preview", "-", ...flags], { input });

test.each([
  [["--step", "Movie", "-tp", "Eye=r"], "r"],
  [["--step", "Movie", "--run-dependencies", "--task-param", "Eye=r"], "1-20 21-40 r"],
  [["--step", "Render", "--tasks", '[{"Chunk": "5-7"}, {"Chunk": 2}]'], "5-7 2"],
])("%j takes the tasks %s", (flags, tasks) => {
  const lines = preview([...flags, "--json"])
    .stdout.trim()
    .split("\n");
  expect(lines.flatMap((line) => Object.values(JSON.parse(line).parameters)).join(" ")).toBe(tasks);
});

test.each([
  [["-t", "Eye=r"], 2, "needs --step"],
  [["--step", "Movie", "-t", "Eye"], 2, "NAME=VALUE"],
  [["--step", "Movie", "-t", "Eye=l", "-t", "Eye=r"], 2, "twice"],
  [["--step", "Movie", "-t", "Eye=l", "--maximum-tasks", "1"], 2, "cannot be used with"],
  [["--step", "Movie", "--run-dependencies", "-t", "Eye=up"], 1, "up"],
  [["--step", "Movie", "--tasks", "[]"], 1, "no task"],
])("%j is refused with status %i", (flags, status, words) => {
  expect(preview(flags)).toEqual({ status, stdout: "", stderr: expect.stringContaining(words) });
});

test("a chunk shows its values, and a step for Windows its paths and quoting", () => {
  const { stdout } = preview([]);
  expect(stdout).toContain("Step Render: 2 tasks for 40 values\n");
  expect(stdout).toContain("Task 2: Chunk=21-40 (20 values: 21 22 23 … 40)\n");
  expect(stdout).toContain("PS> encode 'C:\\a b\\l'\n");
  expect(preview(["--step", "Render", "-t", "Chunk=1-5:2"]).stdout).toContain("(3 values: 1 3 5)");
});

test("a wrapped action is shown with its hook, and what a preview cannot know is said once", () => {
  const hook = `{ command: box, args: ["{{ WrappedAction.Environment }}", "{{ WrappedAction.Command }}"] }`;
  const text = `${JOB.replace("EXPR,", "EXPR, WRAP_ACTIONS,")}jobEnvironments:
- name: Box
  variables: { A: b }
  script: { actions: { onWrapEnvEnter: &hook ${hook}, onWrapTaskRun: *hook, onWrapEnvExit: *hook } }
`;
  const { stdout } = preview(["--step", "Render"], text);
  expect(stdout).toContain(
    "$ box A=b render\n    The environment Box runs that in place of: render 1-20\n",
  );
  expect(stdout.match(/cannot know/g)).toHaveLength(1);
  expect(preview(["--json"], text).stderr.match(/cannot know/g)).toHaveLength(1);
});
