// @ts-check
// All the exports of an entry point and their dependencies, minified and gzipped.
import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { bundleForBrowser } from "../support/browser-bundle.mjs";
import { buildCheckout } from "../support/builds.mjs";
import { entries, needsNode } from "../support/entries.mjs";

/**
 * Tripwires in kB of 1,000 bytes, which catch a library that grows by accident. Never meet one by
 * squeezing code. The other entry points are measured without a limit.
 * @type {Record<string, number>}
 */
const LIMITS = {
  "shell-repr": 3,
  "ramses-naming": 6,
  pathseq: 11,
  "openjd-expr-regex": 11,
  "openjd-expr": 55,
};

/**
 * A library that is known to be past its tripwire is reported as such, and still fails if it grows
 * past this. docs/performance.md says what its size is made of.
 * @type {Record<string, number>}
 */
const KNOWN_EXCESS = { "openjd-expr": 61 };

/** @param {import("../support/harness.mjs").Test} test */
export async function check(test) {
  await buildCheckout();
  for (const { library, id, specifier } of entries.filter((entry) => !needsNode(entry.id))) {
    await test(specifier, async () => {
      const code = await bundleForBrowser(`export * from "${specifier}";`, library.folder);
      const bytes = gzipSync(code, { level: 9 }).length;
      const size = `${(bytes / 1000).toFixed(3)} kB`;
      const limit = LIMITS[id];
      if (limit === undefined) return size;
      const most = KNOWN_EXCESS[id] ?? limit;
      assert(bytes <= most * 1000, `${size} is past the limit of ${most} kB.`);
      return bytes <= limit * 1000 ? `${size} of ${limit}` : `${size}, which MISSES its ${limit}`;
    });
  }
}
