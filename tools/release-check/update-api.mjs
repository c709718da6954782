// @ts-check
// Rewrites the API reports from a fresh build: npm run api:update
import { extractApi } from "./support/api-report.mjs";
import { buildCheckout } from "./support/builds.mjs";
import { entries } from "./support/entries.mjs";
import { cleanUp } from "./support/harness.mjs";

await buildCheckout();
for (const entry of entries) {
  const problems = extractApi(entry, { update: true });
  console.log([entry.specifier, ...problems].join("\n  "));
  if (problems.length) process.exitCode = 1;
}
cleanUp();
