// @ts-check
// Makes releases in copies of the checkout.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { packages, readManifest } from "../../bootstrap/packages.mjs";
import { commitAll } from "./builds.mjs";
import { rootTool, run, writeFiles } from "./harness.mjs";

/**
 * Releases one change and no other, and gives the new versions by the packages' ids.
 * @param {string} copy It must have a node_modules.
 * @param {import("../../bootstrap/packages.mjs").Package} changed
 * @param {"patch" | "minor" | "major"} bump
 */
export async function releaseAlone(copy, { manifest }, bump) {
  for (const name of readdirSync(join(copy, ".changeset"))) {
    if (name.endsWith(".md")) rmSync(join(copy, ".changeset", name));
  }
  writeFiles(copy, {
    ".changeset/change.md": `---\n"${manifest.name}": ${bump}\n---\n\nA change.\n`,
  });
  await commitAll(copy);
  await run(copy, [rootTool("changeset"), "version"]);
  await commitAll(copy);
  /** @type {Record<string, string>} */
  const moved = {};
  for (const one of packages) {
    const { version } = readManifest(join(copy, "packages", one.id));
    if (version !== one.manifest.version) moved[one.id] = version;
  }
  return moved;
}
