// A stranger's pnpm monorepo, whose two members each pin one of our libraries.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { scope } from "../../bootstrap/packages.mjs";
import { emptyProject, installLocally } from "./consumer.mjs";
import { packageOf, withSiblings } from "./entries.mjs";
import { writeFiles } from "./harness.mjs";
import { probesOf, tryProbes } from "./probes.mjs";

// One that stands alone, and one that needs siblings.
const pinned = [packageOf("pathseq"), packageOf("openjd-expr")];

/** Installs the workspace and runs its members. `sourceOf` says where a manifest's package is. */
export async function tryWorkspace(sourceOf, { allowBuilds = false, variables } = {}) {
  const folder = emptyProject("workspace");
  const pin = ({ manifest }) => [manifest.name, sourceOf(manifest)];
  const siblings = pinned.flatMap((library) => withSiblings(library).slice(1));
  const built = allowBuilds ? [...pinned, ...siblings] : [];
  writeFiles(folder, {
    "pnpm-workspace.yaml": {
      packages: ["apps/*"],
      overrides: Object.fromEntries(siblings.map(pin)),
      onlyBuiltDependencies: built.map((one) => pin(one).join("@")),
    },
  });
  for (const library of pinned) {
    const member = { name: `uses-${library.id}`, dependencies: Object.fromEntries([pin(library)]) };
    writeFiles(folder, { [`apps/${library.id}/package.json`]: member });
  }
  await installLocally(folder, ["pnpm", "install", "--no-frozen-lockfile"], variables);
  for (const { id } of pinned) {
    const member = join(folder, "apps", id);
    assert.deepEqual(readdirSync(join(member, "node_modules", scope)), [id]);
    await tryProbes(member, probesOf(id));
  }
}
