import { realpathSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith, vfx } from "./run-vfx.js";

const BUNDLE = {
  "shot/template.yaml": `specificationVersion: jobtemplate-2023-09
name: Job
parameterDefinitions:
- { name: Count, type: INT, default: 1 }
- { name: Out, type: PATH }
steps:
- name: Step
  script: { actions: { onRun: { command: go, args: ["{{ Param.Count }}", "{{ Param.Out }}"] } } }
`,
  "shot/parameter_values.yaml": `parameterValues:
- { name: Count, value: 2 }
- { name: Out, value: out }
- { name: "deadline:priority", value: 50 }
`,
};

function job(args, files = {}) {
  const cwd = realpathSync(folderWith({ ...BUNDLE, ...files }));
  const result = vfx(["job", ...args], { cwd });
  return { ...result, stdout: result.stdout.replaceAll(cwd, "/cwd") };
}

const VALUES = "file://shot/parameter_values.yaml";

test.each([
  [["shot"], "2 /cwd/shot/out"],
  [["shot/", "-p", "Out=here"], "2 /cwd/here"],
  [["shot/template.yaml", "-p", VALUES], "2 /cwd/shot/out"],
  [["shot/template.yaml", "-p", VALUES, "-p", "Count=3"], "3 /cwd/shot/out"],
  [["shot/template.yaml", "-p", "Count=3", "-p", VALUES], "2 /cwd/shot/out"],
])("preview %j runs with %s", (args, values) => {
  const { status, stdout, stderr } = job(["preview", ...args, "--json"]);
  expect([status, stderr]).toEqual([0, ""]);
  expect(JSON.parse(stdout).args.join(" ")).toBe(values);
});

test("a fault in a values file is shown at its own line, among the other bundles of a glob", () => {
  const { status, stdout } = job(["check", "s*", "--ignore", "relative-path"], {
    "shot2/template.yaml": BUNDLE["shot/template.yaml"],
    "shot2/parameter_values.json": '{"parameterValues": [\n {"name": "Count", "value": "x"}]}',
    "stuff/notes.txt": "",
  });
  expect(status).toBe(1);
  expect(stdout.split("\n")).toEqual([
    "shot: no problems",
    'shot2/parameter_values.json:2:29: error: The value of Count must be an integer, not "x". [wrong-type]',
    '    2 |  {"name": "Count", "value": "x"}]}',
    "      |                             ^^^",
    "shot2: 1 error",
    expect.stringMatching(/^stuff\/: error: .* no template\.yaml or template\.json/),
    "stuff: 1 error",
    "",
  ]);
});

test("a fault in a plain mapping is shown in the text that has it", () => {
  const { stderr } = job(["preview", "shot", "-p", '{"Count": "x"}', "-p", '{"Out": "a"}']);
  expect(stderr).toMatch(/^<--job-param>:1:11: error: .*\n.*"Count": "x"/);
});

test("a preview says so when it does not use a value", () => {
  const misspelt = { "shot/parameter_values.yaml": "parameterValues: [{ name: Cuont, value: 2 }]" };
  expect(job(["preview", "shot", "-p", "Out=a"], misspelt)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("Did you mean Count?"),
  });
  expect(job(["preview", "shot/template.yaml", "-p", "Out=a"]).stderr).toContain("is not read");
});

test("a glob may name the job, if it fits only one", () => {
  expect(job(["preview", "sh*"]).status).toBe(0);
  expect(job(["summary", "shot/*.yaml"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("fits several"),
  });
});
