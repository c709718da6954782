// @ts-check
// Wine shows a symbolic link as a plain folder, so Node cannot follow pnpm's layout there: it would
// miss some packages and load others twice. This lays the checkout's build out as npm would.
import { existsSync, mkdirSync, readdirSync, realpathSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { packages, readManifest } from "../bootstrap/packages.mjs";

/**
 * Fills a node_modules folder with links to our packages and to all that they need.
 * @param {string} modules
 */
export function linkPackages(modules) {
  /** @type {Map<string, string>} */
  const atTop = new Map();

  /** @type {(source: string, target: string) => void} */
  function link(source, target) {
    mkdirSync(target, { recursive: true });
    for (const entry of readdirSync(source)) {
      if (entry !== "node_modules") symlinkSync(join(source, entry), join(target, entry));
    }
    for (const name of Object.keys(readManifest(source).dependencies ?? {})) {
      const dependency = findPackage(name, source);
      if (atTop.get(name) === dependency) continue;
      const isSecondVersion = atTop.has(name);
      if (!isSecondVersion) atTop.set(name, dependency);
      link(dependency, join(isSecondVersion ? join(target, "node_modules") : modules, name));
    }
  }

  for (const { manifest, folder } of packages) atTop.set(manifest.name, realpathSync(folder));
  for (const { manifest, folder } of packages) link(folder, join(modules, manifest.name));
}

/** @type {(name: string, dependent: string) => string} */
function findPackage(name, dependent) {
  const folders = createRequire(join(dependent, "package.json")).resolve.paths(name) ?? [];
  const found = folders.map((folder) => join(folder, name)).find(existsSync);
  if (!found) throw new Error(`${name}, which ${dependent} needs, is not installed.`);
  return realpathSync(found);
}
