// All the exports of an entry point and their dependencies, minified and gzipped.
import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { bundleForBrowser } from "../support/browser-bundle.mjs";
import { buildCheckout } from "../support/builds.mjs";
import { entries, NEEDS_DISK } from "../support/entries.mjs";

/** In kB of 1,000 bytes. The other entry points are measured without a limit. */
const LIMITS = {
  "shell-repr": 2,
  "ramses-naming": 4,
  pathseq: 8,
  "openjd-expr-regex": 10,
  "openjd-expr": 45,
};

export async function check(test) {
  await buildCheckout();
  for (const { library, id, specifier } of entries) {
    await test(specifier, async () => {
      const external = NEEDS_DISK.includes(id) ? ["node:*"] : [];
      const code = await bundleForBrowser(
        `export * from "${specifier}";`,
        library.folder,
        external,
      );
      const bytes = gzipSync(code, { level: 9 }).length;
      const size = `${(bytes / 1000).toFixed(3)} kB`;
      if (!(id in LIMITS)) return size;
      assert(bytes <= LIMITS[id] * 1000, `${size} is past the limit of ${LIMITS[id]} kB.`);
      return `${size} of ${LIMITS[id]}`;
    });
  }
}
