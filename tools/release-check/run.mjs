// @ts-check
// Runs every check, or those named: npm run release-check -- size api
import { cleanUp, Skip } from "./support/harness.mjs";

// The quick ones come first.
const CHECKS = [
  "lockfile",
  "changesets",
  "size",
  "api",
  "manifests",
  "libraries",
  "tarballs",
  "links",
  "stack-traces",
  "pinning",
  "publishing",
  "runtimes",
  "browser",
  "git-npm",
  "git-pnpm",
  "scope",
];

const names = process.argv.length > 2 ? process.argv.slice(2) : CHECKS;
const unknown = names.find((name) => !CHECKS.includes(name));
if (unknown !== undefined) {
  console.error(`There is no check "${unknown}". Choose from: ${CHECKS.join(", ")}.`);
  process.exit(2);
}

const counts = { passed: 0, failed: 0 };

/** @type {(title: string, error: unknown) => void} */
function reportFailure(title, error) {
  if (error instanceof Skip) return console.log(`  skip  ${title}: ${error.message}`);
  counts.failed++;
  const message = error instanceof Error ? error.message : String(error);
  console.log(`  FAIL  ${title}\n${message.trimEnd().replace(/^/gm, "        ")}`);
}

/** @type {import("./support/harness.mjs").Test} */
async function test(title, body) {
  try {
    const detail = await body();
    counts.passed++;
    console.log(`  ok    ${title}${detail ? `: ${detail}` : ""}`);
  } catch (error) {
    reportFailure(title, error);
  }
}

for (const name of names) {
  console.log(name);
  const start = performance.now();
  /** @type {{ check: (run: typeof test) => Promise<void> }} */
  const { check } = await import(`./checks/${name}.mjs`);
  await check(test).catch((error) => reportFailure(name, error));
  console.log(`        (${Math.round((performance.now() - start) / 1000)} s)`);
}
cleanUp({ keepFiles: counts.failed > 0 });
console.log(`${counts.passed} passed, ${counts.failed} failed`);
process.exitCode = counts.failed ? 1 : 0;
