import { describe, expect, test } from "vitest";
import { checkTemplate } from "../src/index.js";
import { samples, singleChanges } from "./changes.js";
import { messages, problems } from "./templates.js";

const script = { actions: { onRun: { command: "run" } } };
const step = (name, ...after) => ({
  name,
  script,
  dependencies: after.length ? after.map((dependsOn) => ({ dependsOn })) : undefined,
});
const file = (more) => ({ embeddedFiles: [{ name: "F", type: "TEXT", data: "x", ...more }] });
const environment = (name) => ({ name, variables: { A: "b" } });
const amount = (one) => ({ step: { hostRequirements: { amounts: [one].flat() } } });
const attribute = (one) => ({ step: { hostRequirements: { attributes: [one] } } });
const int = (name, range = [1, 2]) => ({ name, type: "INT", range });
const chunks = { defaultTaskCount: 2, rangeConstraint: "CONTIGUOUS" };
const chunked = (name) => ({ name, type: "CHUNK[INT]", range: "1-4", chunks });
const combined = (combination, ...definitions) => ({
  space: {
    combination,
    taskParameterDefinitions: definitions.length ? definitions : [int("A"), int("B")],
  },
});
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test.each(Object.keys(samples))("%s has no errors and no warnings", (name) => {
  expect(checkTemplate(samples[name], { parameters: {} }).diagnostics).toEqual([]);
});

