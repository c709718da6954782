import { realpathSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { folderWith, vfx } from "./run-vfx.js";

const FILES = {
  "shot/template.yaml": `specificationVersion: jobtemplate-2023-09
extensions: [TASK_CHUNKING]
name: "no"
parameterDefinitions:
- { name: Frames, type: STRING }
- { name: Scene, type: PATH, objectType: FILE, dataFlow: IN, default: a.blend }
- { name: Out, type: PATH, dataFlow: OUT }
steps:
- name: Movie
  dependencies: [{ dependsOn: Render }]
  script: { actions: { onRun: { command: encode } } }
- name: Render
  stepEnvironments: [{ name: Gpu, variables: { A: b } }]
  parameterSpace:
    taskParameterDefinitions:
    - name: Chunk
      type: CHUNK[INT]
      range: "{{ Param.Frames }}"
      chunks: { defaultTaskCount: 4, rangeConstraint: CONTIGUOUS }
  script: { actions: { onRun: { command: render } } }
`,
  "shot/parameter_values.yaml": "parameterValues:\n- { name: Out, value: /renders }\n",
};

function summary(...flags) {
  const cwd = realpathSync(folderWith(FILES));
  const result = vfx(["job", "summary", "shot", ...flags], { cwd });
  return { ...result, stdout: result.stdout.replaceAll(cwd, "/cwd") };
}

test("without values it says what it cannot count, and marks a missing input", () => {
  expect(summary()).toEqual({
    status: 0,
    stderr: "",
    stdout: `Job: no
  2 steps, tasks not yet counted

Parameters
  Frames needs a value (STRING)
  Scene = /cwd/shot/a.blend (default)
  Out = /renders (parameter_values.yaml:2)

Steps
  Movie: 1 task, after Render
  Render: its tasks cannot be counted without Frames
    Chunk: CHUNK[INT]
    Environment Gpu

Inputs
  /cwd/shot/a.blend (file, from Scene) [missing]

Outputs
  /renders (folder, from Out)
`,
  });
});

test("JSON has the keys of the reference, and YAML the same data", () => {
  const result = JSON.parse(summary("-p", "Frames=1-10", "--output", "json").stdout);
  expect(result).toMatchObject({
    status: "success",
    name: "no",
    parameter_definitions: [
      { name: "Frames", type: "STRING", value: "1-10", source: "given" },
      {},
      {},
    ],
    total_steps: 2,
    total_tasks: 11,
    total_chunks: 4,
    total_environments: 1,
    root_environments: [],
    steps: [
      { name: "Movie", total_tasks: 1, dependencies: [{ step_name: "Render" }] },
      { name: "Render", total_tasks: 10, environments: [{ name: "Gpu", parent: "Render" }] },
    ],
    inputs: [{ path: "/cwd/shot/a.blend", status: "missing" }],
  });
  const { stdout } = summary("-p", "Frames=1-10", "--output", "yaml");
  expect(parse(stdout, { version: "1.1" })).toEqual(result);
});

test("--step has its own keys, and a count that is not known is null", () => {
  expect(JSON.parse(summary("--step", "Render", "--json").stdout)).toMatchObject({
    job_name: "no",
    step_name: "Render",
    total_parameters: 1,
    total_environments: 1,
    total_tasks: null,
    waits_for: ["Frames"],
  });
});

test.each([
  [["--step", "Comp"], 'no step "Comp"'],
  [["-p", "Frames=a"], "template.yaml:18:14: "],
])("%j gives an error as the result", (flags, words) => {
  const { status, stdout } = summary("--json", ...flags);
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    { status: "error", message: expect.stringContaining(words) },
  ]);
});
