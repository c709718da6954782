import { attempt, checkList, checkString } from "../error.js";
import { checkLimit, MAX_DIGITS, MAX_FAMILIES } from "../limits.js";
import { compare, scaleOf } from "../numbers/decimal.js";
import { listOf } from "../numbers/range-text.js";
import { lastOf, type Run, runOf } from "../numbers/runs.js";
import { formatUnits, padOf } from "../paths/pad.js";
import { LoosePathSequence } from "../paths/path-sequence.js";
import { type Axis, type Pattern, spellPattern } from "../paths/pattern.js";
import { type Frame, frameFinder, isSetApart, isVersion } from "./frame.js";

/** How names are grouped. All are off by default. */
export interface CollectOptions {
  /** A version, as in `key_v001.png`, counts as a frame. */
  readonly versions?: boolean;
  /** `s.0001.25.vdb` is frame 1.25, and not frame 25 of `s.0001`. */
  readonly subframes?: boolean;
  /** Sequences with the same frames that differ in the number before them join into a grid. */
  readonly grids?: boolean;
  /** Names that differ in case go together, and come back in the spelling that sorts last. */
  readonly ignoreCase?: boolean;
}

/** Names in groups. Both lists are sorted, so the order of the input does not matter. */
export interface Collection {
  /** The sequences, each with ascending numbers. */
  readonly sequences: LoosePathSequence[];
  /** The names that are in no sequence. */
  readonly files: string[];
}

const ZERO = 48;
const LEADING_ZERO = /^-?0\d/;

/** Numbers that one pad prints. */
interface Shape {
  /** The narrowest as it was written, with a leading zero if any has one. */
  text: string;
  /** Without their decimal point: doubles, and bigints for the long ones. */
  units: (number | bigint)[];
}

/** Names that differ only in the frame. */
interface Family {
  head: string;
  tail: string;
  /** What stands between the number and the extensions. */
  readonly gap: string;
  /** An object gives its integer keys in order: here by places, then by width. */
  readonly shapes: Record<number, Shape>;
}

/** Groups names or paths into sequences. Each comes back exactly once, even if given twice. */
export function collectSequences(names: Iterable<string>, options?: CollectOptions): Collection {
  const files = new Set<string>();
  const sequences: LoosePathSequence[] = [];
  for (const { head, tail, gap, shapes } of familiesOf(names, { ...options }, files)) {
    const fewest = gap || !isSetApart(head) ? 2 : 1;
    for (const { text, units } of joinWidths(Object.values(shapes))) {
      const pad = padOf(text.replace(/[^.]/g, "#"));
      const sequence = attempt(() => {
        const list = listOf(runsOf(units), pad.places);
        const wanted = list.size >= fewest && (options?.versions || !isVersion(head));
        return wanted && sequenceOf({ head, axes: [{ list, pad, after: tail }] });
      });
      if (sequence) sequences.push(sequence);
      for (const each of sequence ? [] : units) {
        files.add(head + formatUnits(pad, BigInt(each), pad.places) + tail);
      }
    }
  }
  const found = options?.grids ? joinGrids(sequences, options) : sequences;
  found.sort((a, b) => compare(a.pattern.text, b.pattern.text));
  return { sequences: found, files: [...files].sort() };
}

const sequenceOf = (pattern: Pattern): LoosePathSequence =>
  new LoosePathSequence(spellPattern(pattern, true));

