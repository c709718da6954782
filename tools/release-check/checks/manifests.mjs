// @ts-check
// publint and attw on the tarballs, and what the root's manifest has to repeat from the others.
import assert from "node:assert/strict";
import { packages, readManifest, root } from "../../bootstrap/packages.mjs";
import { rootManifest } from "../../bootstrap/root-manifest.mjs";
import { pack } from "../support/builds.mjs";
import { libraries } from "../support/entries.mjs";
import { ownTool, run } from "../support/harness.mjs";

/** @param {string} tarball */
async function publint(tarball) {
  await run(root, [ownTool("publint"), "run", tarball, "--strict"]);
}

/** @type {(tarball: string, profile: string) => Promise<void>} */
async function attw(tarball, profile) {
  await run(root, [ownTool("attw"), tarball, "--no-definitely-typed", "--profile", profile]);
}

/** @param {import("../support/harness.mjs").Test} test */
export async function check(test) {
  const bundle = readManifest(root);
  await test("the root has what the packages have", () => {
    const advice = "The root's package.json is out of date. Run: npm run manifest:update";
    assert.deepEqual(bundle, rootManifest(), advice);
  });
  const tarballOf = await pack();
  for (const manifest of [...packages.map((one) => one.manifest), bundle]) {
    await test(`publint ${manifest.name}`, () => publint(tarballOf(manifest)));
  }
  for (const { manifest } of libraries) {
    await test(`attw ${manifest.name}`, () => attw(tarballOf(manifest), "strict"));
  }
  // The root has only subpaths, which the resolution of Node 10 cannot see.
  await test(`attw ${bundle.name}`, () => attw(tarballOf(bundle), "node16"));
}
