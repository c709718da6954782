// Each library alone in an empty folder, with only its own dependencies.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { projectWith } from "../support/consumer.mjs";
import { libraries, thirdParty, withSiblings } from "../support/entries.mjs";
import { probesOf, testEveryUse, writeProbes } from "../support/probes.mjs";

function installedNames(folder) {
  const { packages } = JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8"));
  return Object.keys(packages).flatMap((path) => path.split("node_modules/").slice(1));
}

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
