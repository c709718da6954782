// Compares the built-ins with CPython 3.11 on generated input.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { ExpressionError, ExprValue, parseExpression } from "@org/openjd-expr";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { finite, textOf } from "../arbitrary.js";

const version = spawnSync("python3", ["--version"], { encoding: "utf8" }).stdout ?? "";
const hasPython = version.startsWith("Python 3.11");
if (!hasPython) console.warn("Skipped: the comparison with CPython needs python3 to be 3.11.");

function python(rows) {
  const script = fileURLToPath(new URL("cpython.py", import.meta.url));
  const input = rows.map((row) => `${JSON.stringify(row)}\n`).join("");
  const { stdout, stderr } = spawnSync("python3", ["-X", "utf8", script], {
    input,
    encoding: "utf8",
    maxBuffer: 1e9,
  });
  expect(stderr).toBe("");
  return stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

const plain = (value) =>
  value.type.typeCode === "LIST" ? value.toExprValueList().map(plain) : `${value}`;

/** The inputs on which the two differ. `x` and `y` are floats. */
function differences(ours, theirs, inputs, pathFormat = "POSIX") {
  const parsed = parseExpression(ours);
  const wanted = python(inputs.map((input) => [theirs.replaceAll("PATH", pathFormat), input]));
  return inputs.flatMap((input, index) => {
    const values = { ...input };
    for (const name of ["x", "y"])
      if (name in input) values[name] = ExprValue.fromFloat(input[name]);
    let got = null;
    try {
      got = plain(parsed.evaluate({ values, pathFormat }));
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
    }
    return JSON.stringify(got) === JSON.stringify(wanted[index])
      ? []
      : [{ input, got, wanted: wanted[index] }];
  });
}

const sample = (record) => fc.sample(fc.record(record), 1500);
const small = fc.integer({ min: -7, max: 9 });

describe.skipIf(!hasPython)("CPython", () => {
  const text = textOf([..."aaB1 _-'\"\\\t\n\x1c\x85é😀ßǆΣİ²½\u0301\u2003"]);
  const part = textOf(["a", "a", "B", " ", "😀"], 2).filter(Boolean);

  test.each([
    ...[
      "upper",
      "lower",
      "title",
      "capitalize",
      "strip",
      "lstrip",
      "rstrip",
      "split",
      "rsplit",
    ].map((name) => `s.${name}()`),
    ...[
      "strip",
      "lstrip",
      "rstrip",
      "split",
      "rsplit",
      "find",
      "rfind",
      "index",
      "rindex",
      "count",
    ].map((name) => `s.${name}(t)`),
    ...["ljust", "rjust", "center", "zfill"].map((name) => `s.${name}(n)`),
    "[s.isalpha(), s.isdigit(), s.isalnum(), s.isspace(), s.isupper(), s.islower(), s.isascii()]",
    "[s.split(t, n), s.rsplit(t, n)]",
    "[s.replace(t, s), s.removeprefix(t), s.removesuffix(t)]",
    "[s[n:m], s[::n], s[m::n], s[n]]",
    "sorted([s, t, s[n:]])",
    "[list for list in range(n, m, 2)][m:n:-2]",
  ])("%s", (source) => {
    expect(differences(source, source, sample({ s: text, t: part, n: small, m: small }))).toEqual(
      [],
    );
  });

  test("quoting", () => {
    const inputs = sample({ s: text, t: part });
    expect(
      differences("[repr_sh([s, t]), repr_py([s])]", "[shlex.join([s, t]), repr([s])]", inputs),
    ).toEqual([]);
  });

  test("every character that both Unicode versions have", () => {
    const [all] = python([
      ["[chr(c) for c in range(0x30000) if ucd.category(chr(c)) not in 'Cn Cs Co']", {}],
    ]);
    const known = new Set(all);
    // Later versions gave some old letters a new capital, and changed the case of these few.
    const recased = /[\u0295\u10fc\ua7f2-\ua7f4\uab69]/;
    const inputs = all
      .filter((s) => [...s.toUpperCase()].every((c) => known.has(c)) && !recased.test(s))
      .map((s) => ({ s }));
    const changes = "[s.upper(), s.lower(), s.title(), (s + 'a').title()]";
    const tests = "[s.isalpha(), s.isdigit(), s.isalnum(), s.isspace(), s.isupper(), s.islower()]";
    for (const source of [changes, tests]) expect(differences(source, source, inputs)).toEqual([]);
  });

  test("character names", () => {
    const [named] = python([
      ["[[chr(c), ucd.name(chr(c))] for c in range(0, 0x30000, 7) if ucd.name(chr(c), '')]", {}],
    ]);
    expect(
      named.filter(
        ([character, name]) => parseExpression(`'\\N{${name}}'`).evaluate().item() !== character,
      ),
    ).toEqual([]);
  });

  test.each([
    ["[x, x + y, x % y]", "[x, x + y, x % y]"],
    ["x / y", "x / y"],
    ["x // y", "int(x // y)"],
    ["[round(x), floor(x)]", "[round(x), int(x // 1)]"],
    ["+round(x, n)", "round(x, n) if n > 0 else int(round(x, n))"],
    ["round(abs(x), abs(n) + 1)", "format(abs(x), f'.{abs(n) + 1}f')"],
    ["round(m * 125, n)", "round(m * 125, n)"],
  ])("%s", (ours, theirs) => {
    expect(differences(ours, theirs, sample({ x: finite, y: finite, n: small, m: small }))).toEqual(
      [],
    );
  });

  // Ours are correctly rounded. The C library's miss that about once in a thousand, by one bit.
  test("powers", () => {
    const found = differences(
      "x ** y",
      "x ** y",
      sample({ x: finite, y: fc.integer({ min: -90, max: 90 }).map((n) => n / 10) }),
    );
    expect(found.length).toBeLessThan(10);
    for (const { got, wanted } of found)
      expect(Math.abs(got - wanted)).toBeLessThanOrEqual(
        Math.max(Math.abs(wanted) * 2 ** -52, 5e-324),
      );
  });

  const path = textOf(
    ["/", "/", "\\", ".", "a", "B", "b", "c:", "C:", ".x", "//?/", "UNC/"],
    6,
  ).filter((p) => !/^[a-z][a-z.]*:\/\//i.test(p));
  // pathlib 3.11 lets C: be the parent of C:\a, which its later versions and we do not.
  const relative =
    "PATH(s).relative_to(t) if PATH(s).anchor.lower() == PATH(t).anchor.lower() else 1 / 0";

  test.each(
    ["POSIX", "WINDOWS"].flatMap((format) =>
      [
        [
          "[path(s), path(s).parent, path(s) / t, path([s, t])]",
          "[PATH(s), PATH(s).parent, PATH(s) / t, PATH(s) / t]",
        ],
        ["[path(s).name, path(s).stem, path(s).suffix, path(s).as_posix()]"],
        ["[path(s).parts, path(s).suffixes]"],
        ["[path(s).is_absolute(), path(s) == path(t), path(s) < path(t)]"],
        ["path(s).with_suffix('.y')"],
        ["path(s).with_stem('z')"],
        ["path(s).relative_to(t)", relative],
      ].map(([ours, theirs = ours.replaceAll("path(", "PATH(")]) => [format, ours, theirs]),
    ),
  )("%s %s", (format, ours, theirs) => {
    expect(differences(ours, theirs, sample({ s: path, t: path }), format)).toEqual([]);
  });
});
