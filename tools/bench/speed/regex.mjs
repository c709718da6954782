import { deepStrictEqual } from "node:assert";
import { compileRegex } from "@org/openjd-expr-regex";
import { RE2JS } from "re2js";
import { geometricMean, nanoseconds } from "../measure.mjs";
import { detail, duration, fasterThan, times, within } from "./report.mjs";

const PATTERNS = [
  /_v(\d+)/,
  /\.(\d+)\.exr$/,
  /s(\d+)_([a-z]+)_v(\d+)/,
  /^(.*)\.(\d+)\.(exr|png)$/,
  /\b\d{4}\b/,
  /crowd/,
];

const namesWith = (prefix) =>
  Array.from({ length: 256 }, (_, n) => {
    const name = `${prefix}s${100 + n}_${["hero", "crowd", "sky"][n % 3]}_v0${10 + (n % 40)}.${1001 + n}.${n % 2 ? "exr" : "png"}`;
    return Buffer.from(name).toString();
  });

function searchWithRe2(pattern) {
  const compiled = RE2JS.compile(pattern.source);
  return (name) => {
    const matcher = compiled.matcher(name);
    if (!matcher.find()) return null;
    return Array.from({ length: matcher.groupCount() + 1 }, (_, group) => matcher.group(group));
  };
}

function compareOn(names) {
  const rows = PATTERNS.map((pattern) => {
    const regex = compileRegex(pattern.source);
    const searches = [
      (name) => regex.search(name),
      (name) => pattern.exec(name),
      searchWithRe2(pattern),
    ];
    const [ours, ...others] = searches.map((search) => names.map((name) => search(name)?.slice()));
    for (const results of others) deepStrictEqual(ours, results);
    return searches.map((search) => nanoseconds((index) => search(names[index & 255]), 5));
  });
  const [ours, native, re2] = [0, 1, 2].map((column) =>
    geometricMean(rows.map((row) => row[column])),
  );
  return { ours, overNative: ours / native, fasterThanRe2: re2 / ours };
}

export function regex() {
  const ascii = compareOn(namesWith("orchard_"));
  detail(`${duration(ascii.ours)} a search, in the mean of ${PATTERNS.length} patterns`);
  within("Regex search in ASCII names", "RegExp", ascii.overNative, 2);
  fasterThan("Regex search in ASCII names", "re2js", ascii.fasterThanRe2, 5);
  for (const [kind, prefix] of [
    ["Japanese", "果樹園_"],
    ["an emoji", "🍎_"],
  ]) {
    const { overNative, fasterThanRe2 } = compareOn(namesWith(prefix));
    detail(
      `With ${kind} in the names: ${times(overNative)} the time of RegExp, ${times(fasterThanRe2)} as fast as re2js.`,
    );
  }
}
