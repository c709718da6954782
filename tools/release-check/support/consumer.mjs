// Projects outside the checkout, which install our packages as a user would.
import assert from "node:assert/strict";
import { once as nextEvent } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { packages, root, scope } from "../../bootstrap/packages.mjs";
import { pack } from "./builds.mjs";
import { emptyFolder, once, rootTool, run, writeFiles } from "./harness.mjs";

export function emptyProject(name) {
  const folder = emptyFolder(name);
  writeFiles(folder, { "package.json": { name: "consumer", private: true } });
  return folder;
}

/**
 * Runs npm or pnpm, and fails if it looks for one of our packages in a registry, where the name
 * may be a stranger's. The scope is pointed at an empty registry on loopback to find that out.
 */
export async function installLocally(folder, [manager, ...args], variables) {
  const asked = [];
  const registry = createServer((request, response) => {
    asked.push(decodeURIComponent(request.url));
    response.writeHead(404, { connection: "close" }).end();
  });
  await nextEvent(registry.listen(0, "127.0.0.1"), "listening");
  const setting = `${scope}:registry=http://127.0.0.1:${registry.address().port}/`;
  const command =
    manager === "pnpm"
      ? [rootTool("pnpm"), `--config.${setting}`, ...args]
      : [manager, `--${setting}`, ...args];
  try {
    const output = await run(folder, command, variables);
    assert.deepEqual(asked, [], `${manager} asked a registry for ${asked.join(", ")}`);
    return output;
  } finally {
    registry.close();
  }
}

// npm looks a sibling up in the registry before it sees that it was given the tarball.
const NO_REGISTRY_FOR_SCOPE = [`--${scope}:registry=file:none`, "--fetch-retries=0"];

/** Has npm install the tarballs of these packages, as docs/install.md says to. */
export async function installTarballs(folder, wanted, flags = []) {
  const tarballs = wanted.map(({ manifest }) => manifest).map(await pack());
  const command = ["npm", "install", ...flags, ...tarballs];
  if (wanted.length === 1) await installLocally(folder, command);
  else await run(folder, [...command, ...NO_REGISTRY_FOR_SCOPE]);
}

/** A new project in which these packages are installed. */
export async function projectWith(wanted) {
  const folder = emptyProject("npm");
  await installTarballs(folder, wanted);
  return folder;
}

export const projectWithEverything = once(() => projectWith(packages));

export const installedVfx = (folder) => join(folder, "node_modules/.bin/vfx");

/** Previews a job, and evaluates what needs the table of names, with the command given. */
export async function tryVfx(folder, vfx, variables) {
  const template = join(root, "examples/render.yaml");
  const preview = ["job", "preview", template, "-p", "Frames=7-8", "--json"];
  const lines = (await run(folder, [...vfx, ...preview], variables)).trim().split("\n");
  const tasks = lines.map((line) => JSON.parse(line)).map((task) => task.args.slice(-2).join(" "));
  assert.deepEqual(tasks, ["--render-frame 7", "--render-frame 8"]);
  assert.equal(await run(folder, [...vfx, "expr", "eval", "'\\N{BULLET}'"], variables), "•\n");
}
