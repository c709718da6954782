// @ts-check
// Each entry point matches its report, exports every type it mentions, and has doc comments.
import assert from "node:assert/strict";
import { extractApi } from "../support/api-report.mjs";
import { buildCheckout } from "../support/builds.mjs";
import { entries } from "../support/entries.mjs";

/** @param {import("../support/harness.mjs").Test} test */
export async function check(test) {
  await buildCheckout();
  for (const entry of entries) {
    await test(entry.specifier, () => {
      const problems = extractApi(entry);
      assert(problems.length === 0, problems.join("\n"));
    });
  }
}
