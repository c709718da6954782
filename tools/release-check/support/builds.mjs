// @ts-check
// The checkout is compiled once. Its copies install for real, then take that build from the cache.
import { cpSync, existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { root, tarballName } from "../../bootstrap/packages.mjs";
import { emptyFolder, once, run } from "./harness.mjs";

/** The variables that point turbo at the checkout's cache, which its git worktrees share. */
const cacheVariables = once(async () => {
  const gitFolder = (await run(root, ["git", "rev-parse", "--git-common-dir"])).trim();
  const cache = process.env.TURBO_CACHE_DIR ?? join(gitFolder, "../.turbo/cache");
  return { TURBO_CACHE_DIR: resolve(root, cache) };
});

/** Builds the packages in place, and gives the variables with which a copy reuses that build. */
export const buildCheckout = once(async () => {
  const variables = await cacheVariables();
  await run(root, ["npm", "run", "build", "--", "--filter=./packages/*"], variables);
  return variables;
});

/**
 * A new git repository whose one commit is the checkout as it stands, committed or not.
 * @param {string} name
 */
export async function copyCheckout(name) {
  const folder = emptyFolder(name);
  const list = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  for (const path of (await run(root, list)).split("\0")) {
    if (path && existsSync(join(root, path))) cpSync(join(root, path), join(folder, path));
  }
  await run(folder, ["git", "init", "--initial-branch=main"]);
  await commitAll(folder);
  return folder;
}

/** @param {string} folder */
export async function commitAll(folder) {
  const settings = ["user.name=check", "user.email=check@example.invalid", "commit.gpgsign=false"];
  const git = ["git", ...settings.flatMap((setting) => ["-c", setting])];
  await run(folder, [...git, "add", "--all"]);
  await run(folder, [...git, "commit", "--no-verify", "--message=Copy"]);
}

/** A repository to install from: its `url`, its `commit`, and the `variables` to build it with. */
export const gitSource = once(async () => {
  const folder = await copyCheckout("repository");
  const commit = (await run(folder, ["git", "rev-parse", "HEAD"])).trim();
  return { url: `git+file://${folder}`, commit, variables: await buildCheckout() };
});

/** Packs a fresh copy as a user would, and gives a function from a manifest to its tarball. */
export const pack = once(async () => {
  const folder = await copyCheckout("packed");
  await run(folder, ["npm", "run", "tarballs"], await buildCheckout());
  const changes = await run(folder, ["git", "status", "--porcelain"]);
  if (changes) throw new Error(`Packing changed the checkout:\n${changes}`);
  /** @param {{ name: string, version: string }} manifest */
  return (manifest) => join(folder, "tarballs", tarballName(manifest));
});
