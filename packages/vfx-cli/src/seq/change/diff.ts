import { collectSequences } from "@org/pathseq";
import { type Comparison, compareSequences, type Difference } from "@org/pathseq/fs";
import { ExitStatus } from "../../io/exit.js";
import { expandGlobs } from "../../io/glob.js";
import { exactUnlessTerminal, printLines, stdout } from "../../io/output.js";
import { jsonLine, painterFor } from "../../io/terminal.js";
import type { ReadingFlags } from "../flags.js";
import { libraryOptions } from "../options.js";
import { progressBar } from "../progress-bar.js";
import {
  type RenumberingFlags,
  renumberingOf,
  reportRefusal,
  sourcesOf,
  splitLast,
} from "./arguments.js";
import { countOf } from "./plan-text.js";

interface DiffFlags extends ReadingFlags, RenumberingFlags {
  readonly content?: boolean;
  readonly json?: boolean;
}

const LABELS: Readonly<Record<Difference["kind"], string>> = {
  "only-in-first": "only in first",
  "only-in-second": "only in second",
  "in-neither": "in neither",
  size: "other size",
  content: "other content",
};

export async function diff(args: readonly string[], flags: DiffFlags): Promise<void> {
  const [before, last] = splitLast(args, "second");
  const options = { ...libraryOptions(flags), ...renumberingOf(flags), content: flags.content };
  const paths = [...(await sourcesOf(before)), ...(await expandGlobs([last]))];
  // Two globs arrive as one list of files, whose last sequence is the second side.
  const { sequences } = collectSequences(paths, { ...libraryOptions(flags), ignoreCase: false });
  const globbed =
    sequences.length > 1 ? sequences.find((each) => each.includes(paths.at(-1) ?? "")) : undefined;
  const first = globbed ? paths.filter((path) => !globbed.includes(path)) : paths.slice(0, -1);
  try {
    const onProgress = progressBar("Comparing");
    const second = globbed ?? (paths.at(-1) as string);
    const comparison = await compareSequences(first, second, { ...options, onProgress });
    if (comparison.differences.length > 0) process.exitCode = ExitStatus.problems;
    await printLines(flags.json ? [jsonLine(comparison)] : linesOf(comparison, !!flags.content));
  } catch (error) {
    reportRefusal(error, args);
  }
}

function linesOf({ same, differences }: Comparison, byContent: boolean): string[] {
  if (differences.length === 0) {
    return [
      `No difference in the numbers and ${byContent ? "bytes" : "sizes"} of ${countOf(same, "frame")}.`,
    ];
  }
  const paint = painterFor(stdout);
  return differences.map(
    ({ kind, sequence }) =>
      `${paint("red", LABELS[kind].padEnd(14))}  ${exactUnlessTerminal(String(sequence))}`,
  );
}
