// Each case makes its input for a size, and gives the work to measure. The number is the larger size.
import { strictEqual } from "node:assert";
import * as expr from "@org/openjd-expr";
import { compileRegex } from "@org/openjd-expr-regex";
import { collectSequences, FileNumSequence } from "@org/pathseq";
import { parseFileName } from "@org/ramses-naming";
import { reprSh } from "@org/shell-repr";
import { HEAD, parameters, resolveAll, script, steps } from "../limits/templates.mjs";
import { nanoseconds } from "../measure.mjs";

const times = (count, item) => Array.from({ length: count }, (_, n) => item(n));
const flat = (text) => Buffer.from(text).toString();
const withInput = (make, work) => (size) => {
  const input = make(size);
  return () => work(input);
};
const ofSize = (source) => (n) => () => expr.evaluateExpression(source, { values: { n } });
const squares = (size) => times(size, (n) => n * n).join();

const chained = (n) => (n > 0 ? `, dependencies: [{dependsOn: S${n - 1}}]` : "");
const environment = (n) => `- {name: E${n}, variables: {V${n}: "{{Param.P1}}"}}\n`;

/** Checks a template that must be valid, and resolves its tasks. */
const template = (make) =>
  withInput(make, (text) => strictEqual(resolveAll(text).error, undefined));

export const CASES = {
  "expression length": [
    30_000,
    withInput((size) => flat(`1${"+1".repeat(size)}`), expr.evaluateExpression),
  ],
  "format string length": [
    200_000,
    withInput(
      (size) => flat("a {{ 1 + 1 }}".repeat(size)),
      (text) => expr.parseFormatString(text).evaluate(),
    ),
  ],
  "template steps": [4000, template((size) => HEAD + parameters + steps(size, chained))],
  "template environments": [
    7000,
    template(
      (size) =>
        `${HEAD + parameters}jobEnvironments:\n${times(size, environment).join("")}${steps(1)}`,
    ),
  ],
  "template expressions": [
    20_000,
    template((size) => script("echo {{ Job.Name + 'x' }}\n".repeat(size))),
  ],
  "list size": [1_000_000, ofSize("unique(reversed([x * 7 % n for x in range(n)]))")],
  "list sorting": [1_000_000, ofSize("sorted([x * 7919 % n for x in range(n)])")],
  "string size": [
    1_000_000,
    ofSize("('é😀,' * n).upper().replace('É', 'e').rsplit(',').join('')[::-1]"),
  ],
  "searching for long text": [
    10_000_000,
    ofSize("('a' * n).rfind('a' * (n // 4) + 'b' + 'a' * (n // 4))"),
  ],
  "path parts": [500_000, ofSize("path(path('a//' * n).parts).parent.parts")],
  "range parts": [
    50_000,
    withInput(squares, (text) => `${expr.IntRangeExpr.parse(text).slice(1)}`),
  ],
  "regex text": [
    500_000,
    withInput(
      (size) => flat("a".repeat(size)),
      (text) => compileRegex("a*b|a").findAll(text),
    ),
  ],
  "quoted text": [1_000_000, withInput((size) => flat("it's ".repeat(size)), reprSh)],
  "sequence ranges": [
    150_000,
    withInput(squares, (text) => `${FileNumSequence.parse(text).missing()}`),
  ],
  "names to group": [
    500_000,
    withInput(
      (size) => times(size, (n) => flat(`s${n % (size / 500)}_a.${(n * 7919) % size}.exr`)),
      collectSequences,
    ),
  ],
  "Ramses name length": [
    1_000_000,
    withInput((size) => flat(`P_S_A_B_${"a ".repeat(size / 2)}_1!`), parseFileName),
  ],
};

/** The time of a call, and the heap that is in use after one, garbage included. */
export function measureCase([name, size]) {
  const work = CASES[name][1](size);
  const time = nanoseconds(work, 5);
  globalThis.sink = undefined;
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  globalThis.sink = work();
  return { time, bytes: process.memoryUsage().heapUsed - before };
}
