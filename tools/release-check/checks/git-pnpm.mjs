// @ts-check
// pnpm and a git URL, which gives the root package or any one of the others.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { packageOf, readManifest, root, scope, withSiblings } from "../../bootstrap/packages.mjs";
import { gitSource } from "../support/builds.mjs";
import { emptyProject, installedVfx, installLocally, tryVfx } from "../support/consumer.mjs";
import { writeFiles } from "../support/harness.mjs";
import { emptyWorkspace, writeMember } from "../support/pnpm-workspace.mjs";
import { probesOf, tryProbes } from "../support/probes.mjs";

/** @param {import("../support/harness.mjs").Test} test */
export async function check(test) {
  const { url, commit, variables } = await gitSource();
  const source = `${url}#${commit}`;
  await test("pnpm add URL#COMMIT", async () => {
    const folder = emptyProject("git");
    const onlyBuiltDependencies = [`${readManifest(root).name}@${source}`];
    writeFiles(folder, { "pnpm-workspace.yaml": { onlyBuiltDependencies } });
    await installLocally(folder, ["pnpm", "add", source], variables);
    await tryVfx(folder, [installedVfx(folder)]);
  });
  await test("a member pins a library and its siblings to a commit", async () => {
    const library = packageOf("openjd-expr");
    const pins = withSiblings(library).map(({ id, manifest }) => [
      manifest.name,
      `${source}&path:packages/${id}`,
    ]);
    const workspace = emptyWorkspace({
      overrides: Object.fromEntries(pins.slice(1)),
      onlyBuiltDependencies: pins.map((pin) => pin.join("@")),
    });
    const member = writeMember(workspace, "submitter", Object.fromEntries(pins.slice(0, 1)));
    await installLocally(workspace, ["pnpm", "install", "--no-frozen-lockfile"], variables);
    assert.deepEqual(readdirSync(join(member, "node_modules", scope)), [library.id]);
    await tryProbes(member, probesOf(library.id));
  });
}
