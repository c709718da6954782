import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { realpathSync } from "node:fs";
import { expect, test } from "vitest";
import { bin, folderWith, vfx } from "./run-vfx.js";

const FILES = {
  "jobs/job.yaml": `specificationVersion: jobtemplate-2023-09
extensions: [EXPR, FEATURE_BUNDLE_1]
name: Shot {{ Param.Note }}
parameterDefinitions:
- { name: Note, type: STRING, default: "it's" }
- { name: Frames, type: RANGE_EXPR, default: 1-5 }
- { name: Out, type: PATH, default: out }
steps:
- name: Movie
  dependencies: [{ dependsOn: Render }]
  bash: { script: "cd {{ repr_sh(Param.Out) }}\\n\\nls\\n" }
- name: Render
  parameterSpace:
    taskParameterDefinitions: [{ name: Frame, type: INT, range: "{{ Param.Frames }}" }]
  script:
    actions:
      onRun: { command: render, args: ["{{ Param.Note }}", "{{ 60 // Task.Param.Frame }}"] }
`,
  "env.yaml": `specificationVersion: environment-2023-09
environment:
  name: Show
  variables: { SHOW: demo }
  script: { actions: { onEnter: { command: mount }, onExit: { command: unmount } } }
`,
  "values.yaml": "\ufeffNote: 010\r\nFrames: 2\r\n",
  "rules.json": JSON.stringify({
    version: "pathmapping-1.0",
    path_mapping_rules: [
      { source_path_format: "POSIX", source_path: "/show", destination_path: "Z:\\" },
    ],
  }),
};

function preview(...flags) {
  const cwd = realpathSync(folderWith(FILES));
  const result = vfx(["job", "preview", "jobs/job.yaml", ...flags], { cwd });
  return { ...result, stdout: result.stdout.replaceAll(cwd, "/cwd") };
}

const actions = (...flags) =>
  preview("--json", ...flags)
    .stdout.trim()
    .split("\n")
    .map(JSON.parse);

test("the plain form shows the job, its first tasks and their files", () => {
  expect(preview("--env", "env.yaml")).toEqual({
    status: 0,
    stderr: "",
    stdout: `Job: Shot it's
  Note = it's
  Frames = 1-5
  Out = /cwd/jobs/out

Enter Show
  SHOW=demo
  $ mount

Step Render: 5 tasks
  Task 1: Frame=1
    $ render 'it'"'"'s' 60
  Task 2: Frame=2
    $ render 'it'"'"'s' 30
  Task 3: Frame=3
    $ render 'it'"'"'s' 20
  … and 2 more tasks (see --maximum-tasks)

Step Movie: 1 task, after Render
  Task 1
    $ bash /session/Movie_script.sh
    File /session/Movie_script.sh (runnable)
    | cd /cwd/jobs/out
    |
    | ls

Exit Show
  $ unmount
`,
  });
});

test("--json has every action of a session, in order", () => {
  const all = actions("--environment", "env.yaml", "--working-dir", "/w");
  expect(all.map(({ kind, step }) => step ?? kind).join()).toBe(
    "enter,Render,Render,Render,Render,Render,Movie,exit",
  );
  expect(all[1]).toEqual({
    kind: "task",
    step: "Render",
    parameters: { Frame: "1" },
    command: "render",
    args: ["it's", "60"],
    env: { SHOW: "demo" },
    files: [],
  });
  expect(all[6].files).toEqual([
    { path: "/w/Movie_script.sh", data: "cd /cwd/jobs/out\n\nls\n", runnable: true },
  ]);
});

test.each([
  [
    ["-p", "Note=a=b"],
    ["a=b", "60"],
  ],
  [
    ["--job-param", "file://values.yaml"],
    ["010", "30"],
  ],
  [
    ["-p", "file://values.yaml", "-p", '{"Note": "x=y"}', "-p", "Frames=3"],
    ["x=y", "20"],
  ],
])("the values %j", (flags, args) => {
  expect(actions("--step", "Render", "--maximum-tasks", "1", ...flags)).toMatchObject([{ args }]);
});

test("a Windows worker is previewed with its paths and its quoting", () => {
  const { stdout } = preview(
    "--path-format",
    "windows",
    "--path-mapping-rules",
    "file://rules.json",
    "-p",
    "Out=/show/a",
  );
  expect(stdout).toContain("PS> render 'it''s' 60\n");
  expect(stdout).toContain("PS> bash C:\\session\\Movie_script.sh\n");
  expect(stdout).toContain("| cd 'Z:\\a'\n");
});

test("a command can be pasted into a shell, line breaks and all", () => {
  const note = `a "b" $c\n  'd' *`;
  const text = FILES["jobs/job.yaml"].replace("Shot {{ Param.Note }}", "Shot");
  const { stdout } = vfx(
    ["job", "preview", "-", "--step", "Render", "-p", "Frames=1", "-p", `Note=${note}`],
    { input: text },
  );
  const script = `render() { printf %s "$1"; }\n${stdout.split("    $ ")[1]}`;
  expect(spawnSync("sh", ["-c", script], { encoding: "utf8" }).stdout).toBe(note);
});

test.each([[[]], [["--json"]]])("no control character is sent raw with %j", (flags) => {
  const { stdout } = preview("-p", "Out=/a\x1b[2J\u009b", ...flags);
  expect(stdout).toContain("\\u001b[2J\\u009b");
  expect(stdout).not.toMatch(/[^\P{Cc}\n]/u);
});

test.each([
  [["-p", "Frames=9-1"], 1, "jobs/job.yaml:6:11: error: The value of Frames"],
  [["-p", "Frame=1"], 1, "Did you mean Frames?"],
  [["-p", "{bad"], 1, "<--job-param>:1:5: error"],
  [["-p", "file://none"], 1, "cannot read none"],
  [["--step", "render"], 1, 'Did you mean "Render"?'],
  [["--env", "values.yaml"], 1, "values.yaml:1:1: error: This is not a template"],
  [["-p", "Note"], 2, "NAME=VALUE"],
  [["--path-mapping-rules", "rules.json"], 2, "file://FILE"],
  [["--maximum-tasks", "few"], 2, "whole number"],
  [["--path-format", "WINDOWS", "--working-dir", "here"], 2, "absolute WINDOWS path"],
])("%j is refused with status %i", (flags, status, words) => {
  expect(preview(...flags)).toEqual({ status, stdout: "", stderr: expect.stringContaining(words) });
});

test("a task that fails ends the stream, after those before it", () => {
  const { status, stdout, stderr } = preview("--json", "-p", "Frames=-1-1");
  expect([status, JSON.parse(stdout).args[1]]).toEqual([1, "-60"]);
  expect(stderr).toMatch(/^jobs\/job\.yaml:17:\d+: error: .*Frame=0/);
});

test("a trillion tasks stream until the reader closes the pipe", async () => {
  const args = [bin, "job", "preview", "jobs/job.yaml", "--json", "-p", "Frames=1-1000000000000"];
  const child = spawn(process.execPath, args, { cwd: folderWith(FILES) });
  const [chunk] = await once(child.stdout, "data");
  child.stdout.destroy();
  expect(String(chunk)).toContain('"Frame":"1"');
  expect(await once(child, "exit")).toEqual([0, null]);
});
