// @ts-check
// What every check needs: scratch folders, commands, and work that is done only once.
import { spawn } from "node:child_process";
import { once as nextEvent } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { root } from "../../bootstrap/packages.mjs";

/**
 * Runs one test of a check. A text that the body gives is shown after the title.
 * @typedef {(title: string, body: () => unknown) => Promise<void>} Test
 */

/** Thrown by a check that this machine cannot run. */
export class Skip extends Error {}

/**
 * @template Value
 * @param {() => Value} make
 */
export function once(make) {
  /** @type {Value | undefined} */
  let made;
  return () => {
    made ??= make();
    return made;
  };
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "vfx-release-check-")));

export function cleanUp({ keepFiles = false } = {}) {
  if (keepFiles) console.log(`The files are kept in ${scratch}`);
  else rmSync(scratch, { recursive: true, force: true });
}

/**
 * A new folder outside the checkout.
 * @param {string} name
 */
export const emptyFolder = (name) => mkdtempSync(join(scratch, `${name}-`));

/**
 * Writes files, given by relative path. A value that is not a string is written as JSON.
 * @param {string} folder
 * @param {Record<string, unknown>} files
 */
export function writeFiles(folder, files) {
  for (const [path, data] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), typeof data === "string" ? data : JSON.stringify(data));
  }
}

/**
 * The command of one of the root's development dependencies.
 * @param {string} name
 */
export const rootTool = (name) => join(root, "node_modules/.bin", name);

/**
 * The command of one of this package's.
 * @param {string} name
 */
export const ownTool = (name) =>
  fileURLToPath(new URL(`../node_modules/.bin/${name}`, import.meta.url));

/**
 * Starts a server on a free port of loopback, and gives its URL.
 * @param {import("node:http").Server} server
 */
export async function listen(server) {
  await nextEvent(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return `http://127.0.0.1:${port}/`;
}

// `npm run` describes this checkout in npm_* variables, and a git hook in GIT_* ones.
const OF_THIS_CHECKOUT = /^(npm_(?!config_)|npm_config_local_prefix|GIT_(DIR|INDEX|WORK)|INIT_CWD)/;
/** @type {NodeJS.ProcessEnv} */
const environment = {
  ...Object.fromEntries(Object.entries(process.env).filter(([key]) => !OF_THIS_CHECKOUT.test(key))),
  // An audit would send the names of our packages to the registry.
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_loglevel: "warn",
  npm_config_prefer_offline: "true",
  npm_config_update_notifier: "false",
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
  NO_COLOR: "1",
  TURBO_TELEMETRY_DISABLED: "1",
};
delete environment.FORCE_COLOR;

/**
 * Runs a command and gives its standard output. If it fails, the error holds all it printed.
 * @param {string} cwd
 * @param {string[]} commandLine
 * @param {Record<string, string>} [env]
 * @returns {Promise<string>}
 */
export function run(cwd, [command = "", ...args], env = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, {
      cwd,
      env: { ...environment, ...env },
      stdio: ["ignore", "pipe", "pipe"],
      timeout: 15 * 60_000,
    });
    const printed = { stdout: "", stderr: "" };
    for (const stream of /** @type {const} */ (["stdout", "stderr"])) {
      child[stream].setEncoding("utf8").on("data", (text) => {
        printed[stream] += text;
      });
    }
    child.on("error", reject).on("close", (status, signal) => {
      if (status === 0) return resolve(printed.stdout);
      const heading = `${[command, ...args].join(" ")} ended with ${status ?? signal} in ${cwd}`;
      reject(new Error(`${heading}\n${printed.stdout}${printed.stderr}`));
    });
  });
}
