import {
  decimalText,
  type FileNum,
  narrow,
  positionIn,
  scaleOf,
  sliceBounds,
  toFileNum,
  unitsOf,
} from "./decimal.js";
import { checkList, checkString, fail } from "./error.js";
import { coordinatesOf, iteratePaths, pathAt, sizeOf } from "./expand.js";
import { FileNumSequence, type FileNums } from "./file-num-sequence.js";
import { matchPath, samePaths } from "./match.js";
import { joinName, type Layout, type NameParts, splitName } from "./name-parts.js";
import { formatText, parsePad } from "./pad.js";
import {
  type Axis,
  failToSpell,
  nameStart,
  type ParsedPattern,
  type Pattern,
  parsePattern,
  spellPattern,
} from "./pattern.js";
import { checkSimple } from "./simple-rules.js";

/**
 * What both formats share: immutable paths in order, made only on demand. Each `with…` method
 * gives a sequence of the same format that reads back from its text, or throws.
 */
export abstract class BasePathSequence implements Iterable<string> {
  /** How many paths there are: a `bigint` from 2^53 on. */
  declare readonly length: number | bigint;
  /** All before the name, as written and with its last slash. Empty for a bare name. */
  declare readonly folder: string;
  /** The last component of the text. */
  declare readonly name: string;
  /** Where the ranges stand in the name. Always `"inside"` in the simple format. */
  declare readonly layout: Layout;
  /** The name without its ranges, separators and suffixes. */
  declare readonly stem: string;
  /** The `.` or `_` before the ranges, or nothing. */
  declare readonly preRangeSeparator: string;
  /** The numbers of each pad, from left to right. */
  declare readonly ranges: readonly FileNumSequence[];
  /** Each pad, such as `####` or `<UDIM>`. */
  declare readonly pads: readonly string[];
  /** The text between each pad and the next ranges. */
  declare readonly interRangeSeparators: readonly string[];
  /** The text between the last pad and the next part. Always empty in the simple format. */
  declare readonly postRangeSeparator: string;
  /** The extensions with their dots, such as `[".tar", ".gz"]`. */
  declare readonly suffixes: readonly string[];
  /** @internal */
  declare readonly pattern: ParsedPattern;

  /** @internal */
  constructor(pattern: ParsedPattern) {
    const { axes, text } = pattern;
    const parts = splitName(pattern);
    this.pattern = pattern;
    this.length = narrow(sizeOf(pattern));
    this.name = text.slice(parts.folder.length);
    Object.assign(this, parts);
    Object.freeze(parts.suffixes);
    this.ranges = Object.freeze(axes.map((axis) => new FileNumSequence(axis.list)));
    this.pads = Object.freeze(axes.map((axis) => axis.pad.text));
    this.interRangeSeparators = Object.freeze(axes.slice(0, -1).map((axis) => axis.after));
    Object.freeze(this);
  }

  /** The path at an index; a negative index counts from the end. */
  at(index: number | bigint): string | undefined {
    const size = BigInt(this.length);
    const at = positionIn(size, index);
    return at >= 0n && at < size ? pathAt(this.pattern, at) : undefined;
  }

  /** Whether the path is one of these, letter for letter. */
  includes(path: string): boolean {
    return !!matchPath(this.pattern, checkString(path), true);
  }

  /** Whether both have the same paths in the same order, however they are written. */
  equals(other: BasePathSequence): boolean {
    return other instanceof BasePathSequence && samePaths(this.pattern, other.pattern);
  }

  /** The paths from index `start` up to `end`. With several ranges, they must form a full grid. */
  slice(start?: number | bigint, end?: number | bigint): this {
    const [from, to] = sliceBounds(BigInt(this.length), start, end);
    if (from >= to) return this.withRanges(...this.ranges.map(() => ""));
    const first = coordinatesOf(this.pattern, from);
    const last = coordinatesOf(this.pattern, to - 1n);
    const ranges = this.ranges.map((each, i) => each.slice(first[i], (last[i] as bigint) + 1n));
    // The box between two corners has this many paths only if it is the slice itself.
    if (ranges.reduce((size, each) => size * each.list.size, 1n) !== to - from) {
      fail("unspellable", "This slice is not a full grid. Use withRanges() or at().");
    }
    return this.withRanges(...ranges);
  }

  /** The path for one number for each pad, whether or not the sequence has it. */
  pathFor(...numbers: FileNum[]): string {
    const { head, axes } = this.pattern;
    checkCount(numbers, axes.length);
    const print = ({ pad, after }: Axis, index: number): string =>
      formatText(pad, decimalText(numbers[index] as FileNum)) + after;
    return head + axes.map(print).join("");
  }

  /** The numbers in a path that fits this name and padding, whether or not the sequence has it. */
  numbersOf(path: string): FileNum[] | undefined {
    const pattern = this.pattern;
    const texts = matchPath(pattern, checkString(path), true) ?? matchPath(pattern, path, false);
    return texts?.map((text) => toFileNum(unitsOf(text, scaleOf(text)), scaleOf(text)));
  }

