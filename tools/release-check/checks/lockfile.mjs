// @ts-check
// A lockfile that names a host installs only where that host can be reached.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../bootstrap/packages.mjs";

/** @param {import("../support/harness.mjs").Test} test */
export async function check(test) {
  await test("pnpm-lock.yaml names no registry", () => {
    const lines = readFileSync(join(root, "pnpm-lock.yaml"), "utf8").split("\n");
    // A deprecation notice is prose, and may hold a link.
    /** @param {string} line */
    const namesHost = (line) => /:\/\/|\btarball:/.test(line) && !/^\s*deprecated:/.test(line);
    const numbers = lines.flatMap((line, index) => (namesHost(line) ? [index + 1] : []));
    assert(numbers.length === 0, `There is an address on line ${numbers.join(", ")}.`);
  });
}
