import { checkTemplate, parsePathMappingRules } from "@org/openjd-template";
import { expect, test } from "vitest";
import { environment, frames, jobOf, node, print, run, sh, step, temporaryFolder } from "./jobs.js";

const announced = (name, onEnter = print(`+${name}`), onExit = print(`-${name}`)) =>
  environment(name, { onEnter, onExit });
const showing = (label) => sh(`echo ${label} \${A-none} \${B-none} \${H-none}`);
const unmarked = (lines) => lines.filter((line) => !line.startsWith("openjd_"));

function attached(definition, extensions) {
  const document = {
    specificationVersion: "environment-2023-09",
    extensions,
    environment: definition,
  };
  return { environments: [checkTemplate(JSON.stringify(document)).template] };
}

test("environments are entered and exited in order round the tasks", async () => {
  const steps = [
    step("A", print("a{{Task.Param.F}}"), {
      ...frames("1-2"),
      stepEnvironments: [announced("A1"), announced("A2")],
    }),
    step("B", print("b"), { stepEnvironments: [announced("B1")] }),
  ];
  const { lines } = await run(
    jobOf(steps, { jobEnvironments: [announced("J")] }, attached(announced("Q"))),
  );
  expect(lines.join(" ")).toBe("+Q +J +A1 +A2 a1 a2 -A2 -A1 +B1 b -B1 -J -Q");
});

test("a run does what the preview shows", async () => {
  const folder = temporaryFolder();
  const code = `const [file, ...args] = process.argv.slice(1);
    console.log(JSON.stringify([args, process.env.SHOT, fs.readFileSync(file, "utf8")]))`.replace(
    "\n",
    "",
  );
  const script = (hook, scope, value) => ({
    embeddedFiles: [
      { name: "Data", type: "TEXT", data: `${value} in {{Session.WorkingDirectory}}` },
    ],
    actions: {
      [hook]: { command: process.execPath, args: ["-e", code, `{{${scope}.File.Data}}`, value] },
    },
  });
  const rules = [{ source_path_format: "POSIX", source_path: "/from", destination_path: "/to" }];
  const pathMappingRules = parsePathMappingRules(
    JSON.stringify({ version: "pathmapping-1.0", path_mapping_rules: rules }),
  );
  const job = jobOf(
    [
      {
        name: "S",
        ...frames("1-2"),
        script: script("onRun", "Task", "{{Param.Out}}/{{Task.Param.F}}"),
      },
    ],
    {
      parameterDefinitions: [{ name: "Out", type: "PATH" }],
      jobEnvironments: [
        { name: "E", variables: { SHOT: "10" }, script: script("onEnter", "Env", "e") },
      ],
    },
    { parameters: { Out: "/from/x" }, host: { workingDirectory: folder, pathMappingRules } },
  );
  const shown = [...job.actions()].map(({ args, env, files }) => [
    args.slice(3),
    env.SHOT,
    files[0].data,
  ]);
  const { lines } = await run(job, { workingDirectory: folder });
  expect(lines.map((line) => JSON.parse(line))).toEqual(shown);
  expect(shown[2][0]).toEqual(["/to/x/2"]);
});

test("variables last from an entry to its exit, and the later line wins", async () => {
  const changes = ["env: A=1", "unset_env: A", "unset_env: B", "env: B=inner", "unset_env: H"];
  const inner = environment("Inner", {
    onEnter: print(...changes.map((change) => `openjd_${change}`)),
    onExit: showing("inner"),
  });
  const outer = environment(
    "Outer",
    { onExit: showing("outer") },
    { variables: { A: "a", B: "b" } },
  );
  const steps = [
    step("Setting", print("openjd_env: A=task"), { stepEnvironments: [inner] }),
    step("Reading", showing("task")),
  ];
  const env = { PATH: process.env.PATH, H: "host", A: "host" };
  const { lines } = await run(jobOf(steps, { jobEnvironments: [outer] }), { env });
  expect(unmarked(lines)).toEqual(["inner none inner none", "task a b host", "outer a b host"]);
});

test.each([
  [undefined, "task none none none"],
  [["REDACTED_ENV_VARS"], "task ******** none none"],
])("a secret is set only if some document lists the extension: %j", async (extensions, line) => {
  const jobEnvironments = [environment("E", { onEnter: print("openjd_redacted_env: A=hunter2") })];
  const other = attached({ name: "Other", variables: { Z: "z" } }, extensions);
  const { lines } = await run(jobOf([step("S", showing("task"))], { jobEnvironments }, other));
  expect(lines.at(-1)).toBe(line);
});

