import { describe, expect, test } from "vitest";
import { checkTemplate, createJob } from "../src/index.js";
import { errorOf, problems, template } from "./templates.js";

const extensions = ["EXPR", "FEATURE_BUNDLE_1", "WRAP_ACTIONS"];
const forward = ["{{ WrappedAction.Command }}", "{{ WrappedAction.Args }}"];
const hooks = (task = {}) => ({
  onWrapEnvEnter: { command: "in", args: ["{{ WrappedEnv.Name }}", ...forward] },
  onWrapTaskRun: { command: "box", args: ["{{ WrappedStep.Name }}", ...forward], ...task },
  onWrapEnvExit: { command: "out", args: ["{{ WrappedEnv.Name }}", ...forward] },
});
const wrapper = (actions = hooks(), name = "Box", script = {}) => ({
  name,
  script: { actions, ...script },
});
const plain = (name, variables) => ({
  name,
  variables,
  script: { actions: { onEnter: { command: `enter${name}` }, onExit: { command: `exit${name}` } } },
});
const within = (jobEnvironments, parts = {}) => ({
  extensions,
  top: { jobEnvironments },
  ...parts,
});
const jobOf = (...args) => createJob(template(within(...args)));
const lineOf = ({ command, args }) => [command, ...args].join(" ");
const attached = (environment) =>
  checkTemplate(
    JSON.stringify({ specificationVersion: "environment-2023-09", extensions, environment }),
  ).template;

describe("checking", () => {
  const withArg = (text) => within([wrapper(hooks({ args: [text] }))]);
  test.each([
    [
      "no extension",
      { ...within([wrapper()]), extensions: ["EXPR"] },
      "missing-extension onWrapEnvEnter",
    ],
    ["no EXPR", { extensions: ["WRAP_ACTIONS"] }, "missing-extension WRAP_ACTIONS"],
    [
      "one hook alone",
      within([wrapper({ onWrapTaskRun: { command: "a" } })]),
      "missing-key onWrapTaskRun",
    ],
    ["two in the job", within([wrapper(), wrapper(hooks(), "Two")]), "two-wrappers Two"],
    [
      "one in the job and one in a step",
      within([wrapper()], { step: { stepEnvironments: [wrapper(hooks(), "Two")] } }),
      "two-wrappers Two",
    ],
    ["the other hook's name", withArg("{{ WrappedEnv.Name }}"), "out-of-scope WrappedEnv.Name"],
    ["a task's symbol", withArg("{{ Task.Param.N }}"), "out-of-scope Task.Param.N"],
    [
      "a misspelt symbol",
      withArg("{{ WrappedAction.Cancelation.Mod }}"),
      "undefined-symbol WrappedAction.Cancelation.Mod",
    ],
    [
      "a symbol in a binding",
      within([wrapper(hooks(), "Box", { let: ["c = WrappedAction.Command"] })]),
      "out-of-scope WrappedAction.Command",
    ],
    [
      "a symbol in a step",
      { extensions, args: ["{{ WrappedStep.Name }}"] },
      "out-of-scope WrappedStep.Name",
    ],
  ])("refuses %s", (_, parts, problem) => {
    expect(problems(parts)).toEqual([problem]);
  });

  test("refuses two wrappers from different documents", () => {
    const create = () =>
      createJob(template(within([wrapper()])), {
        environments: [attached(wrapper(hooks(), "Queue"))],
      });
    expect(errorOf(create).code).toBe("two-wrappers");
  });

  test("lets each step have its own", () => {
    const step = (name) => ({ name, stepEnvironments: [wrapper()], bash: { script: "true" } });
    expect(problems({ extensions, top: { steps: [step("A"), step("B")] } })).toEqual([]);
  });
});

