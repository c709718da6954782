// Input that is past a limit, which must be refused at once, or that spends a whole budget.
import * as expr from "@org/openjd-expr";
import { diagnose } from "@org/openjd-expr/editor";
import { compileRegex } from "@org/openjd-expr-regex";
import { collectSequences, FileNumSequence, LoosePathSequence } from "@org/pathseq";
import { parseFileName } from "@org/ramses-naming";
import { attempt } from "../measure.mjs";

const values = { Unknown: expr.ExprValue.unresolved("int"), Any: expr.ExprValue.unresolved() };
const evaluate = (source) => () => `${expr.evaluateExpression(source, { values })}`;
const format = (text) => () => expr.parseFormatString(text).evaluate({ values });
const huge = (unit) => unit.repeat(200e6 / unit.length);
const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("\n");

const expressions = (...sources) =>
  Object.fromEntries(sources.map((source) => [source, evaluate(source)]));

export const REFUSALS = {
  ...expressions(
    "'a' * 10 ** 12",
    "['a' * 1000] * 10 ** 6",
    "[[n] for n in range(2000000)]",
    "[n / 2 for n in range(3000000)]",
    "[path('a') for n in range(3000000)]",
    "(',' * 40000000).split(',')",
    "('a' * 100000).replace('a', 'b' * 100000)",
    "re_sub('a' * 100000, 'a', 'b' * 100000)",
    "re_findall('a' * 40000000, '(a)(a)')",
    "repr_json('\\x01' * 40000000)",
    "string(['\\x01' * 40000000])",
    "round(1.5, 10 ** 10)",
    "re_search('a', '((a{1000}){1000}){1000}')",
  ),
  "an expression of 200 MB": () => evaluate(huge("1+"))(),
  "30,000 brackets": evaluate("(".repeat(30_000)),
  "a format string of 200 MB": () => format(huge("{{1}}"))(),
  "a range of 200 MB": () => expr.IntRangeExpr.parse(huge("1,")),
  "a pattern of 200 MB": () => compileRegex(huge("a")),
  "a sequence of 200 MB": () => LoosePathSequence.parse(huge("1,")),
  "the gaps of 1-10^12x3": () => FileNumSequence.parse("1-1000000000000x3").missing(),
  "a trillion paths as an array": () => LoosePathSequence.parse("a.1-1000000000000#.exr").toArray(),
  "250,000 sequences to group": () =>
    collectSequences(lines(250_000, (n) => `s${n}_a.1.exr`).split("\n")),
  "a Ramses name of 200 MB": () => parseFileName(huge("A_")),
};

const rounds = (body) =>
  `[0 for a in range(3000) if [0 for b in range(3000) if (${body}) and false or false] and false]`;

export const SPENDING = {
  "list literals in a loop": evaluate(rounds(`[${"1, ".repeat(15_000)}]`)),
  "and in a loop": evaluate(rounds(`${"true and ".repeat(7000)}true`)),
  "changing types at a call": evaluate(
    rounds(`[${"(1 if b % 2 == 0 else 1.5) + 1, ".repeat(500)}]`),
  ),
  "unresolved calls in a loop": evaluate(rounds("Unknown + b")),
  "calls on any in a loop": evaluate(rounds("Any + Any")),
  "suppressed errors in a loop": evaluate(rounds("1 if Unknown > b else 'a' + b")),
  "new patterns in a loop": evaluate(
    rounds("re_search('a', r'(\\w+){20}' + string(a * 3000 + b))"),
  ),
  "a pattern that is slow on long text": evaluate("re_search('a' * 30000000, '(a|aa){1,400}b')"),
  "diagnostics of a long loop": () => diagnose(rounds("path('a') / string(b)"), { values }),
  "4 MB of short expressions": format("{{1}}".repeat(800_000)),
  "4 MB of long expressions": format(`{{${"1+".repeat(30_000)}1}}`.repeat(66)),
};

export function runInput(name) {
  const kind = name in REFUSALS ? "refusal" : "spending";
  return [{ kind, name, ...attempt(REFUSALS[name] ?? SPENDING[name]) }];
}
