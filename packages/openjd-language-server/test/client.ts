// An editor's side of the protocol, which talks to the built program through its pipes.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { onTestFinished, vi } from "vitest";
import { createMessageConnection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";

export const BIN = fileURLToPath(new URL("../bin/openjd-language-server.js", import.meta.url));

export const TEMPLATE = `specificationVersion: jobtemplate-2023-09
extensions: [EXPR]
name: "🎬 {{ Param.Shot }}"
parameterDefinitions:
  - { name: Shot, type: STRING, description: "The shot's *code*." }
  - { name: Quality, type: INT, allowedValues: [1, 2], default: 1 }
steps:
  - name: Render
    script:
      actions:
        onRun:
          command: render
          args: ["🎬{{ Param.Shot.upper() }}", "{{ RawParam.Shot }}"]
`;

export const VALUES = "parameterValues:\n  - { name: Shot, value: sh010 }\n";

/** A folder with these files, for the length of a test. Its name needs escapes in a URI. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "openjd é #"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return { folder, uriOf: (name) => pathToFileURL(join(folder, name)).href };
}

export async function startServer({ textDocument = {}, initializationOptions } = {}) {
  const child = spawn(process.execPath, [BIN, "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  const exited = once(child, "exit");
  const connection = createMessageConnection(child.stdout, child.stdin);
  onTestFinished(async () => {
    connection.dispose();
    child.kill();
    await exited;
  });
  const notices = [];
  connection.onNotification((method, params) => notices.push({ method, ...params }));
  connection.listen();
  const { capabilities } = await connection.sendRequest("initialize", {
    processId: null,
    rootUri: null,
    capabilities: { textDocument },
    initializationOptions,
  });
  await connection.sendNotification("initialized", {});

  function open(uri, text) {
    const lines = TextDocument.create(uri, "yaml", 1, text);
    const notify = (method, params) =>
      connection.sendNotification(`textDocument/${method}`, params);
    void notify("didOpen", { textDocument: { uri, languageId: "yaml", version: 1, text } });
    const file = {
      uri,
      get text() {
        return lines.getText();
      },
      /** The position right after the first `word`. */
      after: (word) => lines.positionAt(file.text.indexOf(word) + word.length),
      textAt: (range) => lines.getText(range),
      withEdits: (edits) => TextDocument.applyEdits(lines, edits),
      replace(word, text) {
        const start = lines.positionAt(file.text.indexOf(word));
        const contentChanges = [{ range: { start, end: file.after(word) }, text }];
        TextDocument.update(lines, contentChanges, lines.version + 1);
        void notify("didChange", { textDocument: { uri, version: lines.version }, contentChanges });
      },
      close: () => notify("didClose", { textDocument: { uri } }),
      ask: (method, params) =>
        connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...params }),
      /** Waits for the next diagnostics that are not of an older text. */
      diagnostics: () =>
        vi.waitFor(
          () => {
            const { version } = lines;
            const index = notices.findIndex(
              (it) => it.uri === uri && (it.version ?? version) === version,
            );
            if (index < 0) throw new Error(`No diagnostics came for ${uri}.`);
            return notices.splice(index, 1)[0].diagnostics;
          },
          { timeout: 120_000, interval: 5 },
        ),
    };
    return file;
  }
  return { child, exited, connection, capabilities, notices, open };
}
