import { attempt } from "../error.js";
import { compare } from "../numbers/decimal.js";
import { listOf } from "../numbers/range-text.js";
import { ascendingRuns } from "../numbers/runs.js";
import { padOf } from "../paths/pad.js";
import { LoosePathSequence } from "../paths/path-sequence.js";
import { spellOrUsePrintf, spellPattern } from "../paths/pattern.js";
import { type Group, namesOf } from "./families.js";
import { isSetApart, isVersion } from "./frame.js";
import { joinGrids } from "./grids.js";
import { isLone, regroupByInnerFrames } from "./inner-frames.js";
import { holdsSizes, holdsUdims, holdsWholeWork, isLabel } from "./kinds.js";
import { byLastNumber, type Sorting } from "./last-number.js";
import { unjudgedNotes, widthNotes } from "./notes.js";
import type { Collection, CollectOptions } from "./options.js";

/** Groups names or paths into sequences. Each comes back exactly once, even if given twice. */
export function collectSequences(names: Iterable<string>, options?: CollectOptions): Collection {
  return collectIn("", names, options ?? {});
}

/** The same for the bare names of one folder, which is put before each result and not each name. */
export function collectIn(
  prefix: string,
  names: Iterable<string>,
  options: CollectOptions,
): Collection {
  let sorting = byLastNumber(names, options);
  if (options.innerFrames) sorting = regroupByInnerFrames(sorting, options);
  const { groups, files: unnumbered } = inFolder(prefix, sorting);

  const framed: Group[] = [];
  const looseNames = new Set(unnumbered);
  let sequences: LoosePathSequence[] = [];
  for (const group of groups) {
    const isFramed = holdsFrames(group, options);
    if (isFramed) framed.push(group);
    const sequence = isFramed && standsOut(group) && attempt(() => sequenceOf(group, options));
    if (sequence) sequences.push(sequence);
    else for (const name of namesOf(group)) looseNames.add(name);
  }

  if (options.grids) {
    const { versions, subframes } = options;
    const groupHeads = (heads: Iterable<string>): LoosePathSequence[] =>
      collectSequences(heads, { versions: !!versions, subframes: !!subframes, grids: true })
        .sequences;
    sequences = joinGrids(sequences, groupHeads);
  }
  sequences.sort((a, b) => compare(a.pattern.text, b.pattern.text));
  const files = [...looseNames].sort();
  if (!options.notes) return { sequences, files };

  const singles = sequences
    .filter(({ length }) => length === 1)
    .map((each) => each.at(0) as string);
  const notes = [...widthNotes(framed), ...unjudgedNotes([...files, ...singles])];
  return { sequences, files, notes: notes.sort((a, b) => compare(a.message, b.message)) };
}

function inFolder(prefix: string, { groups, files }: Sorting): Sorting {
  return {
    groups: groups.map(({ head, tail, endsStem, pad, units }) => ({
      head: prefix + head,
      tail,
      endsStem,
      pad,
      units,
    })),
    files: files.map((name) => prefix + name),
  };
}

function holdsFrames(group: Group, { versions, framesOnly }: CollectOptions): boolean {
  const holdsVersions = framesOnly ? isLabel(group.head, group.pad.width) : isVersion(group.head);
  if (holdsVersions) return !!versions;
  return !framesOnly || !(holdsWholeWork(group.tail) || holdsSizes(group));
}

/** One name alone is a sequence only if its number stands as a frame does: `a.1.exr`, not `a1.exr`. */
const standsOut = (group: Group): boolean =>
  !isLone(group) || (group.endsStem && isSetApart(group.head));

function sequenceOf(group: Group, { tiles, anyName }: CollectOptions): LoosePathSequence {
  const { head, tail: after, units, pad } = group;
  const list = listOf(ascendingRuns(units), pad.places);
  const asTiles =
    tiles &&
    holdsUdims(group) &&
    attempt(() => spellPattern({ head, axes: [{ list, pad: padOf("<UDIM>"), after }] }, true));
  const pattern = { head, axes: [{ list, pad, after }] };
  return new LoosePathSequence(
    asTiles || (anyName ? spellOrUsePrintf(pattern) : spellPattern(pattern, true)),
  );
}
