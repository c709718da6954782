import { compare, scaleOf } from "./decimal.js";
import { attempt, checkList, checkString } from "./error.js";
import { fromRuns } from "./file-num-sequence.js";
import { extensionsStart, isSetApart, isVersion, numberEnd, numberStart } from "./frame.js";
import { MAX_AXES, MAX_DIGITS } from "./limits.js";
import { padOf } from "./pad.js";
import { LoosePathSequence } from "./path-sequence.js";
import { type Axis, type Pattern, spellPattern } from "./pattern.js";
import { type Run, runOf } from "./runs.js";

/** How names are grouped. All are off by default. */
export interface CollectOptions {
  /** A version, as in `key_v001.png`, counts as a frame. */
  readonly versions?: boolean;
  /** `s.0001.25.vdb` is frame 1.25, and not frame 25 of `s.0001`. */
  readonly subframes?: boolean;
  /** Sequences with the same frames that differ in one more number join into a full grid. */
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

/** Names that differ only in one number, which `tokens` holds as each name wrote it. */
interface Family {
  readonly head: string;
  readonly tail: string;
  tokens: string[];
}

/** Groups names or paths into sequences. Each comes back exactly once, even if given twice. */
export function collectSequences(names: Iterable<string>, options?: CollectOptions): Collection {
  const settings = options ?? {};
  const files: string[] = [];
  let sequences: LoosePathSequence[] = [];
  for (const { head, tail, tokens } of familiesOf(names, extensionsStart, settings, files)) {
    const standsAlone =
      isSetApart(head, head.length) && extensionsStart(`${head}0${tail}`) === head.length + 1;
    for (const group of splitByPad(tokens)) {
      const sequence = attempt(() => {
        const axis = axisOf(group, tail);
        return (standsAlone || axis.numbers.length > 1) && sequenceOf({ head, axes: [axis] });
      });
      if (sequence) sequences.push(sequence);
      else for (const token of group.tokens) files.push(head + token + tail);
    }
  }
  for (let depth = 1; settings.grids && depth < MAX_AXES; depth++) {
    sequences = joinGrids(sequences, depth, settings);
  }
  sequences.sort((a, b) => compare(a.pattern.text, b.pattern.text));
  return { sequences, files: [...new Set(files)].sort() };
}

const sequenceOf = (pattern: Pattern): LoosePathSequence =>
  new LoosePathSequence(spellPattern(pattern, true));

function entry<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
  let value = map.get(key);
  if (!value) {
    value = create();
    map.set(key, value);
  }
  return value;
}

/** Groups names by their last number before `limitOf`. The rest go to `others`. */
function familiesOf(
  names: Iterable<string>,
  limitOf: (name: string) => number,
  { subframes, versions, ignoreCase }: CollectOptions,
  others: string[],
): Family[] {
  const byTail = new Map<string, Map<string, Family>>();
  for (const name of checkList(names)) {
    const end = numberEnd(name, limitOf(checkString(name)));
    const start = numberStart(name, end, subframes);
    const token = name.slice(start, end);
    // No pad prints a negative zero.
    if (!end || end - start > MAX_DIGITS || (token[0] === "-" && !/[1-9]/.test(token))) {
      others.push(name);
      continue;
    }
    const head = name.slice(0, start);
    const tail = name.slice(end);
    const byHead = entry(byTail, tail, () => new Map<string, Family>());
    entry(byHead, head, (): Family => ({ head, tail, tokens: [] })).tokens.push(token);
  }
  const families = [...byTail.values()].flatMap((byHead) => [...byHead.values()]);
  return (ignoreCase ? joinCases(families) : families).filter(({ head, tail, tokens }) => {
    if (versions || !isVersion(head)) return true;
    for (const token of tokens) others.push(head + token + tail);
    return false;
  });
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

/** Numbers that one pad prints. */
interface PadGroup {
  width: number;
  readonly places: number;
  readonly tokens: string[];
}

/** A leading zero fixes a width. Any other number joins the widest pad that prints it. */
function splitByPad(tokens: readonly string[]): PadGroup[] {
  // A shape is the width of the whole part and the number of places, as one key.
  const shapes = new Map<number, PadGroup & { zero: boolean }>();
  for (const token of tokens) {
    const places = scaleOf(token);
    const width = token.length - (places && places + 1);
    const sign = token[0] === "-" ? 1 : 0;
    const create = () => ({ width, places, tokens: [] as string[], zero: false });
    const shape = entry(shapes, places * 2 * MAX_DIGITS + width, create);
    shape.zero ||= token[sign] === "0" && width > sign + 1;
    shape.tokens.push(token);
  }
  const groups: PadGroup[] = [];
  for (const [, shape] of [...shapes].sort(([a], [b]) => a - b)) {
    const open = groups.at(-1);
    if (shape.zero || open?.places !== shape.places) groups.push(shape);
    else for (const token of shape.tokens) open.tokens.push(token);
  }
  return groups;
}

function axisOf({ width, places, tokens }: PadGroup, after: string): Axis {
  const digits = places ? tokens.map((token) => token.replace(".", "")) : tokens;
  let runs: Run[] = [];
  if (digits.every((token) => token.length < 16)) {
    // Doubles are exact here, and sort many times faster than bigints.
    const values = new Float64Array(digits.map(Number)).sort();
    let start = values[0] as number;
    values.forEach((value, index) => {
      const next = values[index + 1] ?? Infinity;
      if (next <= value + 1) return;
      runs.push(runOf(BigInt(start), 1n, BigInt(value - start + 1)));
      start = next;
    });
  } else runs = [...new Set(digits.map(BigInt))].sort(compare).map((value) => runOf(value));
  const pad = padOf("#".repeat(width) + (places ? `.${"#".repeat(places)}` : ""));
  return { numbers: fromRuns(runs, places), pad, after };
}

/** Joins sequences whose texts differ only in the number that is `depth` before their frame. */
function joinGrids(
  sequences: readonly LoosePathSequence[],
  depth: number,
  options: CollectOptions,
): LoosePathSequence[] {
  const byText = new Map(sequences.map((each) => [String(each), each]));
  const limitOf = (text: string): number => {
    const { head, axes } = (byText.get(text) as LoosePathSequence).pattern;
    let limit = head.length;
    for (let passed = axes.length; passed < depth; passed++) {
      limit = numberStart(text, numberEnd(text, limit));
    }
    return limit;
  };
  const grids: LoosePathSequence[] = [];
  const families = familiesOf(byText.keys(), limitOf, { versions: !!options.versions }, []);
  for (const { head, tail, tokens } of families) {
    for (const group of splitByPad(tokens).filter((each) => each.tokens.length > 1)) {
      const texts = group.tokens.map((token) => head + token + tail);
      const inner = (byText.get(texts[0] as string) as LoosePathSequence).pattern;
      const after = inner.head.slice(head.length + (group.tokens[0] as string).length);
      const udim = group.tokens.every((token) => /^1(?!000)\d{3}$/.test(token));
      attempt(() => {
        const axis = { ...axisOf(group, after), ...(udim && { pad: padOf("<UDIM>") }) };
        grids.push(sequenceOf({ head, axes: [axis, ...inner.axes] }));
        for (const text of texts) byText.delete(text);
      });
    }
  }
  return [...byText.values(), ...grids];
}
