import { compare, scaleOf } from "./decimal.js";
import { attempt, checkList, checkString } from "./error.js";
import { type Frame, frameFinder, isSetApart, isVersion } from "./frame.js";
import { MAX_DIGITS } from "./limits.js";
import { padOf } from "./pad.js";
import { LoosePathSequence } from "./path-sequence.js";
import { type Axis, type Pattern, spellPattern } from "./pattern.js";
import { listOf } from "./range-text.js";
import { type Run, runOf } from "./runs.js";

/** How names are grouped. All are off by default. */
export interface CollectOptions {
  /** A version, as in `key_v001.png`, counts as a frame. */
  readonly versions?: boolean;
  /** `s.0001.25.vdb` is frame 1.25, and not frame 25 of `s.0001`. */
  readonly subframes?: boolean;
  /** Sequences with the same frames that differ in the number before them join into a grid. */
  readonly grids?: boolean;
  /** Names that differ in case go together, and come back in their commonest spelling. */
  readonly ignoreCase?: boolean;
}

/** Names in groups. Both lists are sorted, so the order of the input does not matter. */
export interface Collection {
  /** The sequences, each with ascending numbers. */
  readonly sequences: LoosePathSequence[];
  /** The names that are in no sequence. */
  readonly files: string[];
}

/** Names that differ only in the frame. */
interface Family {
  readonly head: string;
  readonly tail: string;
  /** Whether the number ends at the extensions. */
  readonly closing: boolean;
  /** The number as each name wrote it. */
  tokens: string[];
}

/** Groups names or paths into sequences. Each comes back exactly once, even if given twice. */
export function collectSequences(names: Iterable<string>, options?: CollectOptions): Collection {
  const files = new Set<string>();
  const finder = frameFinder(options?.subframes);
  const byTail = new Map<string, Map<string, Family>>();
  let families: Family[] = [];
  for (const name of checkList(names)) {
    finder.lastIndex = checkString(name).length;
    const [, token, tail, gap] = finder.exec(name) as unknown as Frame;
    // No pad prints a negative zero.
    if (!token || token.length > MAX_DIGITS || (token[0] === "-" && !Number(token))) {
      files.add(name);
      continue;
    }
    const head = name.slice(0, -token.length - tail.length);
    const byHead = entry(byTail, tail, () => new Map<string, Family>());
    const { tokens } = entry(byHead, head, () => {
      const family: Family = { head, tail, closing: !gap, tokens: [] };
      families.push(family);
      return family;
    });
    tokens.push(token);
  }
  if (options?.ignoreCase) families = joinCases(families);
  let sequences: LoosePathSequence[] = [];
  for (const { head, tail, closing, tokens } of families) {
    for (const group of splitByPad(tokens)) {
      const sequence = attempt(() => {
        const axis = axisOf(group, tail);
        const enough = axis.list.size > 1n || (closing && isSetApart(head));
        return (
          enough && (options?.versions || !isVersion(head)) && sequenceOf({ head, axes: [axis] })
        );
      });
      if (sequence) sequences.push(sequence);
      else for (const token of group) files.add(head + token + tail);
    }
  }
  if (options?.grids) sequences = joinGrids(sequences, options);
  return { sequences: sequences.sort(byText), files: [...files].sort() };
}

const byText = (a: LoosePathSequence, b: LoosePathSequence): number =>
  compare(a.pattern.text, b.pattern.text);

const sequenceOf = (pattern: Pattern): LoosePathSequence =>
  new LoosePathSequence(spellPattern(pattern, true));

function entry<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
  return map.get(key) ?? (map.set(key, create()).get(key) as Value);
}

function joinCases(families: Family[]): Family[] {
  const joined = new Map<string, Family>();
  const key = ({ head, tail }: Family): string => `${head}/${tail}`;
  families.sort((a, b) => b.tokens.length - a.tokens.length || compare(key(a), key(b)));
  for (const family of families) {
    const { tokens } = entry(joined, key(family).toLowerCase(), () => ({ ...family, tokens: [] }));
    for (const token of family.tokens) tokens.push(token);
  }
  return [...joined.values()];
}

/**
 * The numbers of each pad, narrowest first. A leading zero fixes a width, and any other number
 * joins the widest pad that prints it.
 */
function splitByPad(tokens: readonly string[]): string[][] {
  // An object gives its integer keys in order: by places, then by width.
  const shapes: Record<number, string[]> = {};
  for (const token of tokens) {
    const shape = scaleOf(token) * MAX_DIGITS + token.length;
    shapes[shape] ??= [];
    shapes[shape].push(token);
  }
  const groups: string[][] = [];
  let places = -1;
  for (const shape of Object.values(shapes)) {
    const before = places;
    places = scaleOf(shape[0] as string);
    if (places > before || shape.some((token) => /^-?0\d/.test(token))) groups.push(shape);
    else for (const token of shape) groups.at(-1)?.push(token);
  }
  return groups;
}

function axisOf(tokens: readonly string[], after: string): Axis {
  const pad = padOf((tokens[0] as string).replace(/[^.]/g, "#"));
  const digits = pad.places ? tokens.map((token) => token.replace(".", "")) : tokens;
  // Where they fit, a typed array sorts many times faster than a comparison does.
  const values =
    (digits.at(-1) as string).length < 16
      ? new Float64Array(digits.map(Number)).sort()
      : digits.map(BigInt).sort(compare);
  const runs: Run[] = [];
  let start = values[0] as number | bigint;
  values.forEach((value: number | bigint, index: number) => {
    const next = values[index + 1];
    // Both are numbers or both are bigints, which TypeScript cannot tell.
    if (next !== undefined && (next as number) - (value as number) < 2) return;
    runs.push(runOf(BigInt(start), 1n, BigInt(value) - BigInt(start) + 1n));
    start = next as number | bigint;
  });
  return { list: listOf(runs, pad.places), pad, after };
}

/** Among sequences with the same frames, what stands before the frame is grouped as names are. */
function joinGrids(sequences: LoosePathSequence[], options: CollectOptions): LoosePathSequence[] {
  const byRest = new Map<string, Map<string, LoosePathSequence>>();
  for (const sequence of sequences) {
    const { text, head } = sequence.pattern;
    entry(byRest, text.slice(head.length), () => new Map()).set(head, sequence);
  }
  return [...byRest.values()].flatMap((rows) => {
    const inner = ([...rows.values()][0] as LoosePathSequence).pattern.axes;
    const outers = collectSequences(rows.size > 1 ? rows.keys() : [], {
      ...options,
      ignoreCase: false,
    });
    const grids = outers.sequences.flatMap((outer) => {
      const { head, axes } = outer.pattern;
      const grid = attempt(() => sequenceOf({ head, axes: [...axes.map(markUdims), ...inner] }));
      if (!grid || outer.length < 2) return [];
      for (const row of outer) rows.delete(row);
      return grid;
    });
    return [...grids, ...rows.values()];
  });
}

function markUdims(axis: Axis): Axis {
  const tiles =
    axis.pad.text === "####" && !/(?<![\dx])(?!1\d{3}\b)\d|^-|1000/.test(axis.list.text);
  return tiles ? { ...axis, pad: padOf("<UDIM>") } : axis;
}
