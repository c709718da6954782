import { truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, vfx } from "./run-vfx.js";

const template = (script) => `specificationVersion: jobtemplate-2023-09
extensions: [EXPR, FEATURE_BUNDLE_1]
name: Job
parameterDefinitions:
- { name: Shot, type: STRING, default: sh010 }
- { name: Count, type: INT, default: 1 }
steps:
- name: Step
  bash:
    script: ${script}
`;

function check(files, ...flags) {
  return vfx(["job", "check", ...Object.keys(files), ...flags], { cwd: folderWith(files) });
}

test("each problem has its place, its line and carets, and each file a summary", () => {
  const files = {
    "a.yaml": template("echo 日本 {{ Param.Sot }} {{ Param.Shot }}"),
    "b.yaml": template("ls"),
  };
  const { status, stdout, stderr } = check(files);
  expect([status, stderr]).toEqual([1, ""]);
  expect(stdout.split("\n")).toEqual([
    "a.yaml:10:24: error: Param.Sot is not defined. Did you mean Param.Shot? [undefined-symbol]",
    "   10 |     script: echo 日本 {{ Param.Sot }} {{ Param.Shot }}",
    "      |                          ^^^^^^^^^",
    expect.stringMatching(/^a\.yaml:10:40: warning: .*repr_sh\(Param\.Shot\).* \[unquoted-text\]$/),
    "   10 |     script: echo 日本 {{ Param.Sot }} {{ Param.Shot }}",
    "      |                                          ^^^^^^^^^^",
    "a.yaml: 1 error, 1 warning",
    "b.yaml: no problems",
    "",
  ]);
});

test.each([
  [[], 0],
  [["--strict"], 1],
  [["--strict", "--ignore", "same-filename,unquoted-text"], 0],
  [["--ignore", "quoting"], 2],
])("a warning with %j gives status %i", (flags, status) => {
  expect(check({ "a.yaml": template("cd {{ Param.Shot }}") }, ...flags).status).toBe(status);
});

test("-p goes on to the second stage", () => {
  const files = { "a.yaml": template("echo {{ 1 // Param.Count }}") };
  expect(check(files, "-p", "Count=2").status).toBe(0);
  expect(check(files, "-p", "Count=0")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("division-by-zero"),
  });
});

test("--json has a line for each file, even one that cannot be read", () => {
  const { status, stdout } = check({ "a.yaml": template("x {{ y }}") }, "none.yaml", "--json");
  expect(status).toBe(1);
  expect(stdout.trim().split("\n").map(JSON.parse)).toMatchObject([
    {
      file: "a.yaml",
      ok: false,
      diagnostics: [{ code: "undefined-symbol", line: 10, column: 18 }],
    },
    { file: "none.yaml", ok: false, error: expect.stringContaining("no such file") },
  ]);
});

test("UTF-16 with CRLF is read from standard input, and Latin-1 is named", () => {
  const text = template("é {{ y }}");
  const input = Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
  expect(vfx(["job", "check", "-"], { input }).stdout).toContain("<stdin>:10:18: error");
  expect(check({ "a.yaml": Buffer.from(text, "latin1") }).stderr).toContain(
    "not valid UTF-8 at line 10",
  );
});

test("a file of 200 MB is refused unread", () => {
  const cwd = folderWith({ "a.yaml": "" });
  truncateSync(join(cwd, "a.yaml"), 200e6);
  expect(vfx(["job", "check", "a.yaml"], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("limit of 12 MB"),
  });
});

test("no control character of a template reaches the terminal, and a long line is cut", () => {
  const script = `"${"x".repeat(5000)}\u009b\u202e {{ fail('\\e[2J') }}"`;
  const { stdout } = check({ "a.yaml": template(script), "b.yaml": template("\x1b[2J") });
  expect(stdout).toContain("\\u001b[2J");
  expect(stdout).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
  expect(stdout.length).toBeLessThan(1000);
});

test("schema prints one kind's schema, by itself or as the reference's result", () => {
  const flags = ["job", "schema", "--version", "environment-2023-09"];
  const { stdout } = vfx(flags);
  expect(JSON.parse(stdout).properties.specificationVersion.enum).toEqual(["environment-2023-09"]);
  expect(JSON.parse(vfx([...flags, "--output", "json"]).stdout)).toEqual({
    status: "success",
    message: stdout.trimEnd(),
  });
});

test("with values it finds what every task would hit, after path mapping", () => {
  const text = template("echo {{ int(Param.Shot.parent.name) }}").replace("STRING", "PATH");
  const rules = JSON.stringify({
    version: "pathmapping-1.0",
    path_mapping_rules: [
      { source_path_format: "POSIX", source_path: "/a", destination_path: "/7" },
    ],
  });
  expect(check({ "a.yaml": text }, "-p", "Shot=/a/b").stdout).toMatch(/^a\.yaml:10:\d+: error/);
  expect(check({ "a.yaml": text }, "-p", "Shot=/a/b", "--path-mapping-rules", rules).status).toBe(
    0,
  );
});

test.each([
  ["expr, FEATURE_BUNDLE_1", 0],
  ["EXPR", 1],
  ["", 1],
  ["EXPRESSIONS", 2],
])("--extensions %j gives status %i", (names, status) => {
  expect(check({ "a.yaml": template("ls") }, "--extensions", names).status).toBe(status);
});
