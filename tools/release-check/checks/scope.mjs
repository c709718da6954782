// @ts-check
// The one step that changes the scope, on a fresh copy, which must then work as before.
import assert from "node:assert/strict";
import { join } from "node:path";
import { scope } from "../../bootstrap/packages.mjs";
import { copyCheckout } from "../support/builds.mjs";
import { tryVfx } from "../support/consumer.mjs";
import { rootTool, run } from "../support/harness.mjs";

// Longer than ours, and first in order, so that the formatter has work to do.
const NEXT = `@a-studio-of-${scope.slice(1)}`;

/** @param {import("../support/harness.mjs").Test} test */
export async function check(test) {
  const folder = await copyCheckout("scope");
  /** @param {string[]} args */
  const npmRun = (...args) => run(folder, ["npm", "run", "--silent", ...args]);
  await test("a bad scope is refused, and nothing changes", async () => {
    await assert.rejects(npmRun("scope", "--", "My Studio"), /A scope is @ and then/);
    await assert.rejects(npmRun("scope", "--", "@types"), /one of our dependencies/);
    assert.equal(await run(folder, ["git", "status", "--porcelain"]), "");
  });
  await test("it changes, and installs with the frozen lockfile", async () => {
    await npmRun("scope", "--", NEXT);
    await run(folder, [rootTool("pnpm"), "install", "--frozen-lockfile"]);
    // If these differed, every `npm start` would install again.
    await run(folder, ["cmp", "pnpm-lock.yaml", "node_modules/.pnpm/lock.yaml"]);
  });
  await test("no file keeps the old one", async () => {
    // git grep ends with 1 when it finds nothing.
    const search = run(folder, ["git", "grep", "--line-number", "--word-regexp", "-F", scope]);
    assert.match(await search.catch((error) => error.message), /^git grep .* ended with 1 /);
  });
  await test("it builds and runs", async () => {
    await tryVfx(folder, ["npm", "start", "--silent", "--"]);
    const program = `console.log(require("${NEXT}/openjd-expr").evaluateExpression("6 * 7") + "")`;
    const dependent = join(folder, "packages/openjd-template");
    assert.equal(await run(dependent, [process.execPath, "-e", program]), "42\n");
  });
  await test("it passes the linter", async () => {
    await npmRun("lint");
  });
}
