// What `vfx seq ls` and `vfx seq missing` show: whatever a path stands for, with its gaps.
import { attempt, checkList, checkString, SequenceError } from "../../error.js";
import { collectSequences } from "../../grouping/collect.js";
import { readSequence } from "../../notations/pasted/read.js";
import type { BasePathSequence } from "../../paths/path-sequence.js";
import { columnsNote } from "../../untidy/listing.js";
import { untidyRules } from "../../untidy/rules.js";
import { Examiner } from "../examine.js";
import { prefixIn, readEntries } from "../folder.js";
import { listingOf } from "../list.js";
import { respeller } from "../spelling.js";
import { type Target, targetsOf } from "../target.js";
import { type ReadFolder, readTree } from "../walk.js";
import { surveyContents } from "./entries.js";
import { NamedFiles } from "./files.js";
import { surveyPattern } from "./pattern.js";
import type { Survey, SurveyOptions } from "./types.js";

const READ_AHEAD = 64;

/**
 * Surveys folders, files and patterns in any notation, a folder at a time. A file stands for its
 * sequence. A path that cannot be read gives a survey with an `error`, and the others go on.
 */
export async function* surveyPaths(
  paths: Iterable<string>,
  options?: SurveyOptions,
): AsyncIterableIterator<Survey> {
  const settings = { rules: untidyRules(), readAhead: READ_AHEAD, ...options };
  const examiner = new Examiner(settings);
  const files = new NamedFiles(settings);
  for (const path of checkList(paths)) {
    try {
      const file = files.known(checkString(path));
      const targets: Target[] = file
        ? [{ kind: "file", path: file }]
        : await targetsOf(path, settings);
      for (const target of targets) {
        if (target.kind === "pattern") yield* surveyPattern(target.views, settings, examiner);
        else if (target.kind === "folder") yield* surveyFolder(target.path, settings, examiner);
        else {
          const { contents, respell } = (await files.contentsOf(target.path)) ?? {};
          const disk = settings.sizes && respell ? { examiner, respell } : undefined;
          if (contents) yield await surveyContents(contents, settings, disk);
        }
      }
    } catch (error) {
      if (!(error instanceof SequenceError)) throw error;
      yield { entries: [], notes: [], error, target: path };
    }
  }
}

async function* surveyFolder(
  top: string,
  options: SurveyOptions,
  examiner: Examiner,
): AsyncGenerator<Survey> {
  const readOne = async (): Promise<ReadFolder> => {
    const prefix = prefixIn(top);
    return {
      folder: top,
      prefix,
      entries: await readEntries(prefix, options.hidden, options.signal),
    };
  };
  for await (const read of options.recursive ? readTree(top, options) : [readOne()]) {
    const { folder, prefix, entries } = read;
    const listing = listingOf(read, options);
    if (listing.error || entries instanceof SequenceError) {
      yield { entries: [], notes: [], error: listing.error as SequenceError, target: folder };
      continue;
    }
    const { sequences, files, notes, folders } = listing;
    const contents = { sequences, files, notes, folders: options.recursive ? [] : folders };
    const disk = options.sizes
      ? { examiner, respell: respeller(prefix, entries.files, options.ignoreCase) }
      : undefined;
    try {
      yield await surveyContents(contents, options, disk);
    } catch (error) {
      if (!(error instanceof SequenceError)) throw error;
      yield { entries: [], notes: [], error, target: folder };
    }
  }
}

/**
 * Surveys the lines of a listing, which may be of another machine: the disk is not read. A line is
 * a path, or a sequence in any notation. A listing with other columns gets a note.
 */
export async function surveyListing(
  lines: Iterable<string>,
  options?: SurveyOptions,
): Promise<Survey> {
  const settings = { rules: untidyRules(), ...options };
  const names: string[] = [];
  const written: BasePathSequence[] = [];
  for (const line of checkList(lines)) {
    const sequence =
      MAY_BE_SEQUENCE.test(checkString(line)) &&
      attempt(() => readSequence(line, settings.notation));
    if (sequence && sequence.length > 1) written.push(sequence);
    else names.push(line);
  }
  const { sequences, files, notes = [] } = collectSequences(names, settings);
  const columns = columnsNote(names);
  const survey = await surveyContents(
    { sequences: [...sequences, ...written], files, notes },
    settings,
  );
  return columns ? { ...survey, notes: [columns] } : survey;
}

/** A range and a sign of some pad. Most lines have neither, and are not worth reading as a sequence. */
const MAY_BE_SEQUENCE = /^(?=.*\d[-, ]+\d)(?=.*[#@%$<[{])/s;
