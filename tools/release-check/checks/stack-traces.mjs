// @ts-check
// Under `node --enable-source-maps`, a consumer's stack trace names the lines of our source.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest, root, scope } from "../../bootstrap/packages.mjs";
import { projectWithBundle, projectWithEverything } from "../support/consumer.mjs";
import { run } from "../support/harness.mjs";
import { COMMONJS_BUILD } from "../support/probes.mjs";

/** For each library, a function and the arguments for which it throws. */
const FAULTS = {
  "shell-repr": ["reprCmd", "'a\\nb'"],
  "openjd-expr-regex": ["compileRegex", "'('"],
  "openjd-expr": ["evaluateExpression", "'1 / 0'"],
  "openjd-template": ["createJob", "'name: 1'"],
  "openjd-session": ["openSession", "null"],
  pathseq: ["formatFileNum", "1, 'x'"],
  "ramses-naming": ["nextVersion", "'?'"],
};

/**
 * The innermost frame must be in our source, on a line that makes an error.
 * @param {string} project
 * @param {string} prefix
 * @param {string[]} flags
 */
async function checkTraces(project, prefix, flags = []) {
  for (const [id, [name, args]] of Object.entries(FAULTS)) {
    const program = `(async () => require("${prefix}/${id}").${name}(${args}))().catch((error) => console.log(error.stack))`;
    const stack = await run(project, [
      process.execPath,
      "--enable-source-maps",
      ...flags,
      "-e",
      program,
    ]);
    const innermost = /^ +at .*/m.exec(stack)?.[0] ?? "";
    const [, path = "", line] = /([^/]+\/src\/\S+\.ts):(\d+):\d+\)?$/.exec(innermost) ?? [];
    assert(path.startsWith(`${id}/`), `The trace does not start in the source of ${id}:\n${stack}`);
    const source = readFileSync(join(root, "packages", path), "utf8").split("\n");
    assert.match(
      source[Number(line) - 1] ?? "",
      /\bnew \w*Error\b/,
      `${path}:${line} makes no error.`,
    );
  }
}

/** @param {import("../support/harness.mjs").Test} test */
export async function check(test) {
  const project = await projectWithEverything();
  await test("the ES modules", () => checkTraces(project, scope));
  await test("the CommonJS builds", () => checkTraces(project, scope, [COMMONJS_BUILD]));
  await test("the bundle", async () =>
    checkTraces(await projectWithBundle(), readManifest(root).name));
}
