import { attempt } from "../error.js";
import { compare } from "../numbers/decimal.js";
import { listOf } from "../numbers/range-text.js";
import { ascendingRuns } from "../numbers/runs.js";
import { LoosePathSequence } from "../paths/path-sequence.js";
import { spellPattern } from "../paths/pattern.js";
import { type Group, isLone, namesOf, type Sorting } from "./families.js";
import { isSetApart, isVersion } from "./frame.js";
import { joinGrids } from "./grids.js";
import { byLastNumber } from "./last-number.js";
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
  const { rules } = options;
  const sorting = byLastNumber(names, options);
  const { groups, files: unnumbered } = inFolder(
    prefix,
    rules?.regroup(sorting, options) ?? sorting,
  );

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
  if (!rules) return { sequences, files };

  const singles = sequences
    .filter(({ length }) => length === 1)
    .map((each) => each.at(0) as string);
  const notes = rules.notesOn(framed, [...files, ...singles]);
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

function holdsFrames(group: Group, { versions, rules }: CollectOptions): boolean {
  const holdsVersions = rules ? rules.holdsVersions(group) : isVersion(group.head);
  return holdsVersions ? !!versions : !rules?.holdsNoFrames(group);
}

/** One name alone is a sequence only if its number stands as a frame does: `a.1.exr`, not `a1.exr`. */
const standsOut = (group: Group): boolean =>
  !isLone(group) || (group.endsStem && isSetApart(group.head));

function sequenceOf(group: Group, { rules }: CollectOptions): LoosePathSequence {
  const { head, tail: after, units, pad } = group;
  const pattern = { head, axes: [{ list: listOf(ascendingRuns(units), pad.places), pad, after }] };
  return new LoosePathSequence(rules ? rules.spell(pattern, group) : spellPattern(pattern, true));
}
