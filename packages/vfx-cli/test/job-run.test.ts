import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { StatusLine } from "../src/job/run/status-line.js";
import { bin, vfx } from "./run-vfx.js";
import { frames, jobFolder, sh, step } from "./running-vfx.js";

const saying = (name, more) =>
  step(name, sh(`echo @${name}{{Task.Param.F}}`), { ...frames("1-3"), ...more });
const after = (dependsOn) => ({ dependencies: [{ dependsOn }] });
const run = (cwd, ...flags) => vfx(["job", "run", "job.json", ...flags], { cwd });
const said = (stdout) => [...stdout.matchAll(/\t@(.*)/g)].map((match) => match[1]).join(" ");

test("the log has a timestamp on each line, and neither commands nor arguments", () => {
  const jobEnvironments = [{ name: "E", script: { actions: { onExit: sh("echo bye # unseen") } } }];
  const cwd = jobFolder([step("S", sh("echo hi; exit 3"), frames("4-5"))], { jobEnvironments });
  const { status, stdout, stderr } = run(cwd);
  expect(
    stdout.replace(/^0:\d\d:\d\d\.\d{6}\t/gm, "> ").replace(/[\d.]+ seconds/, "N seconds"),
  ).toBe(
    `> Running the job Test
> --- Running step S (F = 4)
> hi
> Process exited with code: 3
> Running step S (F = 4) failed: Its exit code was 3.
> --- Exiting environment E
> bye
> Process exited with code: 0

Session ended with errors; see Task logs for details
Job: Test
Step: S
Duration: N seconds
Chunks run: 0
`,
  );
  expect([status, stderr]).toEqual([
    1,
    "error: Running step S (F = 4) failed: Its exit code was 3.\n",
  ]);
});

test("checking, summarising and previewing run nothing", () => {
  const parameterDefinitions = [{ name: "Mark", type: "PATH", default: "ran" }];
  const cwd = jobFolder([step("S", { command: "touch", args: ["{{Param.Mark}}"] })], {
    parameterDefinitions,
  });
  for (const command of ["check", "summary", "preview", "run"]) {
    expect(vfx(["job", command, "job.json"], { cwd }).status).toBe(0);
    expect(existsSync(join(cwd, "ran"))).toBe(command === "run");
  }
});

test.each([
  ["--maximum-tasks 0", "A1 A2 A3 B1 B2 B3"],
  ["--step B --maximum-tasks 2", "B1 B2"],
  ["--step B --run-dependencies -tp F=2", "A1 A2 A3 B2"],
  ["--step B --run-dependencies --maximum-tasks 1", "A1 A2 A3 B1"],
  ['--step A --tasks [{"F":3},{"F":1}]', "A3 A1"],
  ["--step B --shard 1/2", "B1 B3"],
  ["--step B --shard 9/9", ""],
])("%s", (flags, tasks) => {
  const { status, stdout } = run(
    jobFolder([saying("B", after("A")), saying("A")]),
    ...flags.split(" "),
  );
  expect([status, said(stdout)]).toEqual([0, tasks]);
});

