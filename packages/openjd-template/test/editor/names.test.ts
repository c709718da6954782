import { describe, expect, test } from "vitest";
import { TemplateDocument } from "../../src/editor/index.js";
import { applyEdits, open, slice, step } from "./documents.js";

// «» mark every place where one name is written. The same letters elsewhere are something else.
const PARAMETER = `specificationVersion: jobtemplate-2023-09
extensions: [EXPR, FEATURE_BUNDLE_1]
name: "{{ Param.«Size» }} Param.Size"
description: "{{ Param.Size }}" # {{ Param.Size }}
parameterDefinitions:
- { name: «Size», type: INT, description: "{{ Param.Size }}" }
- { name: Sizes, type: STRING, default: "{{ Param.Size }}" }
jobEnvironments:
- name: Size
  variables: { name: "{{ RawParam.«Size» }}", description: "😀\\t{{ Param . «Size» }}" }
steps:
- name: Size
  let: ["a = Param.«Size» + len('Param.Size')"]
  hostRequirements:
    amounts: [{ name: "amount.x{{ Param.«Size» }}", min: "{{ Param.«Size» }}" }]
  parameterSpace:
    taskParameterDefinitions: [{ name: Size, type: INT, range: "1-{{ Param.«Size» }}" }]
    combination: Size
  bash:
    timeout: "{{ Param.«Size» }}"
    script: >
      echo {{ Task.Param.Size }} {{ Param.Sizes }}
      {{ [Param.«Size»
      ][0] }}
`;
const TASK_PARAMETER = step(`  parameterSpace:
    taskParameterDefinitions:
    - { name: '«Size»', type: INT, range: "1-3" }
    - { name: Eye, type: STRING, range: [l, r] }
    combination: Eye * «Size»
  bash: { script: "{{ Task.Param.«Size» }} {{ Task.RawParam.«Size» }} {{ Param.Size }}" }
- name: Other
  parameterSpace: { taskParameterDefinitions: [{ name: Size, type: INT, range: "1-3" }] }
  bash: { script: "{{ Task.Param.Size }}" }
`);
const FILE = step(`  stepEnvironments:
  - name: Env
    script:
      embeddedFiles: [{ name: Run, type: TEXT, data: x }]
      actions: { onEnter: { command: "{{ Env.File.Run }}" } }
  script:
    embeddedFiles: [{ name: «Run», type: TEXT, data: "{{ Task.File.«Run».parent }}" }]
    actions: { onRun: { command: "{{ Task.File.«Run» }}" } }
`);
const ENVIRONMENT_FILE = `specificationVersion: environment-2023-09
environment:
  name: Env
  variables: { SETUP: "{{ Env.File.«Run» }}" }
  script:
    embeddedFiles: [{ name: «Run», type: TEXT, data: x }]
    actions: { onEnter: { command: "{{ Env.File.«Run» }}" } }
`;
const BINDING = step(`  let: ["«stem» = 'a'", "b = «stem» + path('x').stem"]
  stepEnvironments: [{ name: Env, variables: { A: "{{ «stem» }}" } }]
  bash: { let: ["c = «stem».upper()"], script: "{{ «stem» }} {{ Param.Out.stem }}" }
- name: Other
  bash: { let: ["stem = 1"], script: "{{ stem }}" }
`);
const LOOP = step(
  `  bash: { script: "a{{ [«n» for «n» in [1] if «n» > 0] + [n for n in [2]] }}" }`,
);
const STEP = step(`  bash: { script: x }
- name: «Last one»
  bash: { script: Last one }
- name: After
  dependencies: [{ dependsOn: "«Last one»" }, { dependsOn: Step }]
  bash: { script: x }
`);
const ALIAS =
  step(`  parameterSpace: { taskParameterDefinitions: [{ name: «F», type: INT, range: "1" }] }
  bash: &shared { script: "{{ Task.Param.«F» }}" }
- name: Other
  parameterSpace: { taskParameterDefinitions: [{ name: «F», type: INT, range: "2" }] }
  bash: *shared
`);
const IN_JSON = JSON.stringify({
  specificationVersion: "jobtemplate-2023-09",
  name: '"😀"\u00e9{{Param.«Shot»}}',
  parameterDefinitions: [{ name: "«Shot»", type: "STRING" }],
  steps: [{ name: "S", script: { actions: { onRun: { command: "{{Param.«Shot»}}" } } } }],
});

