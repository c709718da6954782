// @ts-check
// Projects outside the checkout, which install our packages as a user would.

import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { NO_REGISTRY } from "../../bootstrap/lines-to-paste.mjs";
import { packages, readManifest, root, scope } from "../../bootstrap/packages.mjs";
import { pack } from "./builds.mjs";
import { emptyFolder, once, rootTool, run, writeFiles } from "./harness.mjs";
import { namesAskedFor } from "./registry.mjs";

/** @import { Manifest } from "../../bootstrap/packages.mjs" */

const GREETING = `specificationVersion: jobtemplate-2023-09
name: Greet
steps: [{ name: Greet, script: { actions: { onRun: { command: printf, args: ["hello %s", from-a-task] } } } }]
`;

/** @param {string} name */
export function emptyProject(name) {
  const folder = emptyFolder(name);
  writeFiles(folder, { "package.json": { name: "consumer", private: true } });
  return folder;
}

/**
 * Runs npm or pnpm, and fails if it looks for one of our packages in a registry, where the name
 * may be a stranger's. The scope is pointed at an empty registry on loopback to find that out.
 * @param {string} folder
 * @param {["npm" | "pnpm", ...string[]]} command
 * @param {Record<string, string>} [variables]
 */
export async function installLocally(folder, [manager, ...args], variables) {
  const asked = await namesAskedFor((url) => {
    const setting = `${scope}:registry=${url}`;
    const start =
      manager === "pnpm" ? [rootTool("pnpm"), `--config.${setting}`] : [manager, `--${setting}`];
    return run(folder, [...start, ...args], variables);
  });
  assert.deepEqual(asked, [], `${manager} asked a registry for ${asked.join(", ")}`);
}

/**
 * Has npm install the tarballs of these packages, as docs/install.md says to.
 * @param {string} folder
 * @param {{ manifest: Manifest }[]} wanted
 * @param {string[]} [flags]
 */
export async function installTarballs(folder, wanted, flags = []) {
  const tarballOf = await pack();
  const args = ["install", ...flags, ...wanted.map(({ manifest }) => tarballOf(manifest))];
  if (wanted.length === 1) await installLocally(folder, ["npm", ...args]);
  // npm looks a sibling up in the registry before it sees that it was given the tarball.
  else await run(folder, ["npm", ...args, `--${NO_REGISTRY}`, "--fetch-retries=0"]);
}

/**
 * A new project in which these packages are installed.
 * @param {{ manifest: Manifest }[]} wanted
 */
export async function projectWith(wanted) {
  const folder = emptyProject("npm");
  await installTarballs(folder, wanted);
  return folder;
}

export const projectWithEverything = once(() => projectWith(packages));

export const projectWithBundle = once(() => projectWith([{ manifest: readManifest(root) }]));

/** @param {string} folder */
export const installedVfx = (folder) => join(folder, "node_modules/.bin/vfx");

/** @param {string} folder */
export const installedServer = (folder) => join(folder, "node_modules/.bin/openjd-language-server");

/**
 * Uses each library through the command given, and each dependency that loads only on demand.
 * @param {string} folder
 * @param {string[]} command
 */
export async function tryVfx(folder, command, { runsJobs = true } = {}) {
  /** @type {(...args: string[]) => Promise<string>} */
  const vfx = (...args) => run(folder, [...command, ...args]);
  const template = join(root, "examples/render.yaml");
  const preview = await vfx("job", "preview", template, "-p", "Frames=7-8", "--json");
  const frames = preview
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).args.at(-1));
  assert.deepEqual(frames, ["7", "8"]);
  assert.match(
    await vfx("job", "check", join(root, "examples/rend*.yaml")),
    /render.yaml: no problems/,
  );
  assert.match(await vfx("job", "summary", template, "--output", "yaml"), /Render/);
  assert.match(await vfx("job", "schema"), /"specificationVersion"/);
  assert.equal(await vfx("expr", "eval", "'\\N{BULLET}'"), "•\n");
  assert.equal(await vfx("seq", "expand", "a.9-10##.exr"), "a.09.exr\na.10.exr\n");
  assert.equal(
    await vfx("ramses", "name", "--from", "TI_A_X_RIG_V001.ma", "--next"),
    "TI_A_X_RIG_V002.ma\n",
  );
  if (!runsJobs) return;
  writeFiles(folder, { "greet.yaml": GREETING });
  assert.match(await vfx("job", "run", "greet.yaml"), /hello from-a-task/);
  rmSync(join(folder, "greet.yaml"));
}
