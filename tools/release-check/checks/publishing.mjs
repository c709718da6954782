// @ts-check
// `npm run publish:packages`, against a registry of our own, and a workspace that installs from it.
import assert from "node:assert/strict";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { packageOf, packages, scope } from "../../bootstrap/packages.mjs";
import { buildCheckout, copyCheckout } from "../support/builds.mjs";
import { installedVfx, tryVfx } from "../support/consumer.mjs";
import { rootTool, run, writeFiles } from "../support/harness.mjs";
import {
  emptyWorkspace,
  pnpmInstall,
  versionSeenFrom,
  writeMember,
} from "../support/pnpm-workspace.mjs";
import { probes, tryProbes } from "../support/probes.mjs";
import { withRegistry } from "../support/registry.mjs";
import { releaseAlone } from "../support/releases.mjs";

// Only the command uses this one, so its release leaves little to build again.
const changed = packageOf("ramses-naming");

/** @param {import("../support/harness.mjs").Test} test */
export async function check(test) {
  const clone = await copyCheckout("publish");
  appendFileSync(join(clone, ".git/info/exclude"), ".npmrc\n");
  await run(clone, [rootTool("pnpm"), "install", "--frozen-lockfile"]);

  await withRegistry(async (url) => {
    // With this as the default too, a fault in the script cannot publish anywhere else.
    const variables = { ...(await buildCheckout()), npm_config_registry: url };
    const publish = async () => {
      const printed = await run(clone, ["npm", "run", "publish:packages"], variables);
      return [...printed.matchAll(/^\+ (\S+)/gm)].map(([, published]) => published).sort();
    };
    const npmrc = `${scope}:registry=${url}\n`;

    await test("it refuses until the scope has a registry", () =>
      assert.rejects(publish(), /Name the registry/));

    // npm will not publish without a token, though this registry asks for none.
    writeFiles(clone, { ".npmrc": `${npmrc}${url.replace("http:", "")}:_authToken=none\n` });
    await test("it publishes every package", async () => {
      const wanted = packages.map(({ manifest }) => `${manifest.name}@${manifest.version}`);
      assert.deepEqual(await publish(), wanted.sort());
    });

    const { [changed.id]: next = "" } = await releaseAlone(clone, changed, "patch");
    await test("after a release of one package, it publishes that alone", async () => {
      assert.deepEqual(await publish(), [`${changed.manifest.name}@${next}`]);
    });

    await test("two members install different versions by name", async () => {
      const workspace = emptyWorkspace();
      writeFiles(workspace, { ".npmrc": npmrc });
      const pins = Object.fromEntries(
        packages.map(({ manifest }) => [manifest.name, manifest.version]),
      );
      const older = writeMember(workspace, "older", pins);
      const newer = writeMember(workspace, "newer", { [changed.manifest.name]: next });
      // What pnpm remembers of an earlier registry on this port would be wrong.
      await pnpmInstall(workspace, "--config.prefer-offline=false");
      const versions = [older, newer].map((member) => versionSeenFrom(member, changed.id));
      assert.deepEqual(versions, [changed.manifest.version, next]);
      await tryVfx(older, [installedVfx(older)]);
      await tryProbes(older, probes);
    });
  });
}