test.each([
  [{ top: { specificationVersion: "jobtemplate-2024" } }, "invalid-value jobtemplate-2024"],
  [{ top: { steps: [] } }, "invalid-value []"],
  [{ top: { name: "a\tb" } }, "invalid-value \\t"],
  [{ top: { description: "" } }, "invalid-value "],
  [{ top: { nmae: "x" } }, "unknown-key nmae"],
  [{ extensions: ["EXPR", "EXPR"] }, "duplicate-name EXPR"],
  [{ extensions: ["EXRP"], args: ["{{ 1 }}"] }, "unsupported-extension EXRP"],
  [{ extensions: ["EXPR", "ENV_PARAMS"], action: { x: 1 } }, "unsupported-extension ENV_PARAMS"],
  [{ extensions: [], args: ["{{ 1 }}", "{{ 2 }}"] }, "missing-extension 1"],
  [{ extensions: [], action: { timeout: "5" } }, "missing-extension 5"],
  [{ extensions: [], script: file({ endOfLine: "LF" }) }, "missing-extension LF"],
  [{ extensions: [], space: [chunked("A")] }, "missing-extension CHUNK[INT]"],
  [{ extensions: [], space: [{ ...int("A"), type: "int" }] }, "invalid-value int"],
  [{ extensions: [], args: ["a\tb"] }, "invalid-value \\t"],
  [{ top: { steps: [step("A"), step("A")] } }, "duplicate-name A"],
  [{ top: { steps: [step("Comp"), step("B", "Cmop")] } }, "unknown-step Cmop"],
  [{ top: { steps: [step("A", "A")] } }, "dependency-cycle A"],
  [{ top: { steps: [step("A", "B"), step("B", "C"), step("C", "A")] } }, "dependency-cycle A"],
  [{ top: { steps: [step("A"), step("B", "A", "A")] } }, "duplicate-name A"],
  [{ step: { script: undefined } }, "missing-key name"],
  [{ step: { bash: { script: "x" } } }, "invalid-value script"],
  [
    {
      step: { stepEnvironments: [environment("E")] },
      top: { jobEnvironments: [environment("E")] },
    },
    "duplicate-name E",
  ],
  [{ step: { stepEnvironments: [{ name: "E" }] } }, "missing-key name"],
  [{ step: { stepEnvironments: [{ name: "E", variables: { "1A": "" } }] } }, "invalid-value 1"],
  [{ step: { stepEnvironments: [{ name: "E", script: { actions: {} } }] } }, "missing-key {}"],
  [{ args: [] }, "invalid-value []"],
  [{ args: [5] }, "wrong-type 5"],
  [{ args: ["a }} b"] }, "syntax }}"],
  [{ action: { command: "" } }, "invalid-value "],
  [{ action: { timeout: 0 } }, "invalid-value 0"],
  [{ action: { timeout: 1.5 } }, "invalid-value 1.5"],
  [{ action: { cancelation: { mode: "STOP" } } }, "invalid-value STOP"],
  [{ action: { cancelation: { mode: "TERMINATE", notifyPeriodInSeconds: 5 } } }, "invalid-value 5"],
  [
    { action: { cancelation: { mode: "NOTIFY_THEN_TERMINATE", notifyPeriodInSeconds: 601 } } },
    "invalid-value 601",
  ],
  [{ script: file({ filename: "../x" }) }, "invalid-value ../x"],
  [{ script: file({ filename: ".." }) }, "invalid-value .."],
  [{ script: file({ runnable: "yes" }) }, "wrong-type yes"],
  [{ script: file({ data: "" }) }, "invalid-value "],
  [{ script: { let: ["Big = 1", "x = Big"] } }, "invalid-value Big"],
  [{ script: { let: ["x = {{ 1 }}"] } }, "invalid-value {{ 1 }}"],
  [{ script: { let: ["x = 1"] }, step: { let: ["x = 2"] } }, "duplicate-name x"],
  [{ script: { let: ["x = 1"] }, args: ["{{ [x for x in [1]] }}"] }, "shadowed-name x"],
  [amount({ name: "amount.worker.vcpus", min: 1 }), "invalid-value amount.worker.vcpus"],
  [amount({ name: "attr.x", min: 1 }), "invalid-value attr.x"],
  [amount({ name: "amount.x", min: 2, max: 1 }), "invalid-value 1"],
  [amount({ name: "amount.x", max: 0 }), "invalid-value 0"],
  [amount({ name: "amount.x", min: "{{ null }}" }), "invalid-value {{ null }}"],
  [
    amount([
      { name: "amount.x", min: 1 },
      { name: "amount.X", min: 1 },
    ]),
    "duplicate-name amount.X",
  ],
  [attribute({ name: "attr.worker.os.family", anyOf: ["Linux", "beos"] }), "invalid-value beos"],
  [
    attribute({ name: "attr.worker.cpu.arch", allOf: ["arm64", "x86_64"] }),
    'invalid-value ["arm64","x86_64"]',
  ],
  [attribute({ name: "attr.x", anyOf: ["1a"] }), "invalid-value 1a"],
  [{ space: [int("A", "5-1")] }, "invalid-range 5-1"],
  [{ space: [int("A", 5)] }, "wrong-type 5"],
  [{ space: [int("A", [1.5])] }, "invalid-value 1.5"],
  [{ space: [int("A", ["{{ null }}"])] }, 'invalid-value ["{{ null }}"]'],
  [{ space: [int("A", "{{ range(1025) }}")] }, "invalid-value {{ range(1025) }}"],
  [{ space: [{ name: "A", type: "STRING", range: "a" }] }, "wrong-type a"],
  [{ space: [{ name: "A", type: "PATH", range: [""] }] }, "invalid-value "],
  [{ space: [chunked("A"), chunked("B")] }, "invalid-value name"],
  [{ space: [{ ...chunked("A"), chunks: undefined }] }, "missing-key name"],
  [
    { space: [{ ...chunked("A"), chunks: { ...chunks, defaultTaskCount: "{{ 0 }}" } }] },
    "invalid-value {{ 0 }}",
  ],
  [combined("A"), "invalid-combination A"],
  [combined("A * C"), "invalid-combination C"],
  [combined("A * B * A"), "invalid-combination A"],
  [combined("A + B"), "invalid-combination +"],
  [combined("(A * B)"), "invalid-combination (A * B)"],
  [combined("(A, B)", int("A"), int("B", "1-3")), "invalid-combination (A, B)"],
  [combined("(A, B)", int("A"), chunked("B")), "invalid-combination B"],
])("%j has one error: %s", (parts, problem) => {
  expect(problems(parts)).toEqual([problem]);
});

