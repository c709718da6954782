import { describe, expect, test } from "vitest";
import { checkTemplate } from "../src/index.js";
import { messages, problems, template } from "./templates.js";

const files = [{ name: "F", type: "TEXT", data: "x" }];
const environment = (name, at) => ({
  name,
  variables: { A: at(`${name} variable`) },
  script: {
    let: ["inEnvironment = 1"],
    embeddedFiles: files,
    actions: { onEnter: { command: at(`${name} command`), timeout: at(`${name} timeout`) } },
  },
});

/** A template that reads `symbol` at one site. */
function reading(symbol, site) {
  const code = (here) => (here === site ? `len(string(${symbol})) + 1` : "1");
  const at = (here) => `{{ ${code(here)} }}`;
  return template({
    parameters: [
      { name: "N", type: "INT" },
      { name: "P", type: "PATH" },
    ],
    space: [{ name: "T", type: "INT", range: at("range") }],
    action: { command: at("command"), timeout: at("timeout") },
    script: { let: [`a = ${code("script let")}`, "inScript = 1"], embeddedFiles: files },
    step: {
      let: [`b = ${code("step let")}`, "inStep = 1"],
      stepEnvironments: [environment("step", at)],
      hostRequirements: { amounts: [{ name: "amount.a", min: at("amount") }] },
    },
    top: { name: at("name"), jobEnvironments: [environment("job", at)] },
  });
}

const P = ["Param.N", "RawParam.P"];
const J = [...P, "Job.Name"];
const S = [...J, "Step.Name", "inStep"];
const HOST = ["Param.P", "Session.WorkingDirectory", "apply_path_mapping('/a')"];
const TASK = [...S, ...HOST, "Task.Param.T", "Task.RawParam.T", "Task.File.F"];
const EVERY = [...TASK, "inScript", "Env.File.F", "inEnvironment"];

test.each([
  ["name", P],
  ["job timeout", J],
  ["job variable", [...J, ...HOST, "Env.File.F"]],
  ["job command", [...J, ...HOST, "Env.File.F", "inEnvironment"]],
  ["step let", [...J, "Step.Name"]],
  ["range", S],
  ["amount", S],
  ["timeout", S],
  ["step timeout", S],
  ["step variable", [...S, ...HOST, "Env.File.F"]],
  ["step command", [...S, ...HOST, "Env.File.F", "inEnvironment"]],
  ["script let", TASK],
  ["command", [...TASK, "inScript"]],
])("what the %s can see", (site, visible) => {
  const outcomes = EVERY.map((symbol) =>
    checkTemplate(reading(symbol, site)).diagnostics.map(({ code }) => code),
  );
  const refusal = (symbol) => (symbol.includes("(") ? "host-only-function" : "out-of-scope");
  expect(outcomes).toEqual(
    EVERY.map((symbol) => (visible.includes(symbol) ? [] : [refusal(symbol)])),
  );
});

test("a path in a step's let gets both remedies and what is in scope", () => {
  const parts = {
    parameters: [{ name: "Out", type: "PATH" }],
    step: { let: ["a = Param.Out.parent"] },
  };
  expect(problems(parts)).toEqual(["out-of-scope Param.Out"]);
  expect(messages(parts)[0]).toMatch(
    /path\(RawParam\.Out\).*script's `let`.*In scope: RawParam\.\*, Job\.Name and Step\.Name\.$/,
  );
});

test.each([
  ["Param.Scen.stem", "Param.Scen is not defined. Did you mean Param.Scene?"],
  ["Param.Frame", "Param.Frame is not defined. Did you mean Task.Param.Frame?"],
  ["Scene", "Scene is not defined. Did you mean Param.Scene?"],
  [
    "Session.WorkDirectory",
    "Session.WorkDirectory is not defined. Did you mean Session.WorkingDirectory?",
  ],
  ["Param.Other", "Param.Other is not defined. There is Param.Scene."],
])("%s gets a suggestion", (code, message) => {
  const space = [{ name: "Frame", type: "INT", range: "1" }];
  expect(
    messages({ parameters: [{ name: "Scene", type: "PATH" }], space, args: [`{{ ${code} }}`] }),
  ).toEqual([message]);
});

test.each([
  ["upper", "write upper(…)"],
  ["beauty", "put it in quotes"],
  ["Task.Param.Frame", "no `parameterSpace`"],
])("%s gets a hint", (code, hint) => {
  expect(messages({ args: [`{{ ${code} }}`] })).toEqual([expect.stringContaining(hint)]);
});

test("an unclosed {{ does not hide the problems before it", () => {
  expect(problems({ args: ["{{ Param.Nope }} {{ 1"] })).toEqual([
    "undefined-symbol Param.Nope",
    "syntax {{",
  ]);
});

describe("without EXPR", () => {
  const parameters = [{ name: "if", type: "PATH" }];

  test.each([
    ["Param . if", []],
    ["Param.if.stem", ["missing-extension Param.if.stem"]],
    ["Job.Name", ["missing-extension Job.Name"]],
    ["true", ["undefined-symbol true"]],
    ["Param", ["undefined-symbol Param"]],
  ])("{{ %s }} gives %j", (code, expected) => {
    expect(problems({ extensions: [], parameters, args: [`{{ ${code} }}`] })).toEqual(expected);
  });
});

describe("the check refuses only what no values would let run", () => {
  test.each([
    "path('C:\\\\a\\\\b').parts[2]",
    "apply_path_mapping('/a').relative_to('/mapped')",
    "1 if Job.Name == 'Other' else fail('no')",
  ])("%s", (code) => {
    expect(checkTemplate(template({ args: [`{{ ${code} }}`] })).ok).toBe(true);
  });

  test("unless the worker is known", () => {
    const args = ["{{ path('C:\\\\a\\\\b').parts[2] }}"];
    expect(problems({ args }, { host: { pathFormat: "POSIX" } })).toHaveLength(1);
  });
});

test("with values, the check goes on to the second stage", () => {
  const text = template({ parameters: [{ name: "N", type: "INT" }], args: ["{{ 6 // Param.N }}"] });
  expect(checkTemplate(text)).toMatchObject({ ok: true, job: undefined });
  expect(checkTemplate(text, { parameters: { N: 2 } }).job.steps[0].tasks.at(0).args).toEqual([
    "3",
  ]);
  expect(checkTemplate(text, { parameters: { N: 0 } })).toMatchObject({
    ok: false,
    diagnostics: [{ code: "division-by-zero" }],
    template: { kind: "job" },
  });
});
