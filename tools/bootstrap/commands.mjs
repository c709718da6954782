// @ts-check
// Installing, building and running the workspace's tools, on a machine that has only Node.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { readManifest, root } from "./packages.mjs";

/** @type {NodeJS.ProcessEnv} */
const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1" };
// Under `npm install -g` these would send our own dependencies to the global folder.
delete env.npm_config_global;
delete env.npm_config_prefix;
const pathKey = Object.keys(env).find((key) => key.toUpperCase() === "PATH") ?? "PATH";
env[pathKey] = `${join(root, "node_modules", ".bin")}${delimiter}${env[pathKey]}`;

/**
 * Runs a command in the root, and exits if it fails. A quiet one shows its output only then.
 * @param {string} command
 * @returns {string} What a quiet command printed.
 */
export function run(command, { quiet = false } = {}) {
  const stdio = quiet ? "pipe" : "inherit";
  const result = spawnSync(command, { cwd: root, env, shell: true, stdio, maxBuffer: 1e8 });
  if (result.status === 0) return String(result.stdout ?? "");
  process.stderr.write(`${result.stdout ?? ""}${result.stderr ?? ""}`);
  process.exit(result.status ?? 1);
}

/**
 * Ends the script because of its arguments or its settings.
 * @param {string} message
 * @returns {never}
 */
export function refuse(message) {
  console.error(message);
  process.exit(2);
}

/** @param {string} file */
function read(file) {
  const path = join(root, file);
  return existsSync(path) ? readFileSync(path, "utf8") : "";
}

/** Installs with the pinned pnpm, unless what is installed is what the lockfile says. */
export function install() {
  if (read("node_modules/.pnpm/lock.yaml") === read("pnpm-lock.yaml")) return;
  console.error("Installing and building, which takes a few minutes the first time...");
  const flags = "--frozen-lockfile --config.confirmModulesPurge=false";
  run(`npx --yes ${readManifest(root).packageManager} install ${flags}`, { quiet: true });
}

/** @type {(chosen: { id: string }[]) => string} */
export const filtersFor = (chosen) => chosen.map(({ id }) => `--filter=./packages/${id}`).join(" ");

/** @param {import("./packages.mjs").Package[]} chosen */
export function buildForPacking(chosen) {
  install();
  // Turbo restores a cached build over what is there, which would leave old chunks to be packed.
  for (const { folder } of chosen) rmSync(join(folder, "dist"), { recursive: true, force: true });
  run(`turbo run build ${filtersFor(chosen)}`, { quiet: true });
}
