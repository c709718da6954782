// @ts-check
// Other runtimes to test on, each installed from npm once, into a folder that later runs reuse.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const runtimesFolder = process.env.RUNTIMES ?? join(tmpdir(), "vfx-runtimes");

/**
 * Gives the node_modules folder that holds the package.
 * @param {string} name
 * @param {string} version
 * @param {string[]} [flags] More flags for `npm install`.
 */
export function installRuntime(name, version, flags = []) {
  const folder = join(runtimesFolder, `${name}-${version}`);
  const finished = join(folder, "installed");
  if (!existsSync(finished)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), '{ "private": true }');
    const args = ["install", "--prefix", folder, "--no-audit", ...flags, `${name}@${version}`];
    execFileSync("npm", args, { cwd: folder, stdio: "pipe" });
    writeFileSync(finished, "");
  }
  return join(folder, "node_modules");
}
