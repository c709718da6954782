// What the groups would hide from someone who asks whether a render is whole.
import { attempt } from "../error.js";
import { type Group, nameIn } from "../grouping/families.js";
import { extensionOf, isSetApart, placesIn } from "../grouping/frame.js";
import type { Note } from "../grouping/options.js";
import { compare } from "../numbers/decimal.js";
import { ascending, type FileNumSequence } from "../numbers/file-num-sequence.js";
import { nameStart } from "../paths/pattern.js";
import { holdsWholeWork, isLabel, isMeasure } from "./kinds.js";

/** Two paddings of one name that lie further apart than this are taken for two renders. */
const FAR_APART = 100;
/** Frames lie nearer to each other than this. Shots, which count in tens, and dates do not. */
const NEAR = 10;
const SHOWN_RANGES = 60;

function abridged(numbers: FileNumSequence): string {
  const text = String(numbers);
  return text.length > SHOWN_RANGES
    ? `${text.slice(0, text.lastIndexOf(",", SHOWN_RANGES))},…`
    : text;
}

/** The values of `items` that share a key, in lists of two or more. */
function sharing<T>(items: Iterable<readonly [key: string, value: T]>): T[][] {
  const byKey = new Map<string, T[]>();
  for (const [key, value] of items) {
    const list = byKey.get(key);
    if (list) list.push(value);
    else byKey.set(key, [value]);
  }
  return [...byKey.values()].filter((list) => list.length > 1);
}

/** Notes on names that are alike but for their padding, as `a.1.exr` and `a.01.exr` are. */
export function widthNotes(groups: readonly Group[]): Note[] {
  if (groups.every(({ pad }) => pad.width === groups[0]?.pad.width)) return [];
  const whole = groups.filter(({ pad }) => pad.places === 0);
  return sharing(whole.map((group) => [`${group.head}/${group.tail}`, group])).flatMap((family) => {
    family.sort((a, b) => a.pad.width - b.pad.width);
    return family.slice(1).flatMap((wide, index) => {
      return attempt(() => widthNote(family[index] as Group, wide)) ?? [];
    });
  });
}

function widthNote(narrow: Group, wide: Group): Note {
  const [a, b] = [ascending(narrow.units), ascending(wide.units)];
  const firstName = (group: Group, numbers: FileNumSequence): string =>
    nameIn(group, numbers.at(0) as number | bigint);
  const paths = [firstName(narrow, a), firstName(wide, b)];
  const shared = a.intersection(b);
  if (shared.length) {
    const pair = `${firstName(narrow, shared)} and ${firstName(wide, shared)}`;
    const others = shared.length > 1 ? ` So are all of ${abridged(shared)}.` : "";
    return { code: "two-widths", message: `${pair} are one frame at two widths.${others}`, paths };
  }
  const message = `${paths.join(" and ")} have different padding, so they are in two sequences.`;
  const between = a.union(b).missing().difference(a.missing()).difference(b.missing());
  if (!between.length || between.length >= FAR_APART) return { code: "two-widths", message, paths };
  return { code: "unjudged", message: `${message} As one, it would lack ${between}.`, paths };
}

/** A number that may be the frame of a name that is in no sequence. */
interface Suspect {
  readonly path: string;
  readonly number: string;
  /** The name without the number. */
  readonly rest: string;
}

/** Notes on loose names that count as frames do, with a gap, but that differ in more than that. */
export function unjudgedNotes(paths: readonly string[]): Note[] {
  if (paths.length < 2) return [];
  const noted = new Set<string>();
  const notes: Note[] = [];
  for (const suspects of sharing(suspectsAmong(paths.toSorted(compare)))) {
    const areTwins = suspects.every(({ rest }) => rest === suspects[0]?.rest);
    if (suspects.length < (areTwins ? 2 : 3) || suspects.some(({ path }) => noted.has(path)))
      continue;
    const values = suspects.map(({ number }) => Number(number)).sort((a, b) => a - b);
    const steps = values.slice(1).map((value, index) => value - (values[index] as number));
    const countsAsFramesDo =
      steps.filter((step) => step > 0 && step < NEAR).length * 2 >= steps.length;
    if (!countsAsFramesDo || steps.every((step) => step <= 1)) continue;
    const about = suspects.map(({ path }) => path);
    for (const path of about) noted.add(path);
    const why = areTwins
      ? "it is not sure that this number is the frame"
      : "they differ in more than that";
    const numbers = attempt(() => abridged(ascending(values))) ?? "with gaps";
    const message =
      `Cannot judge the ${about.length} names like ${about[0]}: they are numbered ${numbers}, but ${why}. ` +
      "Name the frame with a pattern, as in a.####_v2.exr.";
    notes.push({ code: "unjudged", message, paths: about });
  }
  return notes;
}

/** Each likely frame, once under the text before it and once under the text after it. */
function* suspectsAmong(paths: readonly string[]): Generator<[string, Suspect]> {
  for (const path of paths) {
    if (holdsWholeWork(path)) continue;
    const name = nameStart(path);
    for (const { start, end } of placesIn(path, name)) {
      const [head, number, tail] = [path.slice(0, start), path.slice(start, end), path.slice(end)];
      const isLongEnough = number.length >= (isSetApart(head) ? 3 : 4);
      if (!isLongEnough || isLabel(head, end - start) || isMeasure(head, tail)) continue;
      const suspect = { path, number, rest: `${head}/${tail}` };
      yield [`before ${number.length} ${head}/${extensionOf(path)}`, suspect];
      yield [`after ${path.length} ${start} ${path.slice(0, name)}${tail}`, suspect];
    }
  }
}
