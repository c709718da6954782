import { describe, expect, test } from "vitest";
import {
  checkTemplate,
  createJob,
  parseParameterValues,
  parsePathMappingRules,
} from "../src/index.js";
import { samples } from "./changes.js";
import { errorOf, messages, problems } from "./templates.js";

const HEAD = `specificationVersion: jobtemplate-2023-09
extensions: [EXPR, FEATURE_BUNDLE_1]
name: Job
steps:
- name: Step
  python:
    script: `;

describe("an error is found at its line and column", () => {
  test.each([
    ["plain", "a {{ nope }}", 7, 18],
    ["plain, folded", "a\n      b\n\n      {{ nope }}", 10, 10],
    ["single-quoted", "'it''s {{ ''a'' + nope }}'", 7, 31],
    ["double-quoted", String.raw`"\t\x41\u00e9\U0001F600\\\" {{ nope }}"`, 7, 44],
    ["an escaped line break", '"a\\\n      \\ b {{ nope }}"', 8, 14],
    ["a literal block", "|\n      a\n        b {{ nope }}\n", 9, 14],
    ["a block with indicators", "|2+ # {{ nope }}\n        a\n      {{ nope }}\n\n", 9, 10],
    ["a folded block", ">-\n      a\n      b\n\n        c\n      {{ 1 +\n      nope }}", 13, 7],
    ["after an emoji", "😀 {{ nope }}", 7, 18],
    ["after an anchor and a tag", "&a !!str x {{ nope }}", 7, 27],
  ])("%s", (_, scalar, line, column) => {
    for (const ending of ["\n", "\r\n", "\r"]) {
      const text = (HEAD + scalar).replaceAll("\n", ending);
      expect(problems(text)).toEqual(["undefined-symbol nope"]);
      expect(checkTemplate(text).diagnostics[0]).toMatchObject({ line, column });
    }
  });

  test("a span covers the escapes that spell a name", () => {
    expect(problems(`${HEAD}"{{ \\x6eop\\u0065 }}"`)).toEqual(["undefined-symbol \\x6eop\\u0065"]);
  });

  test("a byte-order mark takes no column", () => {
    const [diagnostic] = checkTemplate(`\ufeffbad: 1\n${HEAD}x`, {
      fileName: "a.yaml",
    }).diagnostics;
    expect(diagnostic).toMatchObject({
      fileName: "a.yaml",
      line: 1,
      column: 1,
      span: { start: 1, end: 4 },
    });
  });
});

test.each([
  ["a tab for indentation", "steps:\n\t- name: x", "yaml-syntax", "indented with tabs"],
  ["a no-break space", "name:\u00a0x\nsteps: []", "yaml-syntax", "no-break"],
  ["a comment in JSON", '// note\n{\n"name": "x"\n}', "yaml-syntax", "starts with #"],
  ["a Markdown fence", "```yaml\nname: x\n```", "yaml-syntax", "Markdown"],
  ["a duplicate key", `${HEAD}x\nname: Again`, "duplicate-key", "first on line 3"],
  ["unquoted braces", `${HEAD}{{ Job.Name }}`, "wrong-type", "Put the whole value in quotes"],
  [
    "unquoted braces and more",
    `${HEAD}{{ Job.Name }}/x`,
    "yaml-syntax",
    "Put the whole value in quotes",
  ],
  ["a colon in plain text", `${HEAD}echo a: b`, "yaml-syntax", 'holds ": "'],
  ["a Windows path in double quotes", `${HEAD}"C:\\show"`, "yaml-syntax", "use single quotes"],
  ["a number for text", `${HEAD}010`, "wrong-type", 'in quotes: "010"'],
  ["a glob", `${HEAD}*.exr`, "yaml-syntax", "starts with *"],
  ["an alias in its own anchor", "a: &a [*a]", "yaml-syntax", "its own anchor"],
  ["an unknown tag", `${HEAD}!include x`, "yaml-syntax", "starts with !"],
  ["a raw control character", `${HEAD}a\x1bb`, "yaml-syntax", "\\u001b"],
  ["two documents", `${HEAD}x\n---\na: 1`, "yaml-syntax", "second YAML document"],
  ["curly quotes", `${HEAD}a {{ “b” }}`, "syntax", "urly"],
  ["a decimal comma", `${HEAD}x\n    timeout: 1,5`, "invalid-value", "no comma"],
  ["nothing", "", "not-a-template", "specificationVersion"],
  ["another kind of file", "name: x", "not-a-template", "specificationVersion"],
])("%s is one error that names the cause", (_, text, code, words) => {
  const { diagnostics } = checkTemplate(text);
  expect(diagnostics).toMatchObject([{ code, message: expect.stringContaining(words) }]);
});