  /** The same name in another folder. A last slash is added if there is none. */
  withFolder(folder: string): this {
    const slash = checkString(folder)[nameStart(folder) - 1] ?? "/";
    return this.withPart("folder", nameStart(folder) < folder.length ? folder + slash : folder);
  }

  /** Another name, with its own ranges, in the same folder. */
  withName(name: string): this {
    if (nameStart(checkString(name))) failToSpell(name);
    return this.#create(parsePattern(this.folder + name, this instanceof LoosePathSequence));
  }

  /** The same sequence with another stem. */
  withStem(stem: string): this {
    return this.withPart("stem", checkString(stem));
  }

  /** The same sequence with `.`, `_` or nothing before its ranges. */
  withPreRangeSeparator(separator: "." | "_" | ""): this {
    return this.withPart("preRangeSeparator", checkString(separator));
  }

  /** Other numbers: one argument for each pad. */
  withRanges(...ranges: FileNums[]): this {
    return this.#withAxes(ranges, 0, (numbers) => ({ list: FileNumSequence.from(numbers).list }));
  }

  /** Other padding: one argument for each pad. */
  withPads(...pads: string[]): this {
    return this.#withAxes(pads, 0, (pad) => ({ pad: parsePad(pad) }));
  }

  /** Other text between the ranges: one argument fewer than there are pads. */
  withInterRangeSeparators(...separators: string[]): this {
    return this.#withAxes(separators, 1, (after) => ({ after: checkString(after) }));
  }

  /** Other extensions, as one text (`".tar.gz"`) or a list. */
  withSuffixes(suffixes: string | Iterable<string>): this {
    const list = typeof suffixes === "string" ? [suffixes] : [...checkList(suffixes)];
    const each = list.filter(checkString).flatMap((suffix) => suffix.split(/(?=\.)/));
    if (each.some((suffix) => suffix[0] !== ".")) {
      fail("invalid-suffixes", 'A suffix starts with ".", as in .exr.');
    }
    return this.withPart("suffixes", each);
  }

  /** The paths, one at a time. With several ranges the rightmost changes fastest. */
  [Symbol.iterator](): IterableIterator<string> {
    return iteratePaths(this.pattern);
  }

  /** The text that was parsed, which reads back as this sequence. */
  toString(): string {
    return this.pattern.text;
  }

  /** The same as `toString()`. */
  toJSON(): string {
    return this.pattern.text;
  }

  /** @internal */
  protected withPart<Key extends keyof NameParts>(key: Key, value: NameParts[Key]): this {
    const [head, after] = joinName({ ...this, [key]: value });
    const axes = this.pattern.axes.map((axis, i, all) => (all[i + 1] ? axis : { ...axis, after }));
    const changed = this.#spell({ head, axes });
    // Taking a part away may change how the rest reads, but a new part must be found again.
    const lost = value.length && String(changed[key]) !== String(value);
    return lost || changed.folder !== (key === "folder" ? value : this.folder)
      ? failToSpell(String(changed))
      : changed;
  }

  #withAxes<T>(values: readonly T[], fewer: number, change: (value: T) => Partial<Axis>): this {
    const { head, axes } = this.pattern;
    checkCount(values, axes.length - fewer);
    const changes = values.map(change);
    return this.#spell({ head, axes: axes.map((axis, index) => ({ ...axis, ...changes[index] })) });
  }

  #spell(pattern: Pattern): this {
    return this.#create(spellPattern(pattern, this instanceof LoosePathSequence));
  }

  #create(pattern: ParsedPattern): this {
    return new (this.constructor as new (pattern: ParsedPattern) => this)(pattern);
  }
}

function checkCount(values: readonly unknown[], count: number): void {
  if (values.length !== count) fail("invalid-argument", `This sequence takes ${count} of these.`);
}

/** A sequence in the simple format, such as `beauty.1001-1100####.exr`. */
export class PathSequence extends BasePathSequence {
  /** @internal */
  constructor(pattern: ParsedPattern) {
    super(checkSimple(pattern));
  }

  /** Reads the simple format, and throws a `SequenceError` for any rule that the text breaks. */
  static parse(text: string): PathSequence {
    return new PathSequence(parsePattern(text, false));
  }
}

/** A sequence in the loose format: the ranges may stand anywhere, and the stem may be anything. */
export class LoosePathSequence extends BasePathSequence {
  /** Reads the loose format, or throws a `SequenceError`. */
  static parse(text: string): LoosePathSequence {
    return new LoosePathSequence(parsePattern(text, true));
  }

  /** The same sequence with other text after its last pad. */
  withPostRangeSeparator(separator: string): this {
    return this.withPart("postRangeSeparator", checkString(separator));
  }
}
