import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";

const files = unzipSync(readFileSync(new URL("../dist/openjd.vsix", import.meta.url)));
const manifest = JSON.parse(strFromU8(files["extension/package.json"]));

test("it holds every file that its manifests name, and the licences of what is bundled", () => {
  const { grammars, snippets } = manifest.contributes;
  const named = [manifest.main, ...[...grammars, ...snippets].map(({ path }) => path)];
  const assets = strFromU8(files["extension.vsixmanifest"]).match(/(?<=Path=")[^"]+/g);
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining([...named.map((path) => posix.join("extension", path)), ...assets]),
  );
  expect(strFromU8(files["extension/ThirdPartyNotices.txt"])).toMatch(/^yaml$/m);
});

/** The codes of the diagnostics that the packed server gives, with no other file beside it. */
async function codesFor(text) {
  const folder = mkdtempSync(join(tmpdir(), "vsix-"));
  writeFileSync(join(folder, "server.cjs"), files["extension/server.cjs"]);
  const child = spawn(process.execPath, [join(folder, "server.cjs"), "--stdio"]);
  const exited = once(child, "exit");
  onTestFinished(async () => {
    child.kill();
    await exited;
    rmSync(folder, { recursive: true });
  });
  const textDocument = { uri: "untitled:1", languageId: "yaml", version: 1, text };
  for (const message of [
    { id: 1, method: "initialize", params: { capabilities: {} } },
    { method: "textDocument/didOpen", params: { textDocument } },
  ]) {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }
  let output = "";
  for await (const chunk of child.stdout) {
    output += chunk;
    const notice = /\{"jsonrpc":"2.0","method":"textDocument\/publishDiagnostics".*\]\}\}$/.exec(
      output,
    );
    if (notice) return JSON.parse(notice[0]).params.diagnostics.map(({ code }) => code);
  }
  throw new Error(`The server ended without diagnostics. ${child.stderr.read() ?? ""}`);
}

const snippet = JSON.parse(strFromU8(files["extension/snippets.json"]))["Job template"];
const TEMPLATE = snippet.body.join("\n").replace(/\$\{\d:(\w+)\}/g, "$1");

test("the snippet is a sound template", async () => {
  expect(await codesFor(TEMPLATE)).toEqual([]);
});

test("the server runs by itself, with its table of Unicode names", async () => {
  const text = TEMPLATE.replace("echo", "a{{ '\\N{DIGIT SEVEN}' }}{{ Param.Frame }}");
  expect((await codesFor(text)).filter((code) => !code.endsWith("-difference"))).toEqual([
    "undefined-symbol",
  ]);
});