describe.each([
  ["a job's name", 128, 512, (n) => ({ top: { name: "😀".repeat(n) } })],
  ["a step's name", 64, 512, (n) => ({ step: { name: "a".repeat(n) } })],
  ["an identifier", 64, 512, (n) => ({ parameters: [{ name: "a".repeat(n), type: "INT" }] })],
  ["a filename", 64, 256, (n) => ({ script: file({ filename: "a".repeat(n) }) })],
  ["a description", 2048, 2048, (n) => ({ top: { description: "a".repeat(n) } })],
  [
    "a variable",
    2048,
    2048,
    (n) => ({ top: { jobEnvironments: [{ name: "E", variables: { A: "a".repeat(n) } }] } }),
  ],
  [
    "parameters",
    50,
    200,
    (n) => ({ parameters: many(n, (i) => ({ name: `P${i}`, type: "INT" })) }),
  ],
  ["task parameters", 16, 16, (n) => ({ space: many(n, (i) => int(`P${i}`)) })],
  ["a range's items", 1024, 1024, (n) => ({ space: [int("A", many(n, Number))] })],
  ["bindings", 50, 50, (n) => ({ script: { let: many(n, (i) => `a${i} = 1`) } })],
  ["requirements", 50, 50, (n) => amount(many(n, (i) => ({ name: `amount.a${i}`, min: 1 })))],
])("the limit on %s", (_, plain, withBundle, make) => {
  test.each([
    [plain, ["EXPR"]],
    [withBundle, ["EXPR", "FEATURE_BUNDLE_1"]],
  ])("is %i with %j", (limit, extensions) => {
    expect(problems({ extensions, ...make(limit) })).toEqual([]);
    expect(problems({ extensions, ...make(limit + 1) })).toHaveLength(1);
  });
});

test("an unknown key names the nearest one, or all of them", () => {
  expect(messages({ action: { timeuot: 1, wait: 1 } })).toEqual([
    '"timeuot" is not a key of an action. Did you mean `timeout`?',
    '"wait" is not a key of an action. Its keys are command, args, timeout and cancelation.',
  ]);
});

describe("no error follows from another", () => {
  test("of a misspelt key anywhere", () => {
    const changes = singleChanges().filter(
      ({ file, how, path }) =>
        how === "misspelt" && /^(?:base|extended)/.test(file) && !path.includes("variables."),
    );
    const codes = changes.map(({ path, make }) => [
      path,
      checkTemplate(make()).diagnostics.map(({ code }) => code),
    ]);
    expect(codes).toEqual(changes.map(({ path }) => [path, ["unknown-key"]]));
  });

  test.each([
    ["type", { parameters: [{ name: "A", type: "NUMBER" }], args: ["{{ Param.A + 1 }}"] }],
    ["name", { parameters: [{ name: "my-a", type: "INT" }], args: ["{{ Param.my_a }}"] }],
    ["binding", { script: { let: ["a = 1 +", "b = a.stem"] }, args: ["{{ b * 2 }}"] }],
    ["missing dash", { parameters: { name: "A", type: "INT" }, args: ["{{ Param.A }}"] }],
    ["misplaced key", { action: file({}), args: ["{{ Task.File.F }}"] }],
  ])("of a bad %s", (_, parts) => {
    expect(problems(parts)).toHaveLength(1);
  });
});

test("one run reports every problem, in the order of the text", () => {
  const parts = {
    parameters: [{ name: "A", type: "INT", default: "x" }],
    args: ["{{ one + two }} {{ 1 + }} {{ Param.A.upper() }}"],
    top: { extra: 1 },
  };
  const codes = problems(parts).map((problem) => problem.split(" ")[0]);
  expect(codes).toEqual([
    "wrong-type",
    "undefined-symbol",
    "undefined-symbol",
    "syntax",
    "no-signature",
    "unknown-key",
  ]);
});
