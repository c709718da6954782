import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { compileRegex, RegexSyntaxError } from "@org/openjd-expr-regex";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { flatPatterns, patterns, scraps, texts } from "../generate.js";

const absent =
  spawnSync("python3", ["-c", "import sys; assert sys.version_info[:2] == (3, 11)"]).status !== 0;
if (absent) console.log("Skipping the comparison with re: python3 is not Python 3.11.");

const { numRuns } = fc.readConfigureGlobal();

function python(args, input) {
  return JSON.parse(
    execFileSync("python3", args, { input: JSON.stringify(input), maxBuffer: 1 << 30 }),
  );
}

/** The rows on which the two differ. OpenJD's `$` is Python's `\Z`, or its `$` under `(?m)`. */
function disagreements(rows) {
  const script = fileURLToPath(new URL("python.py", import.meta.url));
  const usable = rows.map(([pattern, all]) => [
    pattern,
    all.map((text) => (pattern.includes("$") ? text.replace(/\n$/, "\n.") : text)),
  ]);
  const replies = python([script], usable);
  expect(replies.filter((reply) => reply === "stalled").length).toBeLessThan(rows.length / 500);
  return replies.flatMap((answers, row) => {
    if (answers === "stalled") return [];
    const [pattern, all] = usable[row];
    const regex = compileRegex(pattern);
    return all
      .map((text, i) => ({
        pattern,
        text,
        ours: JSON.stringify([regex.match(text), regex.search(text), regex.findAll(text)]),
        theirs: JSON.stringify(answers?.[i]),
      }))
      .filter(({ ours, theirs }) => ours !== theirs);
  });
}

function compiles(pattern) {
  try {
    return Boolean(compileRegex(pattern));
  } catch (error) {
    if (error instanceof RegexSyntaxError) return false;
    throw error;
  }
}

describe.skipIf(absent)("CPython's re", () => {
  const someTexts = fc.array(texts, { minLength: 6, maxLength: 6 });

  test("finds the same matches and groups", () => {
    const rows = fc.sample(fc.tuple(fc.oneof(patterns, flatPatterns), someTexts), numRuns * 10);
    expect(disagreements(rows).slice(0, 5)).toEqual([]);
  });

  test("accepts whatever we accept, and reads it alike", () => {
    const rows = fc
      .sample(fc.tuple(scraps, fc.array(scraps, { minLength: 3, maxLength: 3 })), numRuns * 30)
      .filter(([pattern]) => compiles(pattern));
    expect(rows.length).toBeGreaterThan(numRuns);
    expect(disagreements(rows).slice(0, 5)).toEqual([]);
  });

  // Node's Unicode is newer, so these two ask Python which characters it knows.
  const charactersWhere = (condition) =>
    python([
      "-c",
      `import json, unicodedata as u; print(json.dumps([c for c in map(chr, range(0x110000)) if ${condition}]))`,
    ]);

  test("puts every character in the same classes", () => {
    const text = charactersWhere("u.category(c) not in ('Cn', 'Cs', 'Co')").join("");
    const rows = ["\\w+", "\\d+", "\\s+"].map((pattern) => [pattern, [text]]);
    expect(disagreements(rows).map(({ pattern }) => pattern)).toEqual([]);
  });

  test("ignores case between the same characters", () => {
    const cased = charactersWhere("c.lower() != c.upper()");
    const rows = cased.map((character) => [`(?i)${character}`, [cased.join("")]]);
    expect(disagreements(rows).map(({ pattern }) => pattern)).toEqual([]);
  });
});
