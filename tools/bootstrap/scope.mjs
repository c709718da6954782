// @ts-check
// Moves every package to another npm scope: manifests, lockfile, imports and docs.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packages, root, scope } from "./packages.mjs";

const GENERATED = new Set([".git", ".turbo", "coverage", "dist", "node_modules"]);

/**
 * Says why a text cannot be the new scope, or gives undefined if it can.
 * @param {string} next
 */
export function findScopeProblem(next) {
  if (!/^@[a-z0-9][a-z0-9._-]*$/.test(next)) {
    return "A scope is @ and then a-z, 0-9, ., _ or -, as in: npm run scope -- @my-studio";
  }
  // Its packages could not be told from ours at the next change.
  if (next !== scope && readFileSync(join(root, "pnpm-lock.yaml"), "utf8").includes(`'${next}/`)) {
    return `${next} is the scope of one of our dependencies. Choose your studio's own.`;
  }
}

/**
 * Rewrites the files that name the scope, and gives their number.
 * @param {string} next
 */
export function changeScope(next) {
  const old = scope.slice(1).replaceAll(".", "\\.");
  const ids = packages.map(({ id }) => id).join("|");
  const inName = new RegExp(`(?<!\\w)@${old}(?=\\\\?/|:registry|\`)`, "g");
  const inTarball = new RegExp(`(?<![\\w.-])${old}(?=-(?:${ids}|\\*)[-.])`, "g");
  let count = 0;
  for (const file of sourceFiles(root)) {
    // Latin-1 gives back every byte as it was, whatever the file's encoding.
    const text = readFileSync(file, "latin1");
    const changed = text.replace(inName, next).replace(inTarball, next.slice(1));
    if (changed === text || text.includes("\0")) continue;
    writeFileSync(file, changed, "latin1");
    count++;
  }
  return count;
}

/**
 * @param {string} folder
 * @returns {Generator<string>}
 */
function* sourceFiles(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (GENERATED.has(entry.name)) continue;
    if (entry.isDirectory()) yield* sourceFiles(join(folder, entry.name));
    else if (entry.isFile()) yield join(folder, entry.name);
  }
}
