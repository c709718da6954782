// The long form of the property tests: `npm run fuzz -- PACKAGE [MINUTES]`.
// Runs the package's *properties.test.ts files with fresh seeds until the time is up or one fails.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const [name, minutes = "10"] = process.argv.slice(2);
const cwd = fileURLToPath(new URL(`../../packages/${name}`, import.meta.url));
const vitest = fileURLToPath(new URL("../../node_modules/vitest/vitest.mjs", import.meta.url));
if (!existsSync(cwd) || !(Number(minutes) > 0)) {
  console.error("usage: npm run fuzz -- PACKAGE [MINUTES], where PACKAGE is a folder in packages/");
  process.exit(2);
}

const runs = process.env.FUZZ_RUNS ?? "10000";
const deadline = Date.now() + Number(minutes) * 60_000;
let rounds = 0;
while (Date.now() < deadline) {
  const seed = String(Math.floor(Math.random() * 2 ** 31));
  const env = { ...process.env, FUZZ_SEED: seed, FUZZ_RUNS: runs };
  const args = [vitest, "run", "--maxWorkers=1", "properties"];
  const round = spawnSync(process.execPath, args, { cwd, env, encoding: "utf8", maxBuffer: 1e9 });
  if (round.status !== 0) {
    console.error(
      `${round.stdout}${round.stderr}\nRepeat with FUZZ_SEED=${seed} FUZZ_RUNS=${runs}`,
    );
    process.exit(1);
  }
  rounds++;
}
console.log(`${name}: ${rounds} rounds of ${runs} inputs a property in ${minutes} min, no failure`);
