import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { BIN, startServer, TEMPLATE } from "./client.js";

const URI = "file:///show/job.yaml";
const MISSPELT = TEMPLATE.replace("Param.Shot.upper", "Param.Shto.upper");
const IN_JSON = JSON.stringify({
  specificationVersion: "jobtemplate-2023-09",
  name: "🎬 {{ Param.Shto }}",
  parameterDefinitions: [{ name: "Shot", type: "STRING" }],
  steps: [{ name: "Render", script: { actions: { onRun: { command: "render" } } } }],
});

describe("diagnostics", () => {
  test.each([
    ["YAML", MISSPELT],
    ["YAML with CRLF", MISSPELT.replaceAll("\n", "\r\n")],
    ["JSON", IN_JSON],
  ])(
    "in %s, a misspelt parameter is marked in UTF-16 columns, and its fix applies",
    async (_, text) => {
      const file = (await startServer()).open(URI, text);
      const diagnostics = await file.diagnostics();
      expect(diagnostics).toMatchObject([{ code: "undefined-symbol", severity: 1 }]);
      const [{ range }] = diagnostics;
      expect(
        text.split("\n")[range.start.line].slice(range.start.character, range.end.character),
      ).toBe("Param.Shto");
      const [fix, ...others] = await file.ask("codeAction", { range, context: { diagnostics } });
      expect(others).toEqual([]);
      expect(file.withEdits(fix.edit.changes[URI])).toBe(text.replace("Shto", "Shot"));
      const context = { diagnostics, only: ["refactor"] };
      expect(await file.ask("codeAction", { range, context })).toEqual([]);
    },
  );

  test("they follow edits, and go when the file is closed or stops being a template", async () => {
    const server = await startServer();
    const file = server.open(URI, TEMPLATE);
    expect(await file.diagnostics()).toEqual([]);
    file.replace("command", "comand");
    expect(await file.diagnostics()).toMatchObject([{ code: "unknown-key" }]);
    file.replace("specificationVersion", "kind");
    expect(await file.diagnostics()).toEqual([]);
    file.replace("kind", "specificationVersion");
    expect(await file.diagnostics()).toHaveLength(1);
    await file.close();
    expect(await file.diagnostics()).toEqual([]);
  });

  test("a burst of edits ends with the diagnostics of the last", async () => {
    const file = (await startServer()).open(URI, TEMPLATE);
    for (let count = 0; count < 50; count++) file.replace("render", "render_");
    file.replace("RawParam", "RawParm");
    expect(await file.diagnostics()).toMatchObject([{ code: "undefined-symbol" }]);
  });
});

test("it is silent on a document that is no template", async () => {
  const server = await startServer();
  const other = server.open("file:///ci.yaml", "name: CI\nsteps:\n  - run: {{ Param.\n\tbroken: [");
  const position = other.after("Param.");
  for (const method of ["completion", "hover", "signatureHelp", "definition", "documentSymbol"]) {
    expect(await other.ask(method, { position }), method).toBeNull();
  }
  other.replace("CI", "Build");
  await other.close();
  // Anything for the first file would have come before this.
  await server.open(URI, TEMPLATE).diagnostics();
  expect(server.notices).toEqual([]);
});

test("it completes keys, values and expressions", async () => {
  const file = (await startServer()).open(URI, TEMPLATE);
  for (const [from, to, label, whole] of [
    ["Shot.upper", "Shot.up", "upper", TEMPLATE],
    ["type: INT", "type: I", "INT", TEMPLATE],
    ["command: render", "comm", "command", TEMPLATE.replace("command: render", "command: ")],
  ]) {
    file.replace(from, to);
    const items = await file.ask("completion", { position: file.after(to) });
    const { textEdit } = items.find((item) => item.label === label);
    expect(file.withEdits([textEdit])).toBe(whole);
    file.replace(to, from);
  }
});

test.each([
  [["markdown"], "```\nParam.Shot: string\n```\n\nThe shot's \\*code\\*."],
  [undefined, "Param.Shot: string\n\nThe shot's *code*."],
])("a hover has the type, and the description as text in %j", async (contentFormat, start) => {
  const file = (await startServer({ textDocument: { hover: { contentFormat } } })).open(
    URI,
    TEMPLATE,
  );
  const { contents, range } = await file.ask("hover", { position: file.after("🎬{{ Param.S") });
  expect(contents.value.slice(0, start.length)).toBe(start);
  expect(file.textAt(range)).toBe("Param.Shot");
});

test("it helps with a call's signature", async () => {
  const file = (await startServer()).open(URI, TEMPLATE.replace("upper()", "replace('a', "));
  const help = await file.ask("signatureHelp", { position: file.after("'a', ") });
  const { label, parameters } = help.signatures[help.activeSignature];
  expect([label.slice(0, 8), parameters.length, help.activeParameter]).toEqual(["replace(", 3, 2]);
});

