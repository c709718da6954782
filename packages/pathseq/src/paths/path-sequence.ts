import { attempt, checkString, expected, fail } from "../error.js";
import { checkLimit, MAX_PATHS } from "../limits.js";
import { type FileNum, narrow, positionIn, sliceBounds } from "../numbers/decimal.js";
import { FileNumSequence, type FileNums } from "../numbers/file-num-sequence.js";
import { coordinatesOf, iteratePaths, pathAt, sizeOf } from "./expand.js";
import { matchPath, samePaths } from "./match.js";
import { joinName, type Layout, type NameParts, splitName } from "./name-parts.js";
import { formatText, frameText, holdsTiles, parsePad } from "./pad.js";
import {
  type Axis,
  failToSpell,
  nameStart,
  type ParsedPattern,
  type Pattern,
  parsePattern,
  spellOrUsePrintf,
  spellPattern,
} from "./pattern.js";
import { checkSimple } from "./simple-rules.js";

const textOf = (part: string | readonly string[]): string =>
  [part].flat().map(checkString).join("");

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
    this.name = text.slice(nameStart(text));
    this.layout = parts.layout;
    this.folder = parts.folder;
    this.stem = parts.stem;
    this.preRangeSeparator = parts.preRangeSeparator;
    this.postRangeSeparator = parts.postRangeSeparator;
    this.suffixes = Object.freeze(parts.suffixes);
    this.ranges = Object.freeze(axes.map((axis) => new FileNumSequence(axis.list)));
    this.pads = Object.freeze(axes.map((axis) => axis.pad.text));
    this.interRangeSeparators = Object.freeze(axes.slice(0, -1).map((axis) => axis.after));
    Object.freeze(this);
  }

  /** The path at an index; a negative index counts from the end. */
  at(index: number | bigint): string | undefined {
    const size = sizeOf(this.pattern);
    const at = positionIn(size, index);
    return at >= 0n && at < size ? pathAt(this.pattern, at) : undefined;
  }

  /** Whether the path is one of these, letter for letter. */
  includes(path: string): boolean {
    return !!matchPath(this.pattern, path, true);
  }

  /** Whether both have the same paths in the same order, however they are written. */
  equals(other: BasePathSequence): boolean {
    if (other instanceof this.constructor && String(this) === String(other)) return true;
    return looksLikeSequence(other) && samePaths(this.pattern, adoptSequence(other).pattern);
  }

  /** The paths from index `start` up to `end`. With several ranges, they must form a full grid. */
  slice(start?: number | bigint, end?: number | bigint): this {
    const [from, to] = sliceBounds(sizeOf(this.pattern), start, end);
    if (from >= to) return this.withRanges(...this.pads.map(() => ""));
    const [first, last] = [from, to - 1n].map((at) => coordinatesOf(this.pattern, at)) as [
      bigint[],
      bigint[],
    ];
    const box = this.withRanges(
      ...this.ranges.map((each, i) => each.slice(first[i], (last[i] as bigint) + 1n)),
    );
    // The box between two corners has this many paths only if it is the slice itself.
    if (sizeOf(box.pattern) !== to - from) {
      fail("unspellable", "A slice must be a full grid.");
    }
    return box;
  }

  /** The path for one number for each pad, whether or not the sequence has it. */
  pathFor(...numbers: FileNum[]): string {
    const { head, axes } = this.pattern;
    if (numbers.length !== axes.length) expected("one argument for each part");
    return axes.reduce((path, { pad, after }, index) => {
      return path + formatText(pad, frameText(numbers[index] as FileNum, pad)) + after;
    }, head);
  }

  /**
   * The paths that are absent between the first frame and the last, going by `step` as
   * `FileNumSequence.missing` does. The frames are those of the last pad. Tiles have no gaps.
   */
  gaps(step?: FileNum): this {
    const { list, pad } = this.pattern.axes.at(-1) as Axis;
    const absent = holdsTiles(pad) ? "" : new FileNumSequence(list).missing(step);
    return this.withRanges(...this.ranges.slice(0, -1), absent);
  }

  /** The numbers in a path that fits this name and padding, whether or not the sequence has it. */
  numbersOf(path: string): FileNum[] | undefined {
    return matchPath(this.pattern, path, true) ?? matchPath(this.pattern, path, false);
  }

  /** The same name in another folder. A last slash is added if there is none. */
  withFolder(folder: string): this {
    const slash = checkString(folder)[nameStart(folder) - 1] ?? "/";
    return this.#withPart("folder", nameStart(folder) < folder.length ? folder + slash : folder);
  }

  /** Another name, with its own ranges, in the same folder. */
  withName(name: string): this {
    if (nameStart(checkString(name))) failToSpell(name);
    return this.#spell(parsePattern(this.folder + name, this instanceof LoosePathSequence));
  }

  /** The same sequence with another stem. */
  withStem(stem: string): this {
    return this.#withPart("stem", stem);
  }

  /** The same sequence with `.`, `_` or nothing before its ranges. */
  withPreRangeSeparator(separator: "." | "_" | ""): this {
    return this.#withPart("preRangeSeparator", separator);
  }

  /** Other numbers: one argument for each pad. */
  withRanges(...ranges: FileNums[]): this {
    return this.#spell(
      this.#changeAxes(ranges.map((each) => ({ list: FileNumSequence.from(each).list }))),
    );
  }

  /** Other padding: one argument for each pad. */
  withPads(...pads: string[]): this {
    return this.#spell(this.#changeAxes(pads.map((pad) => ({ pad: parsePad(pad) }))));
  }

  /** Other text between the ranges: one argument fewer than there are pads. */
  withInterRangeSeparators(...separators: string[]): this {
    const changes = separators.map((after) => ({ after: checkString(after) }));
    return this.#spell(this.#changeAxes([...changes, {}]));
  }

  /** Other text after the last pad. Only the loose format allows any. */
  withPostRangeSeparator(separator: string): this {
    return this.#withPart("postRangeSeparator", separator);
  }

  /** Other extensions, as one text (`".tar.gz"`) or a list. */
  withSuffixes(suffixes: string | readonly string[]): this {
    return this.#withPart("suffixes", suffixes);
  }

  /** The paths, one at a time. With several ranges the rightmost changes fastest. */
  [Symbol.iterator](): IterableIterator<string> {
    return iteratePaths(this.pattern);
  }

  /** All the paths, about twice as fast as spreading them. Refuses more than a million. */
  toArray(): string[] {
    checkLimit(this.length, MAX_PATHS, "paths");
    const paths = Array<string>(Number(this.length));
    let index = 0;
    for (const path of this) paths[index++] = path;
    return paths;
  }

  /** The text that was parsed, which reads back as this sequence. */
  toString(): string {
    return this.pattern.text;
  }

  /** The same as `toString()`. */
  toJSON(): string {
    return this.pattern.text;
  }

  /** @internal What `console.log` shows. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    const format = this instanceof LoosePathSequence ? "LoosePathSequence" : "PathSequence";
    return `${format}(${JSON.stringify(this)})`;
  }

  #withPart(key: keyof NameParts, value: string | readonly string[]): this {
    const wanted = textOf(value);
    const [head, after] = joinName({ ...this, suffixes: textOf(this.suffixes), [key]: wanted });
    const axes = this.pattern.axes.map((axis, i, all) => (all[i + 1] ? axis : { ...axis, after }));
    const changed = this.#spell({ head, axes });
    // Taking a part away may change how the rest reads, but a new part must be found again.
    const isPartLost = wanted !== "" && textOf(changed[key]) !== wanted;
    const wantedFolder = key === "folder" ? value : this.folder;
    if (isPartLost || changed.folder !== wantedFolder) failToSpell(String(changed));
    return changed;
  }

  #changeAxes(changes: readonly Partial<Axis>[]): Pattern {
    const { head, axes } = this.pattern;
    if (changes.length !== axes.length) expected("one argument for each part");
    return { head, axes: axes.map((axis, index) => ({ ...axis, ...changes[index] })) };
  }

  #spell(pattern: Pattern): this {
    const Format = this.constructor as new (pattern: ParsedPattern) => this;
    if (this.pattern.inPrintf) return new Format(spellOrUsePrintf(pattern));
    return new Format(spellPattern(pattern, this instanceof LoosePathSequence));
  }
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
}

const looksLikeSequence = (value: unknown): boolean =>
  value instanceof BasePathSequence || ("pads" in Object(value) && "pathFor" in Object(value));

/** A caller's sequence. One from another copy of this package is read again from its text. */
export function adoptSequence(value: BasePathSequence): BasePathSequence {
  if (value instanceof BasePathSequence) return value;
  if (!looksLikeSequence(value)) expected("a sequence");
  const foreign: BasePathSequence = value;
  // The two formats read `a-5#.exr` differently, and the parts tell which one was meant.
  for (const Format of [LoosePathSequence, PathSequence]) {
    const own = attempt(() => Format.parse(String(foreign)));
    if (own?.stem === foreign.stem && String(own.pads) === String(foreign.pads)) return own;
  }
  return fail(
    "invalid-argument",
    `"${foreign}" was made by another copy of @org/pathseq, and this copy cannot read it. Install one version for both.`,
  );
}

/** The numbers of the last pad, which are the frames. */
export const framesOf = (sequence: BasePathSequence): FileNumSequence =>
  sequence.ranges.at(-1) as FileNumSequence;

export const withFrames = (sequence: BasePathSequence, frames: FileNums): BasePathSequence =>
  sequence.withRanges(...sequence.ranges.slice(0, -1), frames);