/** Names without a frame go to `files`. */
function familiesOf(
  names: Iterable<string>,
  { subframes, ignoreCase }: CollectOptions,
  files: Set<string>,
): Family[] {
  const finder = frameFinder(subframes);
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  // An object finds a slice of a longer string twice as fast as a Map does.
  const byTail = new Map<string, Record<string, Family>>();
  const families: Family[] = [];
  // Most names end as the one before does, and comparing is cheaper than hashing.
  let lastTail: string | undefined;
  let byHead: Record<string, Family> = {};
  for (const name of checkList(names)) {
    finder.lastIndex = checkString(name).length;
    const [, token, tail, gap] = finder.exec(name) as unknown as Frame;
    // No pad prints a negative zero.
    if (!token || token.length > MAX_DIGITS || (token[0] === "-" && !/[1-9]/.test(token))) {
      files.add(name);
      continue;
    }
    const head = name.slice(0, -token.length - tail.length);
    if (tail !== lastTail) {
      lastTail = tail;
      byHead = byTail.get(fold(tail)) ?? Object.create(null);
    }
    let family = byHead[fold(head)];
    if (!family) {
      family = { head, tail, gap, shapes: {} };
      byHead[fold(head)] = family;
      byTail.set(fold(tail), byHead);
      checkLimit(families.push(family), MAX_FAMILIES, "sequences");
    }
    if (ignoreCase && head + tail > family.head + family.tail) {
      family.head = head;
      family.tail = tail;
    }
    const key = (subframes ? scaleOf(token) : 0) * MAX_DIGITS + token.length;
    family.shapes[key] ??= { text: token, units: [] };
    const shape = family.shapes[key];
    // Only a token that starts with a minus or a zero is worth the regex.
    if (token.charCodeAt(0) <= ZERO && LEADING_ZERO.test(token)) shape.text = token;
    shape.units.push(token.length > 15 ? BigInt(token.replace(".", "")) : shortUnits(token));
  }
  return families;
}

/** The digits as one number. A loop takes less than half the time of `Number`. */
function shortUnits(token: string): number {
  let units = 0;
  for (let index = 0; index < token.length; index++) {
    const digit = token.charCodeAt(index) - ZERO;
    if (digit >= 0) units = units * 10 + digit;
  }
  return token[0] === "-" ? -units : units;
}

/** A leading zero fixes a width, and any other number joins the widest pad that prints it. */
function joinWidths(shapes: readonly Shape[]): Shape[] {
  let open: Shape | undefined;
  return shapes.filter((shape) => {
    if (open && scaleOf(open.text) === scaleOf(shape.text) && !LEADING_ZERO.test(shape.text)) {
      open.units = open.units.concat(shape.units);
    } else open = shape;
    return open === shape;
  });
}

function runsOf(units: (number | bigint)[]): Run[] {
  // Where they fit, a typed array sorts many times faster than a comparison does.
  const long = typeof units.at(-1) === "bigint";
  const values = long ? units.sort(compare) : new Float64Array(units as number[]).sort();
  const runs: Run[] = [];
  let start = values[0] as number | bigint;
  values.forEach((value: number | bigint, index: number) => {
    const next = values[index + 1] ?? Infinity;
    if (long ? next === value : (next as number) - (value as number) < 2) return;
    runs.push(runOf(BigInt(start), 1n, BigInt(value) - BigInt(start) + 1n));
    start = next;
  });
  return runs;
}

/** Among sequences with the same frames, what stands before the frame is grouped as names are. */
function joinGrids(sequences: LoosePathSequence[], options: CollectOptions): LoosePathSequence[] {
  const byRest = new Map<string, Map<string, LoosePathSequence>>();
  for (const sequence of sequences) {
    const { text, head } = sequence.pattern;
    const rest = text.slice(head.length);
    byRest.set(rest, (byRest.get(rest) ?? new Map()).set(head, sequence));
  }
  return [...byRest.values()].flatMap((rows) => {
    const outers = collectSequences(rows.size > 1 ? rows.keys() : [], {
      ...options,
      ignoreCase: false,
    });
    const grids = outers.sequences.flatMap((outer) => {
      const { head, axes } = outer.pattern;
      const inner = (rows.get(outer.at(0) as string) as LoosePathSequence).pattern.axes;
      const grid = attempt(() => sequenceOf({ head, axes: [...axes.map(markUdims), ...inner] }));
      if (!grid || outer.length < 2) return [];
      for (const row of outer) rows.delete(row);
      return grid;
    });
    return [...grids, ...rows.values()];
  });
}

function markUdims(axis: Axis): Axis {
  const tiles = axis.list.runs.every((run) => run.start > 1000n && lastOf(run) < 2000n);
  return tiles && axis.pad.text === "####" ? { ...axis, pad: padOf("<UDIM>") } : axis;
}