test("it finds a name's definition and uses, and renames them all", async () => {
  const server = await startServer({ textDocument: { rename: { prepareSupport: true } } });
  expect(server.capabilities.renameProvider).toEqual({ prepareProvider: true });
  const file = server.open(URI, TEMPLATE);
  const position = file.after("🎬{{ Param.S");
  const { uri, range } = await file.ask("definition", { position });
  expect([uri, range.end]).toEqual([URI, file.after("name: Shot")]);
  for (const [includeDeclaration, count] of [
    [true, 4],
    [false, 3],
  ]) {
    const found = await file.ask("references", { position, context: { includeDeclaration } });
    expect(found.map(({ range }) => file.textAt(range))).toEqual(Array(count).fill("Shot"));
  }
  expect(await file.ask("documentHighlight", { position })).toHaveLength(4);
  expect(await file.ask("prepareRename", { position })).toMatchObject({ placeholder: "Shot" });
  const { changes } = await file.ask("rename", { position, newName: "Take" });
  expect(file.withEdits(changes[URI])).toBe(TEMPLATE.replaceAll("Shot", "Take"));
  await expect(file.ask("rename", { position, newName: "Quality" })).rejects.toThrow("in use");
});

test("the outline is a tree, or a list for an editor that shows none", async () => {
  const documentSymbol = { hierarchicalDocumentSymbolSupport: true };
  const tree = (await startServer({ textDocument: { documentSymbol } })).open(URI, TEMPLATE);
  expect(await tree.ask("documentSymbol")).toMatchObject([
    { name: "Shot", detail: "STRING" },
    { name: "Quality" },
    { name: "Render", children: [{ name: "onRun" }] },
  ]);
  const list = (await startServer()).open(URI, TEMPLATE);
  expect((await list.ask("documentSymbol"))[3]).toMatchObject({ containerName: "Render" });
});

test("settings come at the start or later, and a wrong one is named", async () => {
  const server = await startServer({
    initializationOptions: { ignoreWarnings: ["braces-in-name"] },
  });
  const change = (settings) =>
    server.connection.sendNotification("workspace/didChangeConfiguration", { settings });
  const text = TEMPLATE.replace("Render", "'{{ x }}'").replace("RawParam.Shot", "'a' 'b'");
  const file = server.open(URI, text);
  const codes = async () => (await file.diagnostics()).map(({ code }) => code);
  expect(await codes()).toEqual(["syntax"]);
  await change({ yaml: { validate: true } });
  await change({ openjd: { dialect: "2026-12", ignoreWarnings: ["bracez"] } });
  const after = await codes();
  expect(after).toContain("braces-in-name");
  expect(after).not.toContain("syntax");
  expect(server.notices).toMatchObject([{ message: expect.stringContaining('"bracez"') }]);
});

test("no document or position stops it", async () => {
  const server = await startServer();
  const head = "specificationVersion: jobtemplate-2023-09\nextensions: [EXPR]\n";
  const aliases = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`);
  const texts = [
    `${head}name: ${"[".repeat(100_000)}`,
    `${head}a0: &a0 x\n${aliases.join("")}`,
    `${head}steps: &a [*a]`,
    `${head}name: "\0\ud800"`,
    `${head}name: "{{ ${"(".repeat(50_000)}"`,
    `${head}name: "{{ 'a' * 10 ** 12 }}"`,
    `${head}name: "${"x".repeat(4_100_000)}"`,
    `${head}steps: [null, 1, [], { name: [], let: {}, script: 2, __proto__: { name: x } }]`,
  ];
  for (const [index, text] of texts.entries()) {
    const file = server.open(`untitled:${index}`, text);
    const codes = (await file.diagnostics()).map(({ code }) => code);
    expect(codes.length, `document ${index}`).toBeGreaterThan(0);
    expect(codes).not.toContain("internal-error");
    for (const position of [
      { line: 2, character: 12 },
      { line: 999, character: 999 },
    ]) {
      for (const method of [
        "completion",
        "hover",
        "signatureHelp",
        "definition",
        "documentSymbol",
      ]) {
        await file.ask(method, { position });
      }
    }
  }
  const file = server.open(URI, MISSPELT);
  await expect(file.ask("hover")).rejects.toThrow();
  expect(await file.diagnostics()).toHaveLength(1);
});

describe("the program", () => {
  test("ends with status 0 after a shutdown", async () => {
    const { connection, exited } = await startServer();
    await connection.sendRequest("shutdown");
    await connection.sendNotification("exit");
    expect(await exited).toEqual([0, null]);
  });

  test("ends when its editor goes", async () => {
    const { child, exited } = await startServer();
    child.stdin.end();
    expect(await exited).toEqual([1, null]);
  });

  test.each([
    [["--version"], 0, "stdout", /^\d+\.\d+\.\d+\n$/],
    [["--help"], 0, "stdout", /^Usage: /],
    [[], 2, "stderr", /--stdio is missing/],
    [["--stdio", "job.yaml"], 2, "stderr", /unknown argument job.yaml/],
  ])("with %j has status %i", (args, status, stream, printed) => {
    const result = spawnSync(process.execPath, [BIN, ...args], { encoding: "utf8" });
    expect(result.status).toBe(status);
    expect(result[stream]).toMatch(printed);
  });
});
