// @ts-check
// Each library alone in an empty folder, with only its own dependencies.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { scope, thirdParty, withSiblings } from "../../bootstrap/packages.mjs";
import { projectWith } from "../support/consumer.mjs";
import { libraries } from "../support/entries.mjs";
import { probesOf, testEveryUse, writeProbes } from "../support/probes.mjs";

/**
 * Our packages that are installed in a project, and what they ask for themselves.
 * @param {string} folder
 */
function installedNames(folder) {
  const { packages } = JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8"));
  const needed = Object.entries(packages).filter(([path]) => path.includes(`/${scope}/`));
  return needed.flatMap(([path, { dependencies = {} }]) => [
    path.replace(/.*node_modules\//, ""),
    ...Object.keys(dependencies),
  ]);
}

/** @param {import("../support/harness.mjs").Test} test */
export async function check(test) {
  for (const library of libraries) {
    const ours = withSiblings(library);
    const folder = await projectWith(ours);
    await test(`${library.id} installs`, () => {
      const others = ours.flatMap(thirdParty).map(([name]) => name);
      const expected = new Set([...ours.map(({ manifest }) => manifest.name), ...others]);
      assert.deepEqual(new Set(installedNames(folder)), expected);
      return [...expected].join(", ");
    });
    writeProbes(folder, probesOf(library.id));
    await testEveryUse(test, library.id, folder, probesOf(library.id));
  }
}