const bare = (marked) => marked.replace(/[«»]/g, "");

function spansIn(marked) {
  return [...marked.matchAll(/«(.*?)»/g)].map(({ 1: name, index }, count) => ({
    start: index - 2 * count,
    end: index - 2 * count + name.length,
  }));
}

describe.each([
  ["parameter", PARAMETER],
  ["parameter", PARAMETER.replaceAll("\n", "\r\n")],
  ["parameter", IN_JSON],
  ["task-parameter", TASK_PARAMETER],
  ["task-parameter", ALIAS],
  ["file", FILE],
  ["file", ENVIRONMENT_FILE],
  ["binding", BINDING],
  ["loop-variable", LOOP],
  ["step", STEP],
])("a %s (%#)", (kind, marked) => {
  const text = bare(marked);
  const document = new TemplateDocument(text);
  const spans = spansIn(marked);

  test("is found from each place where it is written", () => {
    expect(document.diagnostics().filter(({ severity }) => severity === "error")).toEqual([]);
    for (const span of spans) {
      expect(document.nameAt(span.end)).toEqual({ name: slice(text, span), kind, span });
      const references = document.references(span.start);
      expect(references.map((each) => each.span)).toEqual(spans);
      expect(references).toContainEqual({
        span: document.definition(span.start),
        isDefinition: true,
      });
    }
  });

  test("is renamed there and nowhere else", () => {
    for (const { start } of spans) {
      const { edits } = document.rename(start, "other_2");
      expect(applyEdits(text, edits)).toBe(marked.replace(/«.*?»/g, "other_2"));
    }
  });
});

test.each([
  ['  bash: { script: "{{ Pa¦ram.Out }}" }', "Out"],
  ['  bash: { script: "{{ Param.O¦ut + " }', "Out"],
  ['  bash: { script: "{{ len(Param.O¦ut, }}" }', "Out"],
  ['  let: ["a = Param.O¦ut"]\n  oops\n', "Out"],
  ['  bash: { script: "{{ Param.Out.st¦em }}" }', undefined],
  ['  bash: { script: "{{ Param.Ou¦ }}" }', undefined],
  ['  bash: { script: "{{ Job.Na¦me }}" }', undefined],
])("in %j the definition is %j", (rest, name) => {
  const { text, offset, document } = open(step(rest));
  const start = text.indexOf("Out, type");
  expect(document.definition(offset)).toEqual(name && { start, end: start + 3 });
});

test("a use under a misspelt key, or out of its scope, is renamed too", () => {
  const { text, offset, document } = open(
    step('  let: ["a = Param.O¦ut"]\n  bash: { script: x, argz: ["{{ Param.Out }}"] }'),
  );
  expect(applyEdits(text, document.rename(offset, "To").edits)).not.toContain("Out");
});

test.each([
  ["Last: one", '- name: "Last: one"', 'dependsOn: "Last: one"'],
  ['It\'s "x"', '- name: "It\'s \\"x\\""', 'dependsOn: "It\'s \\"x\\""'],
  ["010", '- name: "010"', 'dependsOn: "010"'],
  ["yes", '- name: "yes"', 'dependsOn: "yes"'],
  ["Étape 2", "- name: Étape 2", 'dependsOn: "Étape 2"'],
])("a step that is renamed to %j is quoted as it needs", (name, definition, use) => {
  const text = bare(STEP);
  const { edits } = new TemplateDocument(text).rename(text.indexOf("Last"), name);
  expect(applyEdits(text, edits)).toContain(definition);
  expect(applyEdits(text, edits)).toContain(use);
});

