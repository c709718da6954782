// Finds the frame of names such as `cape_001001_00.bphys`, in which it is not the last number.

import { Families, type Group, isLone, namesOf, type Sorting } from "../grouping/families.js";
import { isSetApart, type Place, placesIn } from "../grouping/frame.js";
import { byLastNumber } from "../grouping/last-number.js";
import type { CollectOptions } from "../grouping/options.js";
import { compare } from "../numbers/decimal.js";
import { nameStart } from "../paths/pattern.js";
import { holdsSizes, holdsUdims, isLabel, isMeasure, isTileIndex } from "./kinds.js";

const FEWEST_NAMES = 3;
/** The most digits of a last number that tells caches or cameras apart, and the least of a frame. */
const INDEX_WIDTH = 2;
const FRAME_WIDTH = 4;

/** A name whose frame may be another number than its last. */
interface Candidate {
  readonly name: string;
  /** The group that its last number put it in. */
  readonly group: Group | undefined;
}

/** Names that differ only in the number at one place. */
type Row = (Candidate & Place)[];

export function regroupByInnerFrames({ groups, files }: Sorting, options: CollectOptions): Sorting {
  // Names that differ in an earlier number are in different groups so far.
  if (groups.length + files.length < FEWEST_NAMES) return { groups, files };
  const candidates: Candidate[] = files.map((name) => ({ name, group: undefined }));
  for (const group of groups) {
    if (!isLone(group) && (options.grids || !holdsVariants(group))) continue;
    for (const name of namesOf(group)) candidates.push({ name, group });
  }
  if (candidates.length < FEWEST_NAMES) return { groups, files };

  const families = new Families({ ignoreCase: !!options.ignoreCase });
  const taken = new Set<string>();
  const brokenUp = new Set<Group | undefined>();
  for (const row of longestFirst(rowsOf(candidates, options.ignoreCase))) {
    const free = row.filter(({ name }) => !taken.has(name));
    if (!holdsFrames(free)) continue;
    for (const { name, start, end, group } of free) {
      if (!families.add(name, start, name.slice(end), false)) continue;
      taken.add(name);
      brokenUp.add(group);
    }
  }

  const leftOver = candidates.filter(
    ({ name, group }) => !taken.has(name) && (!group || brokenUp.has(group)),
  );
  const rest = byLastNumber(
    leftOver.map(({ name }) => name),
    options,
  );
  const untouched = groups.filter((group) => !brokenUp.has(group));
  return { groups: [...untouched, ...families.groups(), ...rest.groups], files: rest.files };
}

/** Whether the last number may tell apart the files of one frame: `_00` and `_01`, `_2k` and `_4k`. */
function holdsVariants(group: Group): boolean {
  if (group.pad.width > INDEX_WIDTH) {
    return isLabel(group.head, group.pad.width) || holdsSizes(group) || holdsUdims(group);
  }
  // A gap in the last number must still be seen, so then that number stays the frame.
  const numbers = [...new Set(group.units.map(Number))].sort((a, b) => a - b);
  const isUnbroken = numbers.every((number, index) => number - index === numbers[0]);
  return isUnbroken || isLabel(group.head, group.pad.width) || holdsSizes(group);
}

function rowsOf(
  candidates: readonly Candidate[],
  ignoreCase: boolean | undefined,
): Map<string, Row> {
  const rows = new Map<string, Row>();
  for (const { name, group } of candidates) {
    for (const { start, end } of placesIn(name, nameStart(name))) {
      const [head, tail] = [name.slice(0, start), name.slice(end)];
      const isLastNumber =
        group && start >= group.head.length && end <= name.length - group.tail.length;
      if (
        isLastNumber ||
        isLabel(head, end - start) ||
        isMeasure(head, tail) ||
        isTileIndex(head, tail)
      )
        continue;
      const key = ignoreCase ? `${head}/${tail}`.toLowerCase() : `${head}/${tail}`;
      const row = rows.get(key) ?? [];
      if (row.push({ name, group, start, end }) === 1) rows.set(key, row);
    }
  }
  return rows;
}

/** A name may be in several rows. It goes to the longest, and of those to the one of its later number. */
function longestFirst(rows: ReadonlyMap<string, Row>): Row[] {
  const ranked = [...rows]
    .filter(([, row]) => row.length >= FEWEST_NAMES)
    .map(([key, row]) => ({ key, row, size: numbersIn(row).size, start: row[0]?.start ?? 0 }));
  ranked.sort((a, b) => b.size - a.size || b.start - a.start || compare(a.key, b.key));
  return ranked.map(({ row }) => row);
}

const numbersIn = (row: Row): Set<number> =>
  new Set(row.map(({ name, start, end }) => Number(name.slice(start, end))));

function holdsFrames(row: Row): boolean {
  const numbers = numbersIn(row);
  if (!row[0] || numbers.size < FEWEST_NAMES) return false;
  const endsAWord = !isSetApart(row[0].name.slice(0, row[0].start));
  if (row.every(({ group }) => !group || isLone(group))) {
    // One picture for each of `sh010`, `sh020` and `sh030` is no sequence.
    return !endsAWord || [...numbers].some((number) => number % 10 !== 0);
  }
  // These names are in sequences already, so the earlier number must make the better case.
  const looksLikeFrame = !endsAWord && row.every(({ start, end }) => end - start >= FRAME_WIDTH);
  return looksLikeFrame && [...numbers].some((number) => numbers.has(number + 1));
}
