import { describe, expect, test } from "vitest";
import { TemplateDocument } from "../../src/editor/index.js";
import { applyEdits, HEAD, open, slice, step } from "./documents.js";

function labelsAt(marked) {
  const { document, offset } = open(marked);
  return document.complete(offset).items.map(({ label }) => label);
}

/** The line of the cursor after a completion is accepted. */
function accept(marked, label) {
  const { text, document, offset } = open(marked);
  const { span, items } = document.complete(offset);
  const item = items.find((each) => each.label === label);
  expect(item, `${label} among ${items.map((each) => each.label)}`).toBeDefined();
  const line = text.slice(0, offset).split("\n").length - 1;
  return applyEdits(text, [{ span, text: item.insertText }]).split("\n")[line];
}

const json = (rest) => `{\n"specificationVersion": "jobtemplate-2023-09",\n${rest}`;

describe("completion", () => {
  test.each([
    [step('  bash:\n    script: "{{ Param.O¦"'), "Out", '    script: "{{ Param.Out"'],
    [
      step('  bash:\n    script: "{{ Param.Out.s¦t\n    args: [x]'),
      "stem",
      '    script: "{{ Param.Out.stem',
    ],
    [step("  let:\n  - a = 1\n  - b = ¦\n"), "a", "  - b = a"],
    [step("  oops\n  bash:\n    script: |\n      {{ up¦ }}\n"), "upper", "      {{ upper }}"],
    [
      json('"extensions": ["EXPR"], "name": "{{ le¦\n"steps": []\n}'),
      "len",
      '"extensions": ["EXPR"], "name": "{{ len',
    ],
    [
      step("  bash: {}\n- name: B\n  dependencies:\n  - dependsOn: ¦"),
      "Step",
      "  - dependsOn: Step",
    ],
    [
      `${HEAD}- name: A\n  type: STRING\n  allowedValues: ["a: b"]\n  default: ¦`,
      "a: b",
      '  default: "a: b"',
    ],
    [
      step(
        "  parameterSpace:\n    taskParameterDefinitions: [{ name: A }, { name: B }]\n    combination: A * ¦\n",
      ),
      "B",
      "    combination: A * B",
    ],
  ])("in %j, %s gives %j", (marked, label, line) => {
    expect(accept(marked, label)).toBe(line);
  });

  test.each([
    [`${HEAD}st¦`, "steps", "steps:"],
    [`${HEAD}¦\nsteps: []`, "description", "description: "],
    [step("  para¦\n  bash: {}"), "parameterSpace", "  parameterSpace:"],
    [step("  descr¦ibe: x"), "description", "  description: x"],
    [step("  script:\n    actions:\n      onRun:\n        ¦"), "command", "        command: "],
    [
      step("  script:\n    actions:\n      onRun: { command: a, ar¦ }"),
      "args",
      "      onRun: { command: a, args:  }",
    ],
    [
      step("  hostRequirements:\n    attributes:\n    - name: attr.w¦"),
      "attr.worker.os.family",
      "    - name: attr.worker.os.family",
    ],
    [
      step(
        "  hostRequirements:\n    attributes:\n    - name: attr.worker.os.family\n      anyOf: [l¦]",
      ),
      "linux",
      "      anyOf: [linux]",
    ],
    [`${HEAD}- ¦`, "name", "- name: "],
    [`${HEAD}- name: A\n  type: P¦`, "PATH", "  type: PATH"],
    [`${HEAD}- name: A\n  type:¦`, "PATH", "  type: PATH"],
    [`${HEAD}- name: A\n  type: 'I¦'`, "INT", "  type: 'INT'"],
    [`${HEAD}- { name: A, type: LIST[I¦ }`, "LIST[INT]", '- { name: A, type: "LIST[INT]" }'],
    [step("  script:\n    embeddedFiles:\n    - runnable: ¦"), "true", "    - runnable: true"],
    ["specificationVersion: ¦", "environment-2023-09", "specificationVersion: environment-2023-09"],
    [
      "specificationVersion: jobtemplate-2023-09\nextensions: [EXPR, T¦]",
      "TASK_CHUNKING",
      "extensions: [EXPR, TASK_CHUNKING]",
    ],
    ["specificationVersion: jobtemplate-2023-09\nextensions:\n- ¦\nname: x", "EXPR", "- EXPR"],
    ["specificationVersion: environment-2023-09\nenvironment:\n  v¦", "variables", "  variables:"],
    [json('"na¦"\n}'), "name", '"name": '],
    [json('"¦\n"steps": []\n}'), "name", '"name": '],
    [json('"steps": []\n¦\n}'), "name", '"name": '],
    [
      json('"steps": [{ "name": "A", "scr¦": {} }]}'),
      "script",
      '"steps": [{ "name": "A", "script": {} }]}',
    ],
    [
      json('"parameterDefinitions": [{ "type": ¦ }]}'),
      "INT",
      '"parameterDefinitions": [{ "type": "INT" }]}',
    ],
    [
      json('"parameterDefinitions": [{"type":"¦"}]}'),
      "INT",
      '"parameterDefinitions": [{"type":"INT"}]}',
    ],
    [json('"extensions": ["¦"]}'), "EXPR", '"extensions": ["EXPR"]}'],
  ])("from the schema, in %j, %s gives %j", (marked, label, line) => {
    expect(accept(marked, label)).toBe(line);
  });

  test("from the schema, the keys are those that the mapping's type has and lacks", () => {
    const forPath = labelsAt(`${HEAD}- type: path\n  ¦\n  default: a`);
    expect(forPath[0]).toBe("name");
    expect(forPath).toContain("dataFlow");
    for (const key of ["type", "default", "minValue"]) expect(forPath).not.toContain(key);
    const controls = labelsAt(`${HEAD}- type: INT\n  userInterface:\n    control: ¦`);
    expect(controls.sort()).toEqual(["DROPDOWN_LIST", "HIDDEN", "SPIN_BOX"]);
    expect(labelsAt(step("  script:\n    actions:\n      ¦"))).toEqual(["onRun"]);
    expect(labelsAt("specificationVersion: environment-2023-09\n¦")).not.toContain("steps");
  });

  test.each([
    step("  # ¦"),
    step("  description: a ¦"),
    step("  bash:\n    script: |\n      echo\n      ¦\n"),
    step("  bash:\n    args:\n    - ¦"),
    step("  stepEnvironments:\n  - variables:\n      ¦"),
    step("  unknown:\n    ¦"),
    json('"steps": [¦]}'),
  ])("there is nothing to offer in %j", (marked) => {
    expect(labelsAt(marked)).toEqual([]);
  });

  test("only what is in scope is offered, and without EXPR only names", () => {
    expect(labelsAt(step('  let: ["a = Param.¦"]'))).toEqual(["Size"]);
    const plain = step('  script: { actions: { onRun: { command: "{{ ¦ }}" } } }');
    expect(labelsAt(plain.replace(/extensions.*/, "")).sort()).toEqual([
      "Param",
      "RawParam",
      "Session",
    ]);
  });

  test("a parameter comes with its type and description", () => {
    const { document, offset } = open(step('  bash: { script: "{{ Param.¦ }}" }'));
    expect(document.complete(offset).items.find(({ label }) => label === "Out")).toMatchObject({
      detail: "path",
      doc: "Where the frames go.\n\nA job parameter of type PATH, with the default `renders`.",
    });
  });
});

