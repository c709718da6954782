import { type Stats, statSync } from "node:fs";
import { type CollectOptions, collectSequences, FileNumSequence } from "@org/pathseq";
import { checkSequence, listFolder, sequenceOfFile, walkTree } from "@org/pathseq/fs";
import { describeSystemError, ExitStatus } from "../io/exit.js";
import { printLines, printMessage, stdout } from "../io/output.js";
import { type Entry, entriesOf, measurer, rowEntry } from "./entries.js";
import { flagValue, readLines, reportProblem } from "./input.js";
import { Progress } from "./progress.js";

export interface SearchOptions extends CollectOptions {
  readonly recursive?: boolean;
  readonly all?: boolean;
  readonly followLinks: boolean;
  readonly step?: string;
  readonly json?: boolean;
}

/** What a command wants of a search. */
export interface Query extends SearchOptions {
  /** Whether to look at each file's size. */
  readonly sizes: boolean;
}

const PAD_IN_NAME = /(?:#|<UDIM>|<UVTILE>|@|%\d*d|\$F)[^/\\]*$/;

/** Prints the lines of what each target holds, a folder at a time. A problem ends only its target. */
export async function printSearch(
  targets: readonly string[],
  query: Query,
  linesOf: (entry: Entry) => string[],
): Promise<void> {
  flagValue("--step", query.step, (step) => FileNumSequence.range(0, 1, step));
  const progress = new Progress();
  for (const target of targets) {
    try {
      for await (const entries of search(target, query, progress)) {
        const lines = entries.flatMap((entry) => {
          try {
            return linesOf(entry);
          } catch (error) {
            progress.clear();
            reportProblem(error, entry.path);
            return [];
          }
        });
        if (lines.length && stdout.isTTY) progress.clear();
        await printLines(lines);
        progress.update();
      }
    } catch (error) {
      progress.clear();
      reportProblem(error, target);
    }
  }
  progress.clear();
}

async function* search(target: string, query: Query, progress: Progress): AsyncGenerator<Entry[]> {
  const { step } = query;
  const options = { ...query, hidden: !!query.all };
  const measure = () => (query.sizes ? measurer(progress, query.ignoreCase) : undefined);
  const complain = (message: string): void => {
    progress.clear();
    printMessage([`error: ${message}`]);
    process.exitCode = ExitStatus.problems;
  };
  if (target === "-") {
    // The names may be of another machine, so they are all that is looked at.
    yield entriesOf(collectSequences(await readLines(), options), step);
    return;
  }
  const stats = statOf(target);
  if (typeof stats === "string") {
    if (!PAD_IN_NAME.test(target)) return complain(`cannot read ${target}: ${stats}.`);
    const { rows } = await checkSequence(target, step ? { step } : {});
    yield rows.map(rowEntry).filter((row) => row.sequence.length || row.missing.length);
    const found = rows.some((row) => row.present.length || row.empty.length);
    if (!found) complain(`no file fits ${target}.`);
  } else if (!stats.isDirectory()) {
    const sequence = await sequenceOfFile(target, options);
    const found = sequence
      ? { sequences: [sequence], files: [] }
      : { sequences: [], files: [target] };
    yield entriesOf(found, step, measure());
  } else if (!query.recursive) {
    yield entriesOf(await listFolder(target, options), step, measure());
  } else {
    for await (const { sequences, files, error } of walkTree(target, options)) {
      if (error) complain(error.message);
      progress.folders++;
      progress.files += sequences.reduce((sum, each) => sum + Number(each.length), files.length);
      yield entriesOf({ sequences, files }, step, measure());
    }
  }
}

/** The stats, or why there are none. */
function statOf(path: string): Stats | string {
  try {
    return statSync(path);
  } catch (error) {
    return describeSystemError(error);
  }
}
