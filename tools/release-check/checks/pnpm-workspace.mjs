// The tarballs under pnpm.
import { readManifest, root } from "../../bootstrap/packages.mjs";
import { pack } from "../support/builds.mjs";
import { emptyProject, installedVfx, installLocally, tryVfx } from "../support/consumer.mjs";
import { tryWorkspace } from "../support/pnpm-workspace.mjs";
import { probes, tryProbes } from "../support/probes.mjs";

export async function check(test) {
  const tarballOf = await pack();
  await test("a workspace pins two libraries to tarballs", () =>
    tryWorkspace((manifest) => `file:${tarballOf(manifest)}`));
  await test("pnpm add of the root's tarball", async () => {
    const manifest = readManifest(root);
    const folder = emptyProject("pnpm");
    await installLocally(folder, ["pnpm", "add", tarballOf(manifest)]);
    await tryVfx(folder, [installedVfx(folder)]);
    await tryProbes(folder, probes, manifest.name);
  });
}