describe("resolving", () => {
  test("wraps what comes after the wrapper, and nothing else", () => {
    const own = wrapper({ ...hooks(), onEnter: { command: "start" }, onExit: { command: "stop" } });
    const environments = [plain("A"), own, { name: "Bare", variables: { V: "1" } }, plain("B")];
    const job = jobOf(environments, { args: ["-v"] });
    const lines = [
      "enterA",
      "start",
      "in B enterB",
      "box Step run -v",
      "out B exitB",
      "stop",
      "exitA",
    ];
    expect([...job.actions()].map(lineOf)).toEqual(lines);
    expect(job.steps[0].tasks.at(0).wrapped).toEqual({
      by: "Box",
      command: "run",
      args: ["-v"],
      listsVariables: false,
    });
    expect(lineOf(job.environments()[3].onExit)).toBe("out B exitB");
  });

  test("writes the wrapped action's files, then the wrapper's", () => {
    const files = (filename) => ({
      embeddedFiles: [{ name: "F", type: "TEXT", filename, data: "x" }],
    });
    const job = jobOf([wrapper(hooks({ args: ["{{ Env.File.F }}"] }), "Box", files("box"))], {
      script: files("task"),
    });
    const task = job.steps[0].tasks.at(0);
    expect([task.args, task.files.map(({ path }) => path)]).toEqual([
      ["/session/box"],
      ["/session/task", "/session/box"],
    ]);
  });

  const notify = { mode: "NOTIFY_THEN_TERMINATE" };
  const forwarding = {
    args: ["{{ WrappedAction.Timeout }}/{{ WrappedAction.Cancelation.Mode }}"],
    timeout: "{{ WrappedAction.Timeout }}",
    cancelation: {
      mode: "{{ WrappedAction.Cancelation.Mode }}",
      notifyPeriodInSeconds: "{{ WrappedAction.Cancelation.NotifyPeriodInSeconds }}",
    },
  };
  test.each([
    [{}, ["/", undefined, undefined]],
    [{ timeout: 9, cancelation: notify }, ["9/NOTIFY_THEN_TERMINATE", 9, 120]],
    [{ cancelation: { mode: "TERMINATE" } }, ["/TERMINATE", undefined, undefined]],
  ])("forwards the timing of %j", (action, wanted) => {
    const { args, timeout, notifyPeriod } = jobOf([wrapper(hooks(forwarding))], {
      action,
    }).steps[0].tasks.at(0);
    expect([args[0], timeout, notifyPeriod]).toEqual(wanted);
  });

  test("enforces only the hook's own timing", () => {
    const job = jobOf([wrapper(), plain("A")], { action: { timeout: 9, cancelation: notify } });
    expect([...job.actions()].map(({ timeout, notifyPeriod }) => [timeout, notifyPeriod])).toEqual([
      [undefined, undefined],
      [undefined, undefined],
      [300, undefined],
    ]);
  });

  test("fails a forwarded TERMINATE that has a period", () => {
    const cancelation = { ...forwarding.cancelation, notifyPeriodInSeconds: 5 };
    const job = jobOf([wrapper(hooks({ cancelation }))], {
      action: { cancelation: { mode: "TERMINATE" } },
    });
    expect(() => job.steps[0].tasks.at(0)).toThrow("takes no notify period");
  });
});

describe("a session", () => {
  const listing = wrapper(hooks({ args: ["{{ WrappedAction.Environment }}"] }));

  test("keeps what an entry prints until its environment is left", () => {
    const job = jobOf([plain("A", { V: "outer" }), plain("B", { W: "w" })]);
    const session = job.session();
    const [a, b] = session.environmentsOf();
    session.enter(a);
    session.enter(b);
    session.setVariable("V", "inner");
    session.setVariable("HOME", undefined);
    expect(session.task(job.steps[0], 0)).toMatchObject({
      env: { V: "inner", W: "w" },
      unset: ["HOME"],
    });
    session.setVariable("FROM_TASK", "1");
    expect(session.exit().env).toEqual({ V: "inner", W: "w" });
    const last = session.exit();
    expect([last.env, last.unset, session.entered]).toEqual([{ V: "outer" }, undefined, []]);
  });

  test("tells a hook of variables in the order in which they were first set", () => {
    const job = jobOf([listing, plain("A", { Z: "1", GONE: "1", A: "1" })]);
    const session = job.session();
    for (const environment of session.environmentsOf()) session.enter(environment);
    session.setVariable("Z", "2");
    session.setVariable("GONE", undefined);
    expect(session.task(job.steps[0], 0).args).toEqual(["Z=2", "A=1"]);
    session.setVariable("FROM_TASK", "1");
    const next = session.task(job.steps[0], 0);
    expect([next.args, next.env]).toEqual([["Z=2", "A=1", "FROM_TASK=1"], { Z: "2", A: "1" }]);
  });

  test("can leave an environment whose entry failed to resolve", () => {
    const onEnter = { command: "{{ int(Session.WorkingDirectory.name) }}" };
    const session = jobOf([wrapper({ onEnter, onExit: { command: "stop" } })]).session();
    expect(() => session.enter(session.environmentsOf()[0])).toThrow("session");
    expect(session.exit().command).toBe("stop");
  });

  test("takes its own folders", () => {
    const script = { embeddedFiles: [{ name: "F", type: "TEXT", filename: "f", data: "x" }] };
    const job = createJob(
      template({ script, args: ["{{ Session.WorkingDirectory }}", "{{ Task.File.F }}"] }),
    );
    const session = job.session({ workingDirectory: "/w", filesDirectory: "/w/files" });
    expect(session.task(job.steps[0], 0).args).toEqual(["/w", "/w/files/f"]);
  });
});
