// @ts-check
// A stranger's pnpm monorepo, whose members pin our libraries.
import assert from "node:assert/strict";
import { readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { scope } from "../../bootstrap/packages.mjs";
import { emptyProject } from "./consumer.mjs";
import { rootTool, run, writeFiles } from "./harness.mjs";

/** @param {object} [settings] More keys for pnpm-workspace.yaml. */
export function emptyWorkspace(settings) {
  const folder = emptyProject("workspace");
  writeFiles(folder, { "pnpm-workspace.yaml": { packages: ["apps/*"], ...settings } });
  return folder;
}

/**
 * Writes the manifest of a member, and gives its folder.
 * @param {string} workspace
 * @param {string} name
 * @param {Record<string, string>} dependencies
 */
export function writeMember(workspace, name, dependencies) {
  const folder = join(workspace, "apps", name);
  writeFiles(folder, { "package.json": { name, dependencies } });
  return folder;
}

/**
 * @param {string} workspace
 * @param {string[]} flags
 */
export const pnpmInstall = (workspace, ...flags) =>
  run(workspace, [rootTool("pnpm"), "install", "--no-frozen-lockfile", ...flags]);

/**
 * The manifest of one of our packages, as Node finds it from a folder or a file.
 * @param {string} from
 * @param {string} id
 */
export const manifestSeenFrom = (from, id) =>
  realpathSync(createRequire(join(from, "index.js")).resolve(`${scope}/${id}/package.json`));

/** @type {(from: string, id: string) => string} */
export const versionSeenFrom = (from, id) =>
  JSON.parse(readFileSync(manifestSeenFrom(from, id), "utf8")).version;

/**
 * Asserts that a member and its openjd-template share one openjd-expr, of this version.
 * @param {string} member
 * @param {string} version
 */
export function assertOneExpr(member, version) {
  const template = join(manifestSeenFrom(member, "openjd-template"), "..");
  assert.equal(versionSeenFrom(member, "openjd-expr"), version);
  assert.equal(manifestSeenFrom(template, "openjd-expr"), manifestSeenFrom(member, "openjd-expr"));
}
