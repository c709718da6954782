import { spawnSync } from "node:child_process";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { checkTemplate, createJob } from "../src/index.js";
import { template } from "./templates.js";

const PARAMETERS = [
  { name: "S", type: "STRING" },
  { name: "P", type: "PATH" },
  { name: "N", type: "INT", default: 1 },
];

function withFile(filename, data, hasExpr = true, step = {}) {
  const list = { name: "L", type: "LIST[STRING]", default: [] };
  return template({
    extensions: hasExpr ? ["EXPR"] : [],
    parameters: hasExpr ? [...PARAMETERS, list] : PARAMETERS,
    script: {
      let: hasExpr ? ["safe = repr_sh(Param.S)"] : undefined,
      embeddedFiles: [{ name: "F", type: "TEXT", filename, data }],
    },
    step,
  });
}

const warningsOf = (text) => checkTemplate(text).diagnostics;

function fixed(text) {
  const [{ span, text: replacement }] = warningsOf(text)[0].fix.edits;
  return text.slice(0, span.start) + replacement + text.slice(span.end);
}

const READERS = {
  sh: (data) => spawnSync("sh", ["-c", data], { encoding: "utf8" }).stdout,
  js: (data) => runInNewContext(data),
  json: (data) => JSON.parse(data).a,
  yaml: (data) => parse(data).a,
};

/** What the file's real reader makes of it, once the fix is applied. */
function readAfterFix(suffix, data, hasExpr, value) {
  const text = fixed(withFile(`f.${suffix}`, data, hasExpr));
  expect(warningsOf(text)).toEqual([]);
  const job = createJob(text, { parameters: { S: value, P: value } });
  return READERS[suffix](job.steps[0].tasks.at(0).files[0].data);
}

describe.skipIf(process.platform === "win32")("a fix lets the reader get the exact text", () => {
  const AWKWARD = `it's "a" $b: #c \\n`;

  test.each([
    ["sh", "printf %s {{ Param.S }}", ""],
    ["sh", "printf %s 'in {{ Param.P }}'", "in "],
    ["sh", 'printf %s "{{ repr_sh(Param.S) }}"', ""],
    ["sh", "printf %s 'in {{ Param.S.repr_sh() }}'", "in "],
    ["sh", "printf %s {{ repr_cmd(Param.S) }}", ""],
    ["sh", 'printf %s "$( (true); printf %s {{ repr_py(Param.S) }})"', ""],
    ["js", "// it's\n'in {{ Param.S }}'", "in "],
    ["js", "`{{ repr_json(Param.S) }}`", ""],
    ["json", '{"a": "{{ Param.P }}"}', ""],
    ["json", '{"a": "{{ Param.N }}{{ repr_json(Param.S) }}"}', "1"],
    ["yaml", "a: {{ Param.S }} # it's", ""],
    ["yaml", "b: it's\na: in {{ Param.S }}", "in "],
    ["yaml", "{ a: '{{ Param.P }}' }", ""],
    ["yaml", "a: {{ repr_sh(Param.S) }}", ""],
  ])("in %s: %j", (suffix, data, before) => {
    expect(readAfterFix(suffix, data, true, AWKWARD)).toBe(before + AWKWARD);
  });

  test.each([
    ["sh", "printf %s {{Param.P}}/x"],
    ["js", "'{{Param.P}}/x'"],
    ["yaml", "a: {{Param.P}}/x"],
    ["yaml", 'a: "{{Param.P}}/x"'],
  ])("without EXPR in %s: %j", (suffix, data) => {
    const path = "C:\\new shots #2";
    expect(readAfterFix(suffix, data, false, path)).toBe(`${path}/x`);
  });
});

