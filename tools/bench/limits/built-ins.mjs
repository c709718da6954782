// The worst that any built-in can do, found by walking the library.
import * as expr from "@org/openjd-expr";
import { awkwardCalls } from "../../testing/awkward-calls.mjs";
import { attempt } from "../measure.mjs";

const library = expr.getDefaultLibrary().withHostContext();

/** The slowest refusal and the slowest result among all calls with one sample of 45 MB. */
export function nearMemoryLimit(sample) {
  const slowest = {};
  for (const { source, variants } of awkwardCalls(expr, library, 45_000_000, sample)) {
    const parsed = expr.parseExpression(source);
    for (const { label, values } of variants.filter((variant) => variant.label.includes(sample))) {
      const { seconds, outcome } = attempt(() => parsed.evaluate({ values, library }));
      const kind = outcome === "memory-limit" ? "refusal" : "spending";
      if (seconds > (slowest[kind]?.seconds ?? 0)) {
        slowest[kind] = { kind, name: `${source} with ${label}`, seconds, outcome };
      }
    }
  }
  return Object.values(slowest);
}

const ROUNDS = new expr.ExprValue(Array(300).fill(0));

/** Repeats a call until the budget is gone. `and false` throws its result away for nothing. */
function spend(source, values, operationLimit) {
  const loop = `[0 for i in n if [0 for j in n if [0 for k in n if (${source}) and false or false] and false] and false]`;
  const options = { values: { ...values, n: ROUNDS }, library, operationLimit };
  return attempt(() => expr.evaluateExpression(loop, options));
}

/** The quicker of two tries, so that a busy moment does not push a costlier call off the list. */
function probe(source, values) {
  const [first, second] = [0, 1].map(() => spend(source, values, 200_000));
  return first.seconds < second.seconds ? first : second;
}

/** Ranks every call on a small budget, then lets the costliest spend the whole one. */
export function costliestOperations(size) {
  const ranked = awkwardCalls(expr, library, Number(size)).map(({ source, variants }) => {
    const probes = variants.map((each) => ({
      ...each,
      source,
      ...spend(source, each.values, 5000),
    }));
    const [worst] = probes
      .filter(({ outcome }) => outcome === "operation-limit")
      .sort((a, b) => b.seconds - a.seconds)
      .slice(0, 2)
      .map((each) => ({ ...each, ...probe(source, each.values) }))
      .sort((a, b) => b.seconds - a.seconds);
    return worst ?? [];
  });
  return ranked
    .flat()
    .sort((a, b) => b.seconds - a.seconds)
    .slice(0, Number(process.env.COSTLIEST ?? 4))
    .map(({ source, label, values }) => ({
      kind: "spending",
      name: `${source} with ${label}`,
      ...spend(source, values, undefined),
    }));
}
