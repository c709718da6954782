// Single changes to valid templates: we must accept and refuse what `openjd check` does, except
// where it departs from the schema or leaves a sure failure until the job is created.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { checkTemplate } from "../../src/index.js";
import { samples, singleChanges } from "../changes.js";
import { explanationFor } from "./differences.js";

const bin = join(process.env.PEERS ?? join(tmpdir(), "vfx-peers"), "python/bin");
const isInstalled = existsSync(join(bin, "openjd"));
if (!isInstalled) console.log(`Skipped: openjd is not installed in ${bin}.`);

function referenceAccepts(texts) {
  const script = fileURLToPath(new URL("check.py", import.meta.url));
  const input = texts.map((text) => `${text}\n`).join("");
  const { stdout, stderr } = spawnSync(join(bin, "python"), [script], { input, encoding: "utf8" });
  const verdicts = stdout.split("\n").filter(Boolean);
  expect(verdicts, stderr).toHaveLength(texts.length);
  return verdicts.map((verdict) => verdict === "1");
}

test.skipIf(!isInstalled)("the reference accepts the templates that we start from", () => {
  const texts = Object.values(samples).map((text) => JSON.stringify(parse(text)));
  expect(referenceAccepts(texts)).toEqual(texts.map(() => true));
});

test.skipIf(!isInstalled)("single changes get the reference's verdict", () => {
  const all = singleChanges();
  const pick = (changes, count) =>
    fc.sample(fc.shuffledSubarray(changes, { minLength: count, maxLength: count }), 1)[0];
  const changes = [
    ...pick(
      all.filter(({ how }) => how !== "replaced"),
      200,
    ),
    ...pick(
      all.filter(({ how }) => how === "replaced"),
      400,
    ),
  ];
  const texts = changes.map((change) => change.make());
  const theirs = referenceAccepts(texts);
  const differences = changes.flatMap((change, index) => {
    const { ok, diagnostics } = checkTemplate(texts[index]);
    const error = diagnostics.find(({ severity }) => severity === "error");
    return ok === theirs[index] ? [] : [{ ...change, error }];
  });
  const accepted = theirs.filter(Boolean).length;
  console.log(
    `${changes.length} changes; the reference accepts ${accepted}; we differ on ${differences.length}.`,
  );
  expect(differences.filter((difference) => !explanationFor(difference))).toEqual([]);
  expect(accepted).toBeGreaterThan(50);
  expect(accepted).toBeLessThan(changes.length / 2);
});
