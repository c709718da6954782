// What `ls` and `missing` share: from their arguments to surveys, and from entries to JSON.
import { FileNumSequence, type Note } from "@org/pathseq";
import {
  bytesOfPath,
  type Entry,
  type Survey,
  type SurveyOptions,
  surveyListing,
  surveyPaths,
} from "@org/pathseq/fs";
import { expandGlobs } from "../io/glob.js";
import { printLines, printMessage } from "../io/output.js";
import { showProgress } from "../io/progress.js";
import type { ReadingFlags } from "./flags.js";
import { asClause, flagValue, readLines, reportProblem } from "./input.js";
import { libraryOptions } from "./options.js";

export interface SearchFlags extends ReadingFlags {
  readonly recursive?: boolean;
  readonly followLinks: boolean;
  readonly step?: string;
  readonly ext?: readonly string[];
  readonly json?: boolean;
}

/** Surveys what each argument stands for, and reports the paths that cannot be read. */
export async function* search(
  args: readonly string[],
  flags: SearchFlags,
  sizes: boolean,
): AsyncGenerator<Survey> {
  const { recursive = false, followLinks, step, ext } = flags;
  flagValue("--step", step, (text) => FileNumSequence.range(0, 1, text));
  const options: SurveyOptions = {
    ...libraryOptions(flags),
    recursive,
    followLinks,
    sizes,
    step,
    extensions: ext,
  };
  let [folders, files] = [0, 0];
  const describe = (): string =>
    `Reading… ${folders.toLocaleString("en")} folders, ${files.toLocaleString("en")} files`;
  for await (const survey of surveysOf(await expandTargets(args), options)) {
    folders++;
    for (const entry of survey.entries)
      files += entry.kind === "sequence" ? Number(entry.sequence.length) : 1;
    yield survey;
    if (survey.error) reportProblem(survey.error, survey.target ?? "");
    showProgress(describe);
  }
}

/** A glob may also stand for the folders of a pattern, as in `sh??/beauty.####.exr`. */
export async function expandTargets(args: readonly string[]): Promise<string[]> {
  const targets: string[][] = [];
  for (const argument of args) {
    const matches = await expandGlobs([argument]);
    const [, folder = "", name = ""] = /^(.*)([/\\][^/\\*?]+)$/s.exec(argument) ?? [];
    const mayHaveFolders = matches[0] === argument && folder !== "";
    const folders = mayHaveFolders ? await expandGlobs([folder]) : [folder];
    targets.push(folders[0] === folder ? matches : folders.map((each) => each + name));
  }
  return targets.flat();
}

/** The paths between two `-` go together, so that the files of one sequence give it once. */
async function* surveysOf(
  targets: readonly string[],
  options: SurveyOptions,
): AsyncGenerator<Survey> {
  const dash = targets.indexOf("-");
  yield* surveyPaths(dash < 0 ? targets : targets.slice(0, dash), options);
  if (dash < 0) return;
  yield await surveyListing(await readLines(), options);
  yield* surveyPaths(
    targets.slice(dash).filter((target) => target !== "-"),
    options,
  );
}

/** Prints lines that hold paths. A pipe gets the exact bytes of a name that is not UTF-8. */
export const printPaths = (lines: Iterable<string>): Promise<void> =>
  printLines(lines, "\n", bytesOfPath);

export function printNote(level: "warning" | "error", { message }: Note): void {
  // The other messages start with a path, whose case must stay.
  printMessage([`${level}: ${message.startsWith("Cannot ") ? asClause(message) : message}`]);
}

/** The lines of one entry. What the library refuses in it ends only that entry. */
export function linesOrProblem(entry: Entry, linesOf: () => string[]): string[] {
  try {
    return linesOf();
  } catch (error) {
    reportProblem(error, entry.path);
    return [];
  }
}

/** Ranges are their text, since they may stand for more numbers than any list could hold. */
export function entryJson(entry: Entry): object {
  const { kind, path, bytes } = entry;
  if (entry.kind !== "sequence") return { kind, path, bytes };
  const { sequence, missing, empty } = entry;
  const { ranges, pads } = sequence;
  return { kind, path, count: Number(sequence.length), ranges, pads, missing, empty, bytes };
}