test("a secret reaches no event and no result, by any way", async () => {
  const split = `process.stdout.write("openjd_redacted_env: K=hun");
    setTimeout(() => { console.log("ter2"); console.error("hunter2") }, 50)`.replace("\n", "");
  const words = { taskParameterDefinitions: [{ name: "W", type: "STRING", range: ["hunter2"] }] };
  const steps = [
    step("Declare", node(split)),
    step("Say", sh("echo openjd_status: hunter2; echo openjd_fail: hunter2; exit 1")),
    step("Name", { command: "{{Task.Param.W}}" }, { parameterSpace: words }),
    step("Resolve", print("{{ fail(Task.Param.W) }}"), { parameterSpace: words }),
  ];
  const result = await run(jobOf(steps, { extensions: ["EXPR"] }), { keepGoing: true });
  expect(result.failures.map(({ message }) => message.includes("********"))).toEqual([
    true,
    true,
    true,
  ]);
  expect(JSON.stringify(result)).not.toContain("hunter2");
  expect(result.redact("a hunter2")).toBe("a ********");
});

test.each([
  ["exits with an error", sh("exit 3")],
  ["cannot start", { command: "no-such-program" }],
  ["cannot be resolved", print("{{ fail(string(Session.WorkingDirectory)) }}")],
  ["prints a bad variable", sh("echo openjd_env: bad; sleep 600")],
])("after an entry that %s, all that was attempted is exited", async (_, onEnter) => {
  const jobEnvironments = [announced("A"), announced("B", onEnter), announced("C")];
  const job = jobOf([step("S", print("task"))], { jobEnvironments, extensions: ["EXPR"] });
  const { lines, failures, steps } = await run(job, { keepGoing: true });
  expect(unmarked(lines)).toEqual(["+A", "-B", "-A"]);
  expect(failures).toMatchObject([
    { outcome: "failed", action: { kind: "enter", environment: "B" } },
  ]);
  expect(steps).toEqual([{ name: "S", outcome: "unfinished" }]);
});

test("a failed exit fails the run, and the other exits still run", async () => {
  const stepEnvironments = [announced("A"), announced("B", undefined, sh("exit 1"))];
  const steps = [step("S", print("s"), { stepEnvironments }), step("T", print("t"))];
  const { lines, outcome } = await run(jobOf(steps, { jobEnvironments: [announced("J")] }));
  expect([outcome, ...lines]).toEqual(["failed", "+J", "+A", "+B", "s", "-A", "-J"]);
});

test("openjd_fail gives the reason for a failure, and causes none", async () => {
  const failing = (code) =>
    run(jobOf([step("S", sh(`echo openjd_fail: no licence; exit ${code}`))]));
  expect((await failing(0)).outcome).toBe("succeeded");
  expect((await failing(2)).failures[0].message).toBe("no licence (Its exit code was 2.)");
});

test("wrap hooks run in place of the actions, and only their own timeout holds", async () => {
  const through = (label) => ({
    command: "sh",
    args: [
      "-c",
      `echo "${label}: $0"; exec "$@"`,
      "{{ WrappedAction.Environment.join(',') }}",
      "{{ WrappedAction.Command }}",
      "{{ WrappedAction.Args }}",
    ],
  });
  const wrapper = environment("Box", {
    onWrapEnvEnter: through("enter"),
    onWrapTaskRun: through("task"),
    onWrapEnvExit: through("exit"),
  });
  const inner = announced("Inner", print("openjd_env: A=1"));
  const task = sh("sleep 1.2; echo A is $A; exit 4", { timeout: 1 });
  const job = jobOf(
    [step("S", task)],
    { jobEnvironments: [inner] },
    attached(wrapper, ["EXPR", "WRAP_ACTIONS"]),
  );
  const { lines, failures } = await run(job);
  expect(unmarked(lines)).toEqual(["enter: ", "task: A=1", "A is 1", "exit: A=1", "-Inner"]);
  expect(failures).toMatchObject([
    { action: { kind: "task", step: "S" }, outcome: "failed", exitCode: 4 },
  ]);
});
