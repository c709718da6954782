// The tarballs all together, and the root's, which holds all the others.
import { join } from "node:path";
import { packages, readManifest, root } from "../../bootstrap/packages.mjs";
import {
  installedVfx,
  installTarballs,
  projectWith,
  projectWithEverything,
  tryVfx,
} from "../support/consumer.mjs";
import { emptyFolder } from "../support/harness.mjs";
import { probes, testEveryUse, writeProbes } from "../support/probes.mjs";

async function tryGlobally(wanted) {
  const prefix = emptyFolder("global");
  await installTarballs(prefix, wanted, ["--global", "--prefix", prefix]);
  await tryVfx(prefix, [join(prefix, "bin/vfx")]);
}

export async function check(test) {
  await test("all together run vfx", async () => {
    const folder = await projectWithEverything();
    await tryVfx(folder, [installedVfx(folder)]);
  });
  await test("all together run vfx globally", () => tryGlobally(packages));

  const manifest = readManifest(root);
  const folder = await projectWith([{ manifest }]);
  await test("the root runs vfx", () => tryVfx(folder, [installedVfx(folder)]));
  await test("the root runs vfx globally", () => tryGlobally([{ manifest }]));
  writeProbes(folder, probes, manifest.name);
  await testEveryUse(test, "the root's libraries", folder, probes);
}
