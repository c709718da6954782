// publint and attw on the tarballs, and what the root's manifest has to repeat from the others.
import assert from "node:assert/strict";
import { packages, readManifest, root } from "../../bootstrap/packages.mjs";
import { pack } from "../support/builds.mjs";
import { libraries, thirdParty } from "../support/entries.mjs";
import { ownTool, run } from "../support/harness.mjs";

async function publint(tarball) {
  await run(root, [ownTool("publint"), "run", tarball, "--strict"]);
}

async function attw(tarball, profile) {
  await run(root, [ownTool("attw"), tarball, "--no-definitely-typed", "--profile", profile]);
}

export async function check(test) {
  const tarballOf = await pack();
  const bundle = readManifest(root);
  for (const manifest of [...packages.map((one) => one.manifest), bundle]) {
    await test(`publint ${manifest.name}`, () => publint(tarballOf(manifest)));
  }
  for (const { manifest } of libraries) {
    await test(`attw ${manifest.name}`, () => attw(tarballOf(manifest), "strict"));
  }
  // The root has only subpaths, which the resolution of Node 10 cannot see.
  await test(`attw ${bundle.name}`, () => attw(tarballOf(bundle), "node16"));
  await test("the root depends on what the packages do", () => {
    assert.deepEqual(bundle.dependencies ?? {}, Object.fromEntries(packages.flatMap(thirdParty)));
  });
}
