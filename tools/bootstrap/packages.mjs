// @ts-check
// The published packages, as their manifests describe them.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * @typedef {string | { [condition: string]: Target }} Target A value in `exports` or `imports`.
 *
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {string[]} files
 * @property {Record<string, string>} [bin]
 * @property {Record<string, Target>} [exports]
 * @property {Record<string, Target>} [imports]
 * @property {boolean | string[]} [sideEffects]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [devDependencies]
 * @property {string} [packageManager]
 *
 * @typedef {object} Package
 * @property {string} id The name of its folder, which is also its own name without the scope.
 * @property {string} folder
 * @property {Manifest} manifest
 */

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** @type {(folder: string) => Manifest} */
export const readManifest = (folder) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** @type {Package[]} */
export const packages = readdirSync(join(root, "packages"))
  .filter((id) => existsSync(join(root, "packages", id, "package.json")))
  .map((id) => {
    const folder = join(root, "packages", id);
    return { id, folder, manifest: readManifest(folder) };
  });

/** @param {string} id */
export function packageOf(id) {
  const found = packages.find((one) => one.id === id);
  if (!found) throw new Error(`There is no package ${id}.`);
  return found;
}

export const scope = packageOf("vfx-cli").manifest.name.replace(/\/.*/, "");

/** @type {(dependent: Package, other: Package) => boolean} */
export const dependsOn = (dependent, { manifest }) =>
  manifest.name in (dependent.manifest.dependencies ?? {});

/**
 * These packages, then all of ours that they need, directly or not.
 * @param {Package[]} wanted
 */
export function withSiblings(...wanted) {
  const found = new Set(wanted);
  for (const dependent of found) {
    for (const other of packages) if (dependsOn(dependent, other)) found.add(other);
  }
  return [...found];
}

/**
 * The name and range of each dependency that is not ours.
 * @param {Package} dependent
 */
export const thirdParty = ({ manifest }) =>
  Object.entries(manifest.dependencies ?? {}).filter(([, range]) => !/^workspace:/.test(range));

/** @param {{ name: string, version: string }} manifest */
export const tarballName = ({ name, version }) =>
  `${name.replace("@", "").replace("/", "-")}-${version}.tgz`;