test.each([
  ["f.py", 'open("{{ Param.P }}")', "Write {{ repr_py(Param.P) }}, without the quotes."],
  [
    "f.py",
    "open(r'''{{ Param.P }}/a''')",
    'Write {{ repr_py(string(Param.P) + "/a") }} for the whole',
  ],
  ["f.py", 'print(f"{x} {{ Param.S }}")', "Make a value of its own"],
  ["f.py", 'system("ls {{ repr_sh(Param.S) }}")', 'repr_py("ls " + string(repr_sh(Param.S)))'],
  ["f.sh", "post '{{ repr_json(Param.S) }}'", "repr_sh(repr_json(Param.S))"],
  ["f.sh", 'ssh host "ls {{ repr_sh(Param.S) }}"', "Build the whole command"],
  ["f.sh", 'ls "{{ safe }}"', "Write {{ safe }}, without the quotes."],
  ["f.sh", "{{ Param.P }}\n", "Write {{ repr_sh(Param.P) }}."],
  ["f.bat", "dir {{ repr_sh(Param.P) }}", "Write {{ repr_cmd(Param.P) }}."],
  ["f.ps1", "ls '{{ repr_pwsh(Param.P) }}'", "Write {{ repr_pwsh(Param.P) }}, without"],
  ["f.ps1", "ls 'it''s {{ Param.S }}'", "Make a value of its own"],
  [undefined, '{"a": "{{ Param.S }}"}', "repr_json"],
])("in %s, %j is told what to write", (filename, data, advice) => {
  expect(warningsOf(withFile(filename, data))).toMatchObject([
    { severity: "warning", message: expect.stringContaining(advice) },
  ]);
});

test.each([
  ["f.bat", "dir {{Param.P}}\\a", 'Write "{{Param.P}}\\a"'],
  ["f.ps1", "ls {{Param.P}}", "Write '{{Param.P}}'."],
  ["f.py", "open('{{Param.P}}')", 'Write r"{{Param.P}}".'],
  ["f.json", '{"a": {{Param.P}} }', 'Write "{{Param.P}}".'],
  ["f.yaml", "a: {{Param.S}}", "Write '{{Param.S}}'."],
])("without EXPR in %s, %j is told what to write", (filename, data, advice) => {
  expect(warningsOf(withFile(filename, data, false))).toMatchObject([
    { code: "unquoted-text", message: expect.stringContaining(advice) },
  ]);
});

test.each([
  ["f.sh", 'ls "$dir/"{{ safe }} "$(basename {{ safe }})"', true],
  ["f.sh", "echo $'it\\'s' {{ safe }}", true],
  ["f.sh", "post {{ repr_sh(repr_json(Param.S)) }} '{{ repr_json([Param.N]) }}'", true],
  ["f.sh", "bash -c {{ repr_sh('ls ' + safe) }}", true],
  ["f.sh", "ls {{ re_sub(Param.S, '[^a-z]', '_') }}", true],
  [
    "f.py",
    "# it's {{ Param.S }}\na = [{{ repr_py(Param.S) }}, {{ repr_json(Param.S) }}, {{ Param.L }}]",
    true,
  ],
  ["f.js", "/'/.test({{ repr_json(Param.S) }})", true],
  [
    "f.yaml",
    "a: {{ repr_json(Param.P) }}\nb: |\n  {{ Param.S }} x\nc: {{ Param.N }} # {{ Param.S }}",
    true,
  ],
  ["f.yaml", `a: '{{ Param.S.replace("'", "''") }}'`, true],
  [
    "f.sh",
    `cd '{{Param.P}}' "{{Param.P}}" {{Param.S}} {{Param.N}} {{Session.WorkingDirectory}}`,
    false,
  ],
  ["f.yaml", "a: '{{Param.P}}'\nb: \"{{Param.S}}\"\nc: {{Param.N}}", false],
  ["f.json", '{"a": "{{Param.P}}", "b": {{Param.S}} }', false],
  ["f.py", "open(r'{{Param.P}}', '{{Param.S}}')", false],
])("in %s, %j is rightly quoted", (filename, data, hasExpr) => {
  expect(warningsOf(withFile(filename, data, hasExpr))).toEqual([]);
});

test("a step for Linux has no backslashes to fear", () => {
  const attributes = [{ name: "attr.worker.os.family", anyOf: ["linux"] }];
  const text = withFile("f.py", "open('{{Param.P}}')", false, { hostRequirements: { attributes } });
  expect(warningsOf(text)).toEqual([]);
});
