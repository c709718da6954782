import {
  type BasePathSequence,
  type Collection,
  type CollectOptions,
  collectSequences,
} from "@org/pathseq";
import { type Comparison, compareSequences, type Difference } from "@org/pathseq/fs";
import { ExitStatus, InputError, UsageError } from "../../io/exit.js";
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
  const [first, second] = await sidesOf(before, last, libraryOptions(flags));
  try {
    const onProgress = progressBar("Comparing");
    const comparison = await compareSequences(first, second, { ...options, onProgress });
    if (comparison.differences.length > 0) process.exitCode = ExitStatus.problems;
    await printLines(flags.json ? [jsonLine(comparison)] : linesOf(comparison, !!flags.content));
  } catch (error) {
    reportRefusal(error, args);
  }
}

/** A shell turns two globs into one list of files, whose last sequence is then the second side. */
async function sidesOf(
  before: readonly string[],
  last: string,
  options: CollectOptions,
): Promise<[string[], string | BasePathSequence]> {
  const [first, matches] = [await sourcesOf(before), await expandGlobs([last])];
  const group = (paths: string[]): Collection =>
    collectSequences(paths, { ...options, ignoreCase: false });
  if (matches[0] !== last) {
    const { sequences, files } = group(matches);
    if (sequences[0] && sequences.length === 1 && files.length === 0) return [first, sequences[0]];
    throw new InputError(`${last} must fit the files of exactly one sequence.`);
  }
  const second = group([...first, last]).sequences.find((sequence) => sequence.includes(last));
  if (!second || first.length === 1) return [first, last];
  const others = first.filter((path) => !second.includes(path));
  if (others.length > 0) return [others, second];
  throw new UsageError("all of these files are of one sequence. Give two to compare.");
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
