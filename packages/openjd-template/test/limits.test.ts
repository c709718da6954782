import { expect, test } from "vitest";
import {
  checkTemplate,
  createJob,
  expressionAt,
  parseParameterValues,
  parsePathMappingRules,
} from "../src/index.js";
import { errorOf, tasksOf, template } from "./templates.js";

const codesOf = (text) => checkTemplate(text).diagnostics.map(({ code }) => code);
const doubling = Array.from({ length: 40 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`);

test.each([
  ["characters", "a".repeat(4_000_001), "document-too-large"],
  ["lines", "\n".repeat(200_000), "document-too-large"],
  ["tokens", `[${"1,".repeat(90_000)}]`, "document-too-large"],
  ["aliases of lists", ["a0: &a0 [x]", ...doubling].join("\n"), "document-too-large"],
  ["aliases of text", `a: &a ${"x".repeat(1e5)}\nb: [${"*a,".repeat(41)}]`, "document-too-large"],
  [
    "aliases of layout",
    `a: &a "\\\n${" ".repeat(1e5)}"\nb: [${"*a,".repeat(41)}]`,
    "document-too-large",
  ],
  ["nesting in JSON", "[".repeat(1e6), "document-too-deep"],
  ["nesting in YAML", "- ".repeat(1e6), "document-too-deep"],
  ["nesting of keys", "? ".repeat(1e6), "document-too-deep"],
  ["syntax errors", `"${"\\q".repeat(200_000)}"`, "yaml-syntax"],
])("too many %s are refused", (_, text, code) => {
  expect(codesOf(text)).toEqual([code]);
});

test.each([createJob, parseParameterValues, parsePathMappingRules])(
  "%o has the same limits",
  (read) => {
    expect(errorOf(() => read("[".repeat(1e6))).code).toBe("document-too-deep");
  },
);

test("nesting is allowed to 64 levels", () => {
  const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
  expect([64, 65].flatMap((depth) => codesOf(nested(depth)))).toEqual([
    "not-a-template",
    "document-too-deep",
  ]);
});

test("a template's expressions are limited in number and in length", () => {
  expect(codesOf(template({ args: ["{{1}}".repeat(50_001)] }))).toEqual(["document-too-large"]);
  expect(codesOf(template({ args: Array(9).fill(`{{'${"a".repeat(60_000)}'}}`) }))).toEqual([
    "document-too-large",
  ]);
});

test("checking stops after 1,000 errors", () => {
  const codes = codesOf(template({ args: Array(1500).fill(1) }));
  expect([codes.length, codes.at(-1)]).toEqual([1001, "too-many-errors"]);
});

test("a long chain of dependencies overflows no stack", () => {
  const steps = Array.from(
    { length: 5000 },
    (_, i) => `- {name: s${i},dependencies: [dependsOn: s${i + 1}],node: *a}`,
  );
  const text = `specificationVersion: jobtemplate-2023-09\nextensions: [FEATURE_BUNDLE_1]\nname: J\nsteps:
- {name: s5000, node: &a {script: x}}\n${steps.join("\n")}`;
  expect(createJob(text).steps.at(-1).name).toBe("s0");
});

// Each costs 6 million operations, or gives 3 million characters, once `size` is known to be 1.
const costs = {
  "operation-limit": (size) => `{{ sum([len(range(100000)) for _ in range(60 * ${size})]) }}`,
  "result-too-large": (size) => `{{ 'a' * (3000000 * ${size}) }}`,
};

test.each(Object.entries(costs))(
  "one %s covers a whole check, job creation or task",
  (code, cost) => {
    const parts = (size, count) => ({
      parameters: [{ name: "N", type: "INT", default: 1 }],
      space: [{ name: "T", type: "INT", range: [1, 1] }],
      script: { embeddedFiles: [{ name: "F", type: "TEXT", data: cost(size).repeat(count) }] },
    });
    expect(codesOf(template(parts("1", 3)))).toEqual([code]);
    expect(codesOf(template(parts("Param.N", 3)))).toEqual([]);
    expect(errorOf(() => tasksOf(parts("Param.N", 3))).code).toBe(code);
    expect(errorOf(() => tasksOf(parts("Task.Param.T", 3)).at(0)).code).toBe(code);
    expect([...tasksOf(parts("Task.Param.T", 1))]).toHaveLength(2);
  },
);

test("bindings share one memory limit", () => {
  const bindings = (count) => Array.from({ length: count }, (_, i) => `a${i} = 'a' * 30000000`);
  expect([1, 4].map((count) => codesOf(template({ step: { let: bindings(count) } })))).toEqual([
    [],
    ["memory-limit"],
  ]);
});

test("a task is charged for what was evaluated once for all tasks", () => {
  const args = ["len(Session.WorkingDirectory.name[0])", "Task.Param.T"].map(
    costs["operation-limit"],
  );
  const tasks = tasksOf({ space: [{ name: "T", type: "INT", range: [0, 1] }], args });
  expect(tasks.at(0).args).toEqual(["6000000", "0"]);
  expect(errorOf(() => tasks.at(1)).code).toBe("operation-limit");
});

test.each([
  () => checkTemplate(7),
  () => checkTemplate("", null),
  () => checkTemplate("", { dialect: "2027" }),
  () => checkTemplate("", { ignoreWarnings: 5 }),
  () => createJob(undefined),
  () => createJob("", { parameters: new Map() }),
  () => createJob("", { environments: ["text"] }),
  () => createJob("", { host: { pathFormat: "URI" } }),
  () => createJob("", { host: { pathMappingRules: [{}] } }),
  () => expressionAt(null, 0),
])("a wrong argument is named: %s", (call) => {
  expect(errorOf(call)).toMatchObject({ name: "TemplateError", code: "invalid-argument" });
});