test.each([
  ["--shard 0/2", 2, "K from 1 to N"],
  ["--shard 3/2", 2, "K from 1 to N"],
  ["--shard 1/2", 2, 'needs all of "A"'],
  ["--path-format WINDOWS", 2, "vfx job preview"],
  ["--step C", 1, 'no step "C"'],
  ["--step A -t F=9", 1, "9"],
  ["--working-dir .", 1, "not empty"],
])("%s is refused before anything runs", (flags, status, message) => {
  const cwd = jobFolder([saying("A"), saying("B", after("A"))]);
  expect(run(cwd, ...flags.split(" "))).toEqual({
    status,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
  expect(readdirSync(cwd)).toEqual(["job.json"]);
});

test("a bundle is run with its values", () => {
  const template = {
    specificationVersion: "jobtemplate-2023-09",
    name: "B",
    parameterDefinitions: [{ name: "N", type: "INT" }],
    steps: [step("S", sh("echo @{{Param.N}}"))],
  };
  const cwd = jobFolder(
    [],
    {},
    {
      "bundle/template.json": JSON.stringify(template),
      "bundle/parameter_values.json": '{"parameterValues": [{"name": "N", "value": "7"}]}',
    },
  );
  expect(said(vfx(["job", "run", "bundle"], { cwd }).stdout)).toBe("7");
});

describe.each([
  ["json", JSON.parse],
  ["yaml", parse],
])("--output %s", (format, read) => {
  test("is one object, with the log in it and no secret", () => {
    const script = String.raw`printf 'openjd_redacted_env: K=Te'; sleep 0.1; printf 'st\nTest: "\\ \033\377\n'`;
    const cwd = jobFolder([step("S", sh(script))]);
    const { status, stdout } = run(
      cwd,
      "--output",
      format,
      "--timestamp-format",
      "utc",
      "--preserve",
      "--working-dir",
      "kept",
    );
    const { logs, ...result } = read(stdout);
    expect([status, result]).toEqual([
      0,
      {
        status: "success",
        message: expect.stringMatching(
          /^Session ended successfully\nWorking directory preserved at: .*kept$/,
        ),
        job_name: "********",
        step_name: "S",
        duration: expect.any(Number),
        chunks_run: 1,
      },
    ]);
    expect(logs.at(-2).message).toBe('********: "\\ \x1b\\xff');
    expect(logs.at(-2).timestamp).toMatch(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{6}\+00:00$/);
    expect(existsSync(join(cwd, "kept"))).toBe(true);
  });

  test("names the command that was not found, and reports a bad template too", () => {
    const cwd = jobFolder([step("S", { command: "no-such-program" })]);
    const { status, stdout } = run(cwd, "--output", format);
    expect(status).toBe(1);
    expect(read(stdout)).toMatchObject({
      status: "error",
      failures: [
        { step: "S", message: expect.stringContaining('"no-such-program" was not found') },
      ],
    });
    expect(read(run(jobFolder([]), "--output", format).stdout).status).toBe("error");
  });
});

test("local timestamps name their zone", () => {
  const options = {
    cwd: jobFolder([saying("A")]),
    env: { ...process.env, TZ: "Pacific/Marquesas" },
  };
  const start = Date.now();
  const [stamp] = vfx(
    ["job", "run", "job.json", "--timestamp-format", "local"],
    options,
  ).stdout.split("\t");
  expect(stamp).toMatch(/-09:30$/);
  expect(Date.parse(stamp)).toSatisfy((time) => time >= start && time <= Date.now());
});

describe("--keep-going", () => {
  /** Frames that the pattern fits fail until there is a file named "it's mended". */
  function failAndMend(range, pattern) {
    const script = `case {{Task.Param.F}} in ${pattern}) test -e "$0" || exit 1;; esac; echo @A{{Task.Param.F}}`;
    const flaky = step(
      "The A",
      { command: "sh", args: ["-c", script, "{{Param.Mark}}"] },
      frames(range),
    );
    const parameterDefinitions = [{ name: "Mark", type: "PATH" }];
    const cwd = jobFolder([flaky, saying("B", after("The A")), saying("C")], {
      parameterDefinitions,
    });
    const env = { ...process.env, TMPDIR: cwd };
    const first = vfx(["job", "run", "job.json", "--keep-going", "-p", "Mark=it's mended"], {
      cwd,
      env,
    });
    writeFileSync(join(cwd, "it's mended"), "");
    const command = first.stdout.trimEnd().split("\n").at(-1);
    const shell = `vfx() { "${process.execPath}" "${bin}" "$@"; }; ${command}`;
    return { first, command, second: spawnSync("sh", ["-c", shell], { cwd, encoding: "utf8" }) };
  }

  test.each([
    ["2", "A1 A3 A4 C1 C2 C3", "A2 B1 B2 B3"],
    ["2|4", "A1 A3 C1 C2 C3", "A2 A4 B1 B2 B3"],
  ])("ends with a command that runs %s again, and the skipped step", (pattern, before, after) => {
    const { first, second } = failAndMend("1-4", pattern);
    expect([first.status, said(first.stdout)]).toEqual([1, before]);
    expect(first.stdout).toContain("Steps skipped: B\n");
    expect([second.status, said(second.stdout)]).toEqual([0, after]);
  });

  test("puts a long list of tasks in a file", () => {
    const { first, command, second } = failAndMend("1000000000000001-1000000000000090", "*");
    expect(first.stderr).toContain("The log has 80 more failures.");
    expect(command.length).toBeLessThan(500);
    expect(said(second.stdout).split(" ")).toHaveLength(93);
  });

  test("keeps a secret out of that command", () => {
    const parameterDefinitions = [{ name: "Key", type: "STRING" }];
    const cwd = jobFolder([step("S", sh('echo "openjd_redacted_env: K={{Param.Key}}"; exit 1'))], {
      parameterDefinitions,
    });
    const { stdout } = run(cwd, "--keep-going", "--json", "-p", "Key=hunter'2");
    expect(JSON.parse(stdout).rerun).toContain("Key=********");
    expect(stdout).not.toContain("hunter");
  });
});

test("the status line has the tasks done, the task's own progress and the time left", () => {
  const line = new StatusLine();
  const start = (done, now) => {
    line.hear({ type: "job-progress", done, total: 10, next: 1 }, now);
    line.hear(
      {
        type: "action-start",
        action: { kind: "task", step: "R", parameters: { F: `${done + 1}` } },
      },
      now,
    );
  };
  line.hear({ type: "action-start", action: { kind: "enter", environment: "E" } }, 0);
  expect(line.describe(0)).toBe("Entering environment E");
  line.hear({ type: "action-end" }, 500_000);
  start(0, 500_000);
  expect(line.describe(501_000)).toBe("0 of 10 tasks done | Running step R (F = 1)");
  line.hear({ type: "action-end" }, 520_000);
  start(1, 520_000);
  expect(line.describe(525_000)).toBe("1 of 10 tasks done, 0:02:55 left | Running step R (F = 2)");
  line.hear({ type: "progress", percent: 50 }, 530_000);
  line.hear({ type: "status", text: "sampling" }, 530_000);
  expect(line.describe(530_000)).toBe(
    "1 of 10 tasks done, 0:02:50 left | 50% of step R (F = 2): sampling",
  );
});

test("only a terminal is shown the status line", () => {
  const cwd = jobFolder([step("S", sh("echo openjd_progress: 40; sleep 1.5"))]);
  const pretend = "data:text/javascript,process.stderr.isTTY=true";
  const options = { cwd, encoding: "utf8", env: { ...process.env, TERM: "xterm" } } as const;
  const { stderr } = spawnSync(
    process.execPath,
    ["--import", pretend, bin, "job", "run", "job.json"],
    options,
  );
  expect(stderr).toMatch(/\r0 of 1 task done, [\d:]+ left \| 40% of step S/);
  expect(stderr.endsWith("\r\x1b[K")).toBe(true);
  expect(run(cwd).stderr).toBe("");
});
