import { describe, expect, test } from "vitest";
import { checkTemplate } from "../src/index.js";
import { messages, problems, template } from "./templates.js";

const parameters = [
  { name: "S", type: "STRING" },
  { name: "P", type: "PATH" },
  { name: "L", type: "LIST[STRING]" },
  { name: "N", type: "INT" },
  { name: "R", type: "RANGE_EXPR" },
  { name: "Choice", type: "STRING", allowedValues: ["png", "exr"] },
];
const space = [
  { name: "Fixed", type: "STRING", range: ["a"] },
  { name: "Given", type: "STRING", range: "{{ Param.L }}" },
];
const inScript = (key, script) => ({
  parameters,
  space,
  step: {
    script: undefined,
    [key]: { let: ["raw = Param.P.stem", "safe = repr_sh(raw)"], script },
  },
});

describe("unquoted text", () => {
  test.each([
    ["bash", "cd {{ Param.P }}", "Write {{ repr_sh(Param.P) }}."],
    ["bash", "cd '{{ Param.P }}'", "Write {{ repr_sh(Param.P) }}, without the quotes."],
    ["bash", 'echo "in {{ raw }}"', 'write "{{ repr_sh(raw) }}".'],
    ["bash", 'a="$(cat {{ Param.S }})"', "Write {{ repr_sh(Param.S) }}."],
    ["bash", "# it's\necho {{ Task.Param.Given }}", "Write {{ repr_sh(Task.Param.Given) }}."],
    [
      "bash",
      "cat <<EOF\n'\nEOF\nls {{ Param.L.join(' ') }}",
      "Write {{ repr_sh(Param.L.join(' ')) }}.",
    ],
    ["bash", "ls {{ repr_sh(Param.P) + Param.S }}", "repr_sh("],
    ["cmd", 'dir "{{ Param.P }}"', "Write {{ repr_cmd(Param.P) }}, without the quotes."],
    [
      "cmd",
      "dir {{ Param.P }}\\{{ Param.N }}",
      'Write {{ repr_cmd(string(Param.P) + "\\\\" + string(Param.N)) }} for the whole word.',
    ],
    ["powershell", 'echo "in {{ Param.S }}"', "Write $({{ repr_pwsh(Param.S) }})."],
    [
      "powershell",
      "ls 'x {{ Param.S }}'",
      'Write {{ repr_pwsh("x " + string(Param.S)) }} for the whole string',
    ],
  ])("in %s: %j", (key, script, fix) => {
    expect(
      messages(inScript(key, script)).filter((message) => message.includes("free text")),
    ).toEqual([expect.stringContaining(fix)]);
  });

  test.each([
    "cd {{ repr_sh(Param.P) }} {{ Param.P.repr_sh() }} {{ safe }}",
    "echo {{ Param.N }} {{ Param.R }} {{ Param.Choice }} {{ Task.Param.Fixed }} {{ Step.Name }} {{ Job.Name }}",
    "echo {{ 'a' if Param.S == '' else 'b' }} {{ zfill(len(Param.S), 4) }}",
    "echo {{ [repr_sh(x) for x in Param.L].join(' ') }}",
    "cd {{ Session.WorkingDirectory }}",
    "set -e\n  {{ Param.S }}\n",
    "ls # {{ Param.S }}",
    "cat <<'EOF'\nname: {{ Param.S }}\nEOF",
  ])("is no concern in %j", (script) => {
    expect(problems(inScript("bash", script))).toEqual([]);
  });

  const data = "ls {{ Param.S }}";
  const file = (more) => ({ embeddedFiles: [{ name: "F", type: "TEXT", data, ...more }] });

  test.each([
    [{ script: file({ filename: "a.BAT" }) }, "repr_cmd"],
    [{ script: file({ data: `#!/usr/bin/env zsh\n${data}` }) }, "repr_sh"],
    [
      { script: file({}), action: { command: "/bin/bash", args: ["-e", "{{Task.File.F}}"] } },
      "repr_sh",
    ],
    [{ action: { command: "sh", args: ["-ec", data] } }, "repr_sh"],
    [{ action: { command: "pwsh.exe", args: ["-Command", data] } }, "repr_pwsh"],
    [
      { script: file({}), action: { command: "bash", args: ["run.sh", "{{Task.File.F}}", data] } },
      undefined,
    ],
    [{ script: file({ filename: "a.py" }) }, "repr_py"],
    [{ script: file({ filename: "a.txt" }) }, undefined],
    [
      { extensions: [], parameters: [parameters[0]], script: file({ filename: "a.sh" }) },
      undefined,
    ],
  ])("the reader of %j needs %s", (parts, repr) => {
    expect(messages({ parameters, ...parts })).toEqual(repr ? [expect.stringContaining(repr)] : []);
  });
});

test.each([
  [{ args: ["{{ Param.R[:2] }}"] }, "dialect-difference"],
  [{ args: ["{{ ['-n', Param.N] }}"] }, "reference-difference"],
  [{ args: ["{{ '}}' }}"] }, "reference-difference"],
  [{ step: { name: "{{ Param.S }}" } }, "braces-in-name"],
  [{ extensions: [], parameters: undefined, args: ["a\nb"] }, "line-break-in-argument"],
  [{ parameters: [{ name: "P", type: "PATH", default: "/abs" }] }, "unusable-default"],
  [
    {
      script: {
        embeddedFiles: ["A", "B"].map((name) => ({ name, type: "TEXT", filename: "f", data: "x" })),
      },
    },
    "same-filename",
  ],
  [inScript("bash", "cd {{ Param.P }}"), "unquoted-text"],
])("%j gets the warning %s, which can be switched off", (parts, code) => {
  const text = template({ parameters, ...parts });
  expect(checkTemplate(text)).toMatchObject({
    ok: true,
    diagnostics: [{ severity: "warning", code }],
  });
  expect(checkTemplate(text, { ignoreWarnings: [code] }).diagnostics).toEqual([]);
});

test("an error cannot be switched off", () => {
  expect(problems({ top: { x: 1 } }, { ignoreWarnings: ["unknown-key"] })).toEqual([
    "unknown-key x",
  ]);
});
