// A release of one package moves only those that could not use it otherwise.
import assert from "node:assert/strict";
import { readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { packages, readManifest, root } from "../../bootstrap/packages.mjs";
import { copyCheckout } from "../support/builds.mjs";
import { dependsOn, packageOf } from "../support/entries.mjs";
import { rootTool, run, writeFiles } from "../support/harness.mjs";

/** Applies one changeset to a copy, and gives the ids of the packages whose versions moved. */
async function release({ manifest }, bump) {
  const folder = await copyCheckout("changeset");
  symlinkSync(join(root, "node_modules"), join(folder, "node_modules"));
  for (const name of readdirSync(join(folder, ".changeset"))) {
    if (name.endsWith(".md")) rmSync(join(folder, ".changeset", name));
  }
  const changeset = `---\n"${manifest.name}": ${bump}\n---\n\nA change.\n`;
  writeFiles(folder, { ".changeset/change.md": changeset });
  await run(folder, [rootTool("changeset"), "version"]);
  const versionOf = (id) => readManifest(join(folder, "packages", id)).version;
  return packages.filter((one) => versionOf(one.id) !== one.manifest.version).map(({ id }) => id);
}

export async function check(test) {
  const changed = packageOf("shell-repr");
  await test("a patch, which dependents' ranges allow, moves", async () => {
    const moved = await release(changed, "patch");
    assert.deepEqual(moved, [changed.id]);
    return moved.join(", ");
  });
  await test("a major, which they do not, moves", async () => {
    const moved = await release(changed, "major");
    const needed = packages.filter((one) => one === changed || dependsOn(one, changed));
    assert.deepEqual(
      moved,
      needed.map(({ id }) => id),
    );
    return moved.join(", ");
  });
}
