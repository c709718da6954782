// @ts-check
// npm and a git URL, which gives the root package.
import { join } from "node:path";
import { readManifest, root } from "../../bootstrap/packages.mjs";
import { gitSource } from "../support/builds.mjs";
import { emptyProject, installedVfx, installLocally, tryVfx } from "../support/consumer.mjs";
import { emptyFolder } from "../support/harness.mjs";
import { probes, tryProbes } from "../support/probes.mjs";

/** @param {import("../support/harness.mjs").Test} test */
export async function check(test) {
  const { url, commit, variables } = await gitSource();
  await test("npm install URL#COMMIT", async () => {
    const folder = emptyProject("git");
    await installLocally(folder, ["npm", "install", `${url}#${commit}`], variables);
    await tryVfx(folder, [installedVfx(folder)]);
    await tryProbes(folder, probes, readManifest(root).name);
  });
  await test("npm install --global --install-links URL", async () => {
    const prefix = emptyFolder("global");
    const flags = ["--global", "--install-links", "--prefix", prefix];
    await installLocally(prefix, ["npm", "install", ...flags, url], variables);
    await tryVfx(prefix, [join(prefix, "bin/vfx")]);
  });
}
