import { type Group, namesOf } from "../../grouping/families.js";
import { byLastNumber } from "../../grouping/last-number.js";
import type { Note } from "../../grouping/options.js";
import type { Reading } from "../../notations/pasted/read.js";
import { type BasePathSequence, framesOf, withFrames } from "../../paths/path-sequence.js";
import { widthNotes } from "../../untidy/notes.js";
import { type CheckedRow, checkRows, expectedOf } from "../check.js";
import type { Examiner } from "../examine.js";
import { type Matches, matchFiles } from "../match.js";
import { namesLike, notFound } from "../target.js";
import { filled, hasExtension, unexaminedNotes } from "./entries.js";
import type { SequenceEntry, Survey, SurveyOptions } from "./types.js";

/** A survey for each view. Where no ranges are given, each should have the frames that any has. */
export async function* surveyPattern(
  views: readonly Reading[],
  options: SurveyOptions,
  examiner: Examiner,
): AsyncGenerator<Survey> {
  const matched = await Promise.all(
    views.map(async ({ sequence, hasFractions }) => ({
      sequence,
      matches: await matchFiles(sequence, options, hasFractions),
    })),
  );
  const inAnyView = matched.flatMap(({ matches }) => matches.frames);
  for (const { sequence, matches } of matched) {
    if (!hasExtension(sequence.pattern.axes.at(-1)?.after ?? "", options.extensions)) continue;
    const expected = expectedOf(sequence, inAnyView, { ...options, tiles: true });
    const rows = await checkRows(expected, matches.frames, examiner);
    const entries = rows
      .map(entryOf)
      .filter((entry) => entry.sequence.length || entry.missing.length);
    if (!entries.some((entry) => entry.sequence.length)) {
      yield { entries, notes: [], error: notFound(sequence, matches) };
      continue;
    }
    const notes = rows.flatMap(({ tally, frames }) =>
      unexaminedNotes(
        tally,
        frames.map(({ path }) => path),
      ),
    );
    yield { entries, notes: [...otherWidths(sequence, matches), ...notes] };
  }
}

function entryOf({ report, frames, tally }: CheckedRow): SequenceEntry {
  const { present, missing, empty, bytes } = report;
  const sequence = withFrames(report.sequence, present.union(empty));
  return {
    kind: "sequence",
    path: String(sequence),
    sequence,
    missing,
    empty,
    bytes,
    modified: tally.modified,
    filledFrames: () => filled(frames, tally),
  };
}

/** Notes on files that would fit the pattern but for their padding. */
function otherWidths(sequence: BasePathSequence, matches: Matches): Note[] {
  if (matches.frames.length === matches.names.length) return [];
  const paths = namesLike(sequence, matches).map((name) => matches.prefix + name);
  const { head } = sequence.pattern;
  const groups = byLastNumber(paths, {}).groups.filter((group) => group.head === head);
  const notes =
    groups.length === 1 ? leftOutNotes(groups[0] as Group, sequence, matches) : widthNotes(groups);
  // Ranges that are given say what is expected, so nothing is left in doubt.
  return framesOf(sequence).length ? notes.map((note) => ({ ...note, code: "two-widths" })) : notes;
}

/** `a.#.exr` fits `a.1000.exr` but not `a.0999.exr`, though the two are of one sequence. */
function leftOutNotes(group: Group, sequence: BasePathSequence, { frames }: Matches): Note[] {
  const { axes } = sequence.pattern;
  if (axes.length > 1 || group.tail !== axes[0]?.after || group.pad.width === axes[0].pad.width)
    return [];
  const fitting = new Set(frames.map(({ path }) => path));
  const paths = namesOf(group)
    .filter((path) => !fitting.has(path))
    .sort();
  if (paths.length === 0) return [];
  const message = `${sequence} leaves out ${paths[0]}, whose pad is ${group.pad.text}. Each # is one digit.`;
  return [{ code: "unjudged", message, paths }];
}
