// @ts-check
// The root package holds a copy of each other package in dist/ID, so most of its manifest follows
// from theirs.
import { writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { packages, readManifest, root, thirdParty } from "./packages.mjs";

/** @import { Manifest, Package, Target } from "./packages.mjs" */

/** @type {(id: string, path: string) => string} */
const inBundle = (id, path) => `./${posix.join("dist", id, path)}`;

/** @type {(id: string, target: Target) => Target} */
function targetInBundle(id, target) {
  if (typeof target === "string") return inBundle(id, target);
  // TypeScript finds the declarations beside the JavaScript, so they need not be listed.
  const conditions = Object.entries(target).filter(([condition]) => condition !== "types");
  const [first] = conditions;
  if (first?.[0] === "default") return targetInBundle(id, first[1]);
  return Object.fromEntries(conditions.map(([name, inner]) => [name, targetInBundle(id, inner)]));
}

/**
 * Joins what each package adds to one field, and refuses two values for one key.
 * @template Value
 * @param {(one: Package) => [string, Value][]} entriesOf
 */
function merged(entriesOf) {
  /** @type {Map<string, Value>} */
  const all = new Map();
  for (const [key, value] of packages.flatMap(entriesOf)) {
    if (all.has(key) && all.get(key) !== value) {
      throw new Error(`The packages must agree on ${key}, as the root package holds them all.`);
    }
    all.set(key, value);
  }
  return Object.fromEntries([...all].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/**
 * The root's manifest as it should be.
 * @returns {Manifest}
 */
export function rootManifest() {
  const exports = merged(({ id, manifest }) =>
    Object.entries(manifest.exports ?? {})
      .filter(([subpath]) => subpath !== "./package.json")
      .map(([subpath, target]) => [`./${id}${subpath.slice(1)}`, targetInBundle(id, target)]),
  );
  return {
    ...readManifest(root),
    sideEffects: packages.flatMap(({ id, manifest: { sideEffects = true } }) => {
      if (typeof sideEffects === "boolean") return sideEffects ? [inBundle(id, "**")] : [];
      return sideEffects.map((pattern) => inBundle(id, pattern));
    }),
    bin: merged(({ id, manifest }) =>
      Object.entries(manifest.bin ?? {}).map(([name, path]) => [name, inBundle(id, path)]),
    ),
    exports: { ...exports, "./package.json": "./package.json" },
    imports: merged(({ id, manifest }) =>
      Object.entries(manifest.imports ?? {}).map(([name, to]) => [name, targetInBundle(id, to)]),
    ),
    dependencies: merged(thirdParty),
  };
}

export function writeRootManifest() {
  writeFileSync(join(root, "package.json"), `${JSON.stringify(rootManifest(), null, 2)}\n`);
}
