// @ts-check
// One build of the libraries and the command, installed, on each runtime that we support.
import assert from "node:assert/strict";
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { installRuntime } from "../../testing/runtimes.mjs";
import {
  installedServer,
  installedVfx,
  projectWithEverything,
  tryVfx,
} from "../support/consumer.mjs";
import { run } from "../support/harness.mjs";
import { tryLanguageServer } from "../support/language-server.mjs";
import { assertOneCopy, probes, runProbes, writeProbes } from "../support/probes.mjs";

// The flags keep Bun and Deno from fetching a package that they cannot find.
/** @type {[name: string, version: string, ...flags: string[]][]} */
const RUNTIMES = [
  ["node", "20.19.0"],
  ["node", "22.23.3"],
  ["node", "24.21.0"],
  ["bun", "1.5.0", "--no-install"],
  ["deno", "2.9.6", "run", "--cached-only", "--node-modules-dir=manual", "-R", "--allow-env"],
];

/** @param {import("../support/harness.mjs").Test} test */
export async function check(test) {
  const folder = await projectWithEverything();
  writeProbes(folder, probes);
  for (const [name, version, ...flags] of RUNTIMES) {
    await test(`${name} ${version}`, async () => {
      const program = join(installRuntime(name, version), ".bin", name);
      assert((await run(folder, [program, "--version"])).includes(version));
      const runtime = [program, ...flags];
      // Jobs run on Node alone.
      const runsJobs = name === "node";
      const chosen = probes.filter(({ library }) => runsJobs || library !== "openjd-session");
      await runProbes(folder, chosen, "import", runtime);
      await runProbes(folder, chosen, "require", runtime);
      await tryVfx(folder, [...runtime, realpathSync(installedVfx(folder))], { runsJobs });
      if (name !== "node") return;
      await tryLanguageServer([program, installedServer(folder)]);
      await assertOneCopy(folder, undefined, program);
    });
  }
}
