import { complete } from "@org/openjd-expr/editor";
import { expect, test } from "vitest";
import { expressionAt } from "../../src/index.js";

const HEAD = `specificationVersion: jobtemplate-2023-09
extensions: [EXPR, FEATURE_BUNDLE_1]
name: Job
parameterDefinitions:
- { name: Out, type: PATH }
steps:
- name: Step
`;

/** ¦ marks the cursor. */
function at(step) {
  const text = (HEAD + step).replace("¦", "");
  return { text, context: expressionAt(text, (HEAD + step).indexOf("¦")) };
}

test.each([
  ['  bash:\n    script: "a {{ Param.O¦ut }} {{ 1 }}"', "Param.O¦ut"],
  ['  bash:\n    script: "a {{ Param.¦"\n    args: [x]', "Param.¦"],
  ['  bash:\n    script: "{{ Param.¦\n    args: [x]', "Param.¦"],
  ['  bash:\n    args: [x, "{{ Pa¦\n    script: "x"', "Pa¦"],
  ["  bash:\n    script: a {{ 1 + ¦\n", "1 + ¦"],
  ["  bash:\n    script: a {{¦}}", "¦"],
  ["  bash:\n    script: |\n      a {{ Param.¦\n      b {{ 1 }}\n", "Param.¦"],
  ["  bash:\n    script: |\n      {{ 1 }}\n      b {{ 2 + ¦ }}\n", "2 + ¦"],
  ["  bash:\n    script: '{{ ''}}'' + Pa¦ }}'", "'}}' + Pa¦"],
  ["  let:\n  - a = 1\n  - b = a + Job.¦", "a + Job.¦"],
  ["  let:\n  - b = ¦\n", "¦"],
  ['  script:\n    actions:\n      onRun:\n        args: ["{{ Pa¦ }}"]', "Pa¦"],
  ["  bash:\n    script: a¦ {{ 1 }}", undefined],
  ["  bash:\n    script: a {{ 1 }} ¦b", undefined],
  ["  let:\n  - b¦ = 1", undefined],
  ["  description: a {{ b¦ }}", undefined],
])("in %j it finds %j", (step, marked) => {
  const { text, context } = at(step);
  const { expression, cursor, start } = context ?? {};
  expect(context && `${expression.slice(0, cursor)}¦${expression.slice(cursor)}`).toBe(marked);
  if (expression) expect(text[start]).toBe(expression[0]);
});

test("the scope is that of the place", () => {
  const { context } = at("  let: [a = 1, b = ¦, c = 2]");
  expect(context.values.names()).toEqual(["RawParam.Out", "Job.Name", "Step.Name", "a"]);
  expect(context.library.getSignatures("apply_path_mapping")).toEqual([]);
});

test("its result drives completion, and maps the span back", () => {
  const { text, context } = at('  bash:\n    script: "{{ \\"a\\" + Param.Out.st¦"');
  const { span, items } = complete(context.expression, context.cursor, context);
  const { start, end } = context.toTemplateSpan(span);
  expect(items.map(({ label }) => label)).toContain("stem");
  expect(text.slice(start, end)).toBe("st");
});
