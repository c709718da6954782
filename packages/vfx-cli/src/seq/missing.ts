import { ExitStatus } from "../io/exit.js";
import { exactUnlessTerminal, stdout } from "../io/output.js";
import { jsonLine, painterFor } from "../io/terminal.js";
import { entryJson } from "./entries.js";
import { type AnyNotation, warnOfLosses, withFrames, write } from "./notation.js";
import { printSearch, type SearchOptions } from "./search.js";

export async function missing(
  targets: readonly string[],
  options: SearchOptions & { readonly to?: AnyNotation },
): Promise<void> {
  const paint = painterFor(stdout);
  let checked = 0;
  await printSearch(targets, { ...options, sizes: true }, (entry) => {
    if (entry.kind !== "sequence") return [];
    checked++;
    const again = entry.missing.union(entry.empty ?? []);
    if (!again.length) return [];
    process.exitCode = ExitStatus.problems;
    if (options.json) return [jsonLine(entryJson(entry))];
    if (options.to) {
      const conversion = write(withFrames(entry.sequence, again), options.to);
      warnOfLosses(conversion);
      return [exactUnlessTerminal(conversion.text)];
    }
    return (["missing", "empty"] as const).flatMap((state) => {
      const frames = entry[state];
      if (!frames?.length) return [];
      const text = exactUnlessTerminal(String(withFrames(entry.sequence, frames)));
      return `${paint("red", state.padEnd(7))}  ${text}`;
    });
  });
  if (!process.exitCode && process.stderr.isTTY) {
    process.stderr.write(`Nothing is missing in ${checked} sequence${checked === 1 ? "" : "s"}.\n`);
  }
}
