import { execFileSync, spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { reprJson, reprPy, reprSh } from "../../src/index.js";
import { values, words } from "../generate.js";

const count = fc.readConfigureGlobal().numRuns * 10;

function isAbsent(command) {
  const absent = Boolean(spawnSync(command, ["--help"], { stdio: "ignore" }).error);
  if (absent) console.log(`Skipping ${command}: it is not installed.`);
  return absent;
}

function run([command, ...args], input) {
  return execFileSync(command, args, { input, encoding: "utf8", maxBuffer: 1 << 30 });
}

// zsh would look a bare `=word` up as a command, and `shlex.quote` leaves that word bare.
for (const shell of [["dash"], ["bash"], ["zsh", "-f", "+o", "equals"], ["busybox", "sh"]]) {
  test.skipIf(isAbsent(shell[0]))(`${shell[0]} reads reprSh back unchanged`, () => {
    const all = fc.sample(words, count);
    expect(run(shell, `printf '%s\\0' ${reprSh(all)}\n`).split("\0")).toEqual([...all, ""]);
  });
}

describe.skipIf(isAbsent("python3"))("Python", () => {
  /** Evaluates `expression` in Python for each `x` of `inputs`. */
  function python(expression, inputs) {
    const script = `import ast, json, shlex, sys, unicodedata
json.dump([${expression} for x in json.load(sys.stdin.buffer)], sys.stdout)`;
    return JSON.parse(run(["python3", "-c", script], JSON.stringify(inputs)));
  }

  test("reprSh is shlex.join", () => {
    const lists = fc.sample(fc.array(words, { maxLength: 3 }), count);
    expect(lists.map(reprSh)).toEqual(python("shlex.join(x)", lists));
  });

  test("reprPy is repr, and is read back", () => {
    const all = fc.sample(values, count);
    expect(all.map(reprPy)).toEqual(python("repr(x)", all));
    expect(python("ast.literal_eval(x)", all.map(reprPy))).toEqual(all);
  });

  test("reprJson is json.dumps", () => {
    const all = fc.sample(fc.oneof(values, fc.string({ unit: "binary" })), count);
    expect(all.map(reprJson)).toEqual(python("json.dumps(x)", all));
  });

  test("floats print as repr does", () => {
    const doubles = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.float({ min: -2, max: 2, noNaN: true }),
    );
    const all = fc
      .sample(doubles, count)
      .filter((x) => !Number.isInteger(x) || Math.abs(x) >= 1e16);
    expect(all.map(reprPy)).toEqual(python("repr(float(x))", all));
  });

  test("reprPy escapes the same characters, of those that Python's Unicode has", () => {
    const [known] = python(
      "[c for c in map(chr, range(x)) if unicodedata.category(c) != 'Cn']",
      [0xf0010],
    );
    const theirs = python("repr(x)", known);
    expect(known.filter((character, i) => reprPy(character) !== theirs[i])).toEqual([]);
  });
});