test.each([
  ['  bash: { script: "{{ Param.O¦ut }}" }', "Size", "duplicate-name"],
  ['  bash: { script: "{{ Param.O¦ut }}" }', "2nd", "invalid-name"],
  ['  bash: { script: "{{ Param.O¦ut }}" }', "", "invalid-name"],
  ['  bash: { script: "{{ Param.O¦ut }}" }', "x".repeat(513), "invalid-name"],
  ['  bash: { script: "{{ Param.O¦ut }} {{ 1 + }}" }', "To", "syntax"],
  ['  bash: { script: "{{ Param.O¦ut }}" }\n  oops', "To", "syntax"],
  ['  bash: { script: "{{ Param.O¦ut }}", args: [{{ Param.Out }}] }', "To", "syntax"],
  ['  bash: { script: "{{ Job.Na¦me }}" }', "To", "no-name"],
  ['  let: ["¦a = 1"]\n  bash: { let: ["b = 2"], script: x }', "b", "duplicate-name"],
  ['  let: ["¦a = 1"]\n  bash: { script: "a{{ [a for n in [1]] }}" }', "n", "duplicate-name"],
  ['  let: ["¦a = 1"]\n  bash: { script: "{{ a }}" }', "Big", "invalid-name"],
  ['  let: ["¦a = 1"]\n  bash: { script: "{{ a }}" }', "true", "invalid-name"],
  ['  bash: { script: "{{ [[a + ¦b for b in [1]] for a in [2]] }}" }', "a", "duplicate-name"],
  ["  bash: { script: x }\n- name: T¦wo\n  bash: { script: x }", "Step", "duplicate-name"],
  ["  bash: { script: x }\n- name: T¦wo\n  bash: { script: x }", "a\nb", "invalid-name"],
])("in %j, a rename to %j is refused as %s", (rest, name, code) => {
  const { offset, document } = open(step(rest));
  expect(document.rename(offset, name)).toMatchObject({ ok: false, error: { code } });
});

test("a rename may mend a duplicate, or give an undefined use its definition", () => {
  const twice = open(step("  bash: { script: x }\n- name: St¦ep\n  bash: { script: x }"));
  expect(twice.document.rename(twice.offset, "Two").edits).toHaveLength(1);
  const misspelt = open(step('  bash: { script: "{{ Param.Si¦ze }} {{ Param.Side }}" }'));
  const mended = applyEdits(misspelt.text, misspelt.document.rename(misspelt.offset, "Side").edits);
  expect(new TemplateDocument(mended).diagnostics()).toEqual([]);
});

test("the outline nests what each part holds", () => {
  const text = bare(FILE).replace("  script:\n    emb", '  let: ["a =  1"]\n$&');
  const draw = (items, depth) =>
    items.flatMap(({ kind, name, detail, nameSpan, children }) => {
      expect(slice(text, nameSpan)).toBe(name);
      return [`${" ".repeat(depth)}${kind} ${name} ${detail ?? "-"}`, ...draw(children, depth + 1)];
    });
  expect(draw(new TemplateDocument(text).outline(), 0)).toEqual([
    "parameter Out PATH",
    "parameter Size INT",
    "step Step -",
    " environment Env -",
    "  file Run -",
    "  action onEnter {{ Env.File.Run }}",
    " binding a 1",
    " file Run -",
    " action onRun {{ Task.File.Run }}",
  ]);
});

test("the outline has an entry for a part that has no name yet", () => {
  const { document } = open(step("  bash: {}\n- name:\n- "));
  expect(
    document
      .outline()
      .map(({ name }) => name)
      .slice(2),
  ).toEqual(["Step", "(no name)", "(no name)"]);
});
