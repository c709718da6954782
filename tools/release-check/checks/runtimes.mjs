// The installed libraries and command on each runtime that we support.
import { existsSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installedVfx, projectWithEverything, tryVfx } from "../support/consumer.mjs";
import { run, writeFiles } from "../support/harness.mjs";
import { probes, runProbes, writeProbes } from "../support/probes.mjs";

// The flags keep Bun and Deno from fetching a package that they cannot find.
const RUNTIMES = [
  ["node", "20.20.2"],
  ["node", "22.23.3"],
  ["node", "24.21.0"],
  ["bun", "1.5.0", "--no-install"],
  ["deno", "2.9.6", "run", "--cached-only", "--node-modules-dir=manual", "-R", "--allow-env"],
];

/** Installs a runtime from npm, in a folder that later runs reuse, and gives its command. */
async function install(name, version) {
  const folder = join(process.env.RUNTIMES ?? join(tmpdir(), "vfx-runtimes"), `${name}-${version}`);
  if (!existsSync(join(folder, "installed"))) {
    writeFiles(folder, { "package.json": { private: true } });
    await run(folder, ["npm", "install", `${name}@${version}`]);
    writeFiles(folder, { installed: "" });
  }
  return join(folder, "node_modules/.bin", name);
}

export async function check(test) {
  const folder = await projectWithEverything();
  writeProbes(folder, probes);
  for (const [name, version, ...flags] of RUNTIMES) {
    await test(`${name} ${version}`, async () => {
      const runtime = [await install(name, version), ...flags];
      await runProbes(folder, probes, "import", runtime);
      await runProbes(folder, probes, "require", runtime);
      await tryVfx(folder, [...runtime, realpathSync(installedVfx(folder))]);
    });
  }
}
