// @ts-check
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once as nextEvent } from "node:events";

/**
 * Starts the installed language server as an editor would, and waits for its first answer.
 * @param {string[]} command
 */
export async function tryLanguageServer([program = "", ...args]) {
  const server = spawn(program, [...args, "--stdio"], { timeout: 120_000 });
  const ended = nextEvent(server, "close");
  const params = { processId: null, rootUri: null, capabilities: {} };
  const request = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "initialize", params });
  server.stdin.write(`Content-Length: ${request.length}\r\n\r\n${request}`);
  let printed = "";
  for (const stream of [server.stdout, server.stderr]) {
    stream.on("data", (chunk) => {
      printed += chunk;
      if (printed.includes("hoverProvider")) server.stdin.end();
    });
  }
  await ended;
  assert.match(printed, /hoverProvider/);
}
