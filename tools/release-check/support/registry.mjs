// @ts-check
// Registries on loopback for our scope. Neither passes a request on to another.
import { fork } from "node:child_process";
import { once as nextEvent } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { scope } from "../../bootstrap/packages.mjs";
import { installRuntime } from "../../testing/runtimes.mjs";
import { emptyFolder, listen } from "./harness.mjs";

/** The last that runs on Node 20. It is not a dependency, as only this check needs its 300 packages. */
const VERDACCIO_VERSION = "6.8.0";

/**
 * Runs `use` beside a registry that has nothing, and gives the names that it was asked for.
 * @param {(url: string) => Promise<unknown>} use
 */
export async function namesAskedFor(use) {
  /** @type {string[]} */
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(decodeURIComponent(request.url ?? "").slice(1));
    response.writeHead(404, { connection: "close" }).end();
  });
  try {
    await use(await listen(server));
    return asked;
  } finally {
    server.close();
  }
}

/**
 * Runs `use` beside a new Verdaccio, to which anyone may publish in our scope and in no other.
 * @param {(url: string) => Promise<unknown>} use
 */
export async function withRegistry(use) {
  const modules = installRuntime("verdaccio", VERDACCIO_VERSION);
  const folder = emptyFolder("registry");
  const config = {
    self_path: folder,
    storage: join(folder, "storage"),
    uplinks: {},
    packages: { [`${scope}/*`]: { access: "$all", publish: "$all" }, "**": { access: "nobody" } },
    web: { enable: false },
    log: { type: "stdout", level: "fatal" },
  };
  const args = [join(modules, "verdaccio"), JSON.stringify(config)];
  const server = fork(new URL("verdaccio.cjs", import.meta.url), args, { cwd: folder });
  const ended = nextEvent(server, "exit");
  try {
    const [port] = await Promise.race([nextEvent(server, "message"), ended]);
    if (server.exitCode !== null) throw new Error("Verdaccio did not start.");
    await use(`http://127.0.0.1:${port}/`);
  } finally {
    server.kill();
    await ended;
  }
}
