// `npm run bench:limits [-- NAME…]`: how long hostile input can take, each case in a 512 MB heap.
import { LARGE_SAMPLES } from "../testing/awkward-calls.mjs";
import { REFUSALS, SPENDING } from "./limits/inputs.mjs";
import { HOSTILE } from "./limits/templates.mjs";
import { inNewProcess, isAskedFor } from "./measure.mjs";

const ALLOWED_SECONDS = { refusal: 2, spending: 10 };

const cases = [
  ...Object.keys({ ...REFUSALS, ...SPENDING }).map((name) => ["inputs", "runInput", name]),
  ...Object.keys(HOSTILE).map((name) => ["templates", "runTemplate", name]),
  ...LARGE_SAMPLES.map((sample) => ["built-ins", "nearMemoryLimit", sample]),
  ...[40, 2000, 200_000].map((size) => ["built-ins", "costliestOperations", size]),
];

let [passed, failed] = [0, 0];
for (const [file, entry, argument] of cases.filter((parts) => isAskedFor(parts.join(" ")))) {
  const module = new URL(`limits/${file}.mjs`, import.meta.url).href;
  const crash = { kind: "refusal", name: argument, seconds: Number.NaN, outcome: "crash" };
  const results = inNewProcess(["--max-old-space-size=512"], module, entry, argument) ?? [crash];
  for (const { kind, name, seconds, outcome } of results) {
    const ok = seconds <= ALLOWED_SECONDS[kind] && !(kind === "refusal" && outcome === "value");
    if (ok) passed++;
    else failed++;
    console.log(
      `${ok ? "    " : "FAIL"} ${seconds.toFixed(2).padStart(6)} s  ${kind.padEnd(8)}  ${outcome.padEnd(16)} ${name}`,
    );
  }
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
