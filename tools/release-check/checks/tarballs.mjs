// @ts-check
// The tarballs all together, and the root's, which holds all the others.
import { join } from "node:path";
import { packages, readManifest, root } from "../../bootstrap/packages.mjs";
import {
  installedServer,
  installedVfx,
  installTarballs,
  projectWithBundle,
  projectWithEverything,
  tryVfx,
} from "../support/consumer.mjs";
import { emptyFolder } from "../support/harness.mjs";
import { tryLanguageServer } from "../support/language-server.mjs";
import { assertOneCopy, probes, testEveryUse, writeProbes } from "../support/probes.mjs";

/** @param {{ manifest: import("../../bootstrap/packages.mjs").Manifest }[]} wanted */
async function tryGlobally(wanted) {
  const prefix = emptyFolder("global");
  await installTarballs(prefix, wanted, ["--global", "--prefix", prefix]);
  await tryVfx(prefix, [join(prefix, "bin/vfx")]);
}

/** @param {import("../support/harness.mjs").Test} test */
export async function check(test) {
  await test("all together run vfx", async () => {
    const folder = await projectWithEverything();
    await tryVfx(folder, [installedVfx(folder)]);
  });
  await test("all together run vfx globally", () => tryGlobally(packages));

  const manifest = readManifest(root);
  const folder = await projectWithBundle();
  await test("the root runs vfx", () => tryVfx(folder, [installedVfx(folder)]));
  await test("the root runs the language server", () =>
    tryLanguageServer([installedServer(folder)]));
  await test("the root runs vfx globally", () => tryGlobally([{ manifest }]));
  await test("the root has one copy of each class", () => assertOneCopy(folder, manifest.name));
  writeProbes(folder, probes, manifest.name);
  await testEveryUse(test, "the root's libraries", folder, probes);
}
