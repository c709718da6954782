// @ts-check
// A release of one package moves only those that could not use it otherwise.
import assert from "node:assert/strict";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { dependsOn, packageOf, packages, root } from "../../bootstrap/packages.mjs";
import { copyCheckout } from "../support/builds.mjs";
import { rootTool, run } from "../support/harness.mjs";
import { releaseAlone } from "../support/releases.mjs";

const changed = packageOf("shell-repr");

async function installedCopy() {
  const folder = await copyCheckout("changeset");
  symlinkSync(join(root, "node_modules"), join(folder, "node_modules"));
  return folder;
}

/** @param {"patch" | "major"} bump */
async function release(bump) {
  const folder = await installedCopy();
  return { folder, versions: await releaseAlone(folder, changed, bump) };
}

/** @param {import("../support/harness.mjs").Test} test */
export async function check(test) {
  await test("the changesets that wait for a release can be read", async () => {
    await run(await installedCopy(), [rootTool("changeset"), "status"]);
  });
  await test("a patch, which dependents' ranges allow, moves one package", async () => {
    const { versions } = await release("patch");
    assert.deepEqual(Object.keys(versions), [changed.id]);
  });
  const { folder, versions } = await release("major");
  await test("a major, which they do not, moves", () => {
    const needed = packages.filter((one) => one === changed || dependsOn(one, changed));
    assert.deepEqual(
      Object.keys(versions),
      needed.map(({ id }) => id),
    );
    return Object.keys(versions).join(", ");
  });
  await test("the changelogs have the change's own words, and no commit hash", () => {
    /** @param {string} id */
    const firstLine = (id) =>
      /^- .*/m.exec(readFileSync(join(folder, "packages", id, "CHANGELOG.md"), "utf8"))?.[0];
    const uses = `- This version uses \`${changed.manifest.name}\` ${versions[changed.id]}.`;
    assert.deepEqual([firstLine(changed.id), firstLine("openjd-expr")], ["- A change.", uses]);
  });
}
