// @ts-check
// npm can install only the root of a git repository, so the root package holds all the others.
// They are copied as built, not compiled again: users of either route run the same code.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packages, readManifest, root, scope } from "./packages.mjs";

/** Fills the root's dist/ from the built packages. */
export function bundleRoot() {
  const dist = join(root, "dist");
  rmSync(dist, { recursive: true, force: true });
  for (const { id, folder, manifest } of packages) {
    for (const pattern of manifest.files.filter((entry) => !entry.endsWith(".md"))) {
      for (const path of expand(folder, pattern)) {
        cpSync(join(folder, path), join(dist, id, path), { recursive: true });
      }
    }
  }
  // A package can import itself by name, so siblings find each other through the root's `exports`.
  const { name } = readManifest(root);
  for (const path of readdirSync(dist, { recursive: true, encoding: "utf8" })) {
    if (!/\.[cm]?[jt]s$/.test(path)) continue;
    const file = join(dist, path);
    writeFileSync(file, readFileSync(file, "utf8").replaceAll(`${scope}/`, `${name}/`));
  }
}

/**
 * The paths that an entry of `files` names: itself, or all that start like it if it ends in `*`.
 * @param {string} folder
 * @param {string} pattern
 */
function expand(folder, pattern) {
  if (!pattern.endsWith("*")) return [pattern];
  const parent = pattern.slice(0, pattern.lastIndexOf("/") + 1);
  return readdirSync(join(folder, parent))
    .map((name) => parent + name)
    .filter((path) => path.startsWith(pattern.slice(0, -1)));
}