test.each([
  ['  bash: { script: "{{ Param.O¦ut }}" }', "Param.Out", { name: "Param.Out", type: "path" }],
  ['  bash: { script: "{{ Raw¦Param.Out }}" }', "RawParam.Out", { type: "string" }],
  ['  bash: { script: "{{ Param.Out.st¦em }}" }', "stem", { signatures: ["path.stem: string"] }],
  [
    '  bash: { script: "{{ Ses¦sion.WorkingDirectory }}" }',
    "Session.WorkingDirectory",
    { type: "path", doc: expect.stringContaining("folder") },
  ],
  ['  bash: { script: "{{ [n for ¦n in [1]] }}" }', "n", { type: "int", doc: "A loop variable." }],
  ["  let:\n  - ¦a = 1 + 2", "a", { name: "a", type: "int", value: "3" }],
  ['  let: ["¦a = [Param.Size]"]', "a", { type: "list[int]", value: undefined }],
  ['  let: ["a = 3", "b = ¦a"]', "a", { type: "int", value: "3" }],
  [
    "  parameterSpace:\n    taskParameterDefinitions: [{ name: ¦F, type: FLOAT }]",
    "F",
    { name: "Task.Param.F", type: "float" },
  ],
])("in %j, the hover is on %s", (rest, word, expected) => {
  const { text, offset, document } = open(step(rest));
  const hover = document.hover(offset);
  expect(hover).toMatchObject(expected);
  expect(slice(text, hover.span)).toBe(word);
});

test("from the schema, a key has a hover and free text has none", () => {
  const { text, document } = open(step("  bash: { script: x, timeout: 5 }"));
  expect(document.hover(text.indexOf("timeout")).doc).toContain("seconds");
  expect(document.hover(text.indexOf("x, timeout"))).toBeUndefined();
});

test("signature help follows the argument that is being typed", () => {
  const { text, offset, document } = open(step(`  bash:\n    script: "\\t{{ replace('a', ¦`));
  const { span, signatures, activeSignature, activeParameter } = document.signatureHelp(offset);
  expect(slice(text, span)).toBe("replace");
  expect(signatures[activeSignature].label).toMatch(/^replace\(/);
  expect(activeParameter).toBe(1);
  expect(document.signatureHelp(0)).toBeUndefined();
});

test("the options reach the diagnostics and the expressions", () => {
  const marked = step(`  bash: { script: "{{ ('a' 'b').up¦ }}" }`);
  const { document, offset } = open(marked, { dialect: "2026-12", fileName: "a.yaml" });
  expect(document.complete(offset).items.map(({ label }) => label)).toContain("upper");
  expect(document.diagnostics()).toMatchObject([{ fileName: "a.yaml" }]);
});

test.each([
  () => new TemplateDocument(undefined),
  () => new TemplateDocument("", { dialect: "2020" }),
  () => new TemplateDocument("a").complete(2),
  () => new TemplateDocument("a").hover(-1),
  () => new TemplateDocument("a").references(0.5),
  () => new TemplateDocument("a").rename(0),
])("a wrong argument is refused by name (%#)", (call) => {
  expect(call).toThrow(expect.objectContaining({ code: "invalid-argument" }));
});