test.each([
  ["a byte-order mark", (text) => `\ufeff${text}`],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["CR", (text) => text.replaceAll("\n", "\r")],
  ["blank lines around", (text) => `\n\n${text}\n\n`],
  ["document markers", (text) => `%YAML 1.1\n---\n${text}...\n`],
])("a template with %s gives the same job", (_, save) => {
  for (const text of [samples["wedge.yaml"], samples["tiles.yaml"], samples["chunks.yaml"]]) {
    expect([...createJob(save(text)).actions()]).toEqual([...createJob(text).actions()]);
  }
});

test.each([
  ["|\n      a\n      b", "a\nb"],
  ["|\n      a\n", "a\n"],
  ["|+\n      a", "a"],
  [">\n      a\n      b", "a b"],
  ["|\n      a\n# done", "a\n"],
  ["yes", "yes"],
])("the script %j is %j", (scalar, data) => {
  expect(createJob(HEAD + scalar).steps[0].tasks.at(0).files[0].data).toBe(data);
});

test("aliases and merge keys are followed, and an error under an alias is reported once", () => {
  const text = (script) => `${HEAD.split("steps")[0]}steps:
- &first { name: A, python: { script: "${script}" } }
- { name: B, <<: *first }`;
  const { steps } = createJob(text("{{ Step.Name }}"));
  expect(steps.map(({ tasks }) => tasks.at(0).files[0].data)).toEqual(["A", "B"]);
  expect(problems(text("{{ 1 + }}"))).toHaveLength(1);
});

test("JSON may be indented with tabs", () => {
  const step = { name: "S", script: { actions: { onRun: { command: "😀" } } } };
  const document = { specificationVersion: "jobtemplate-2023-09", name: "J", steps: [step] };
  expect(messages(JSON.stringify(document, null, "\t").replace("😀", "\\ud83d\\ude00"))).toEqual(
    [],
  );
});

describe("parameter files", () => {
  test("keep 64-bit integers, spellings and any name", () => {
    const values = parseParameterValues(
      "A: 9223372036854775807\nB: [1.10]\nC: no\n__proto__: true",
    );
    expect(Object.entries(values)).toEqual([
      ["A", { value: 9223372036854775807n, text: "9223372036854775807" }],
      ["B", [{ value: 1.1, text: "1.10" }]],
      ["C", "no"],
      ["__proto__", true],
    ]);
  });

  test.each(["[1]", "A:", "A: {b: 1}", "A: [[[1]]]", "A: 1\nA: 2", "{"])("refuse %j", (text) => {
    const { diagnostics } = errorOf(() => parseParameterValues(text, "values.yaml"));
    expect(diagnostics).toMatchObject([{ fileName: "values.yaml" }]);
  });
});

describe("rule files", () => {
  const rules = (rule) => JSON.stringify({ version: "pathmapping-1.0", path_mapping_rules: rule });
  const rule = { source_path_format: "windows", source_path: "Z:\\", destination_path: "/mnt" };

  test("may be empty, and their format may be in any case", () => {
    expect([parsePathMappingRules("{}"), parsePathMappingRules(rules([]))]).toEqual([[], []]);
    expect(parsePathMappingRules(rules([rule]))).toMatchObject([{ sourcePathFormat: "WINDOWS" }]);
  });

  test.each([
    [rules([{ ...rule, source_path: "show" }]), "must be an absolute"],
    [rules([{ ...rule, source_path_format: "MAC" }]), "POSIX, WINDOWS or URI"],
    [rules([{ ...rule, destination_path: undefined }]), "needs `destination_path`"],
    [rules([]).replace("1.0", "2.0"), "must be pathmapping-1.0"],
  ])("refuse %s", (text, words) => {
    expect(errorOf(() => parsePathMappingRules(text)).message).toContain(words);
  });
});
