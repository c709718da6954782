import { attempt, fail } from "../../error.js";
import { checkText } from "../../limits.js";
import { FileNumSequence, NO_FRAMES } from "../../numbers/file-num-sequence.js";
import { holdsTiles } from "../../paths/pad.js";
import { LoosePathSequence } from "../../paths/path-sequence.js";
import {
  type Axis,
  nameStart,
  type Pattern,
  parsePattern,
  spellOrUsePrintf,
} from "../../paths/pattern.js";
import { codecOf, type Notation } from "../notations.js";
import { readName } from "./name.js";
import { cutTrailingRanges, type NameAndRanges, readRanges, refuseLookalike } from "./ranges.js";
import { FRACTIONAL_FRAME } from "./tokens.js";

/** lsseq's notes after a name: `m:[99]` for missing frames, `z:[100]` for empty ones. */
const LSSEQ_NOTES = /\s[mzb]:\[[-\d, ]+\](?:,?\s[mzb]:\[[-\d, ]+\]){0,2}$/;
/** pyseq's `lss` starts a line with the count of its frames. */
const LSS_COUNT = /^\s*(\d+) (?=.*\]$)/;

/** All that a pasted text says. */
export interface Reading {
  /** With every frame of its ranges. */
  readonly sequence: LoosePathSequence;
  /** The frames that the text itself marks as missing. */
  readonly absent: FileNumSequence;
  /** Whether a frame may have a fraction that its pad does not show, as under `$FF`. */
  readonly hasFractions: boolean;
}

/**
 * Reads a sequence as any application writes it, if that can mean only one thing: `a.%04d.exr 1-9`,
 * `a.$F4.exr`, `a.[0001-0009].exr` and more. Each `#` is one digit, unless `notation` says otherwise.
 * What only looks like a range, as `1..9` does, is refused with the right spelling.
 */
export function readSequence(text: string, notation?: Notation): LoosePathSequence {
  return listedBy(readPasted(text, notation));
}

/** The sequence without the frames that its text marks as missing. */
export function listedBy({ sequence, absent }: Reading): LoosePathSequence {
  if (!absent.length) return sequence;
  return sequence.withRanges(...sequence.ranges.map((frames) => frames.difference(absent)));
}

export function readPasted(text: string, notation: Notation | undefined): Reading {
  checkText(text);
  const notes = LSSEQ_NOTES.exec(text.trimEnd())?.[0] ?? "";
  const line = text.trimEnd().slice(0, -notes.length || undefined);
  const missing = /m:\[(.*?)\]/.exec(notes)?.[1];
  return {
    sequence: readCounted(line, notation) ?? readLine(line, notation),
    absent: missing ? new FileNumSequence(readRanges(missing, line.length)) : NO_FRAMES,
    hasFractions: FRACTIONAL_FRAME.test(line),
  };
}

/** A first number is a count, and no part of the name, only if it is the right count. */
function readCounted(line: string, notation: Notation | undefined): LoosePathSequence | undefined {
  const [prefix, count] = LSS_COUNT.exec(line) ?? [];
  if (!prefix) return undefined;
  const sequence = attempt(() => readLine(line.slice(prefix.length), notation));
  return String(sequence?.length) === count ? sequence : undefined;
}

function readLine(line: string, notation: Notation | undefined): LoosePathSequence {
  const read = (name: string, hasTrailingRanges: boolean): Pattern =>
    notation ? readIn(notation, name) : readName(name, hasTrailingRanges);
  const { name, ranges } = cutTrailingRanges(line);
  // In `a.1-9#.exr 2`, as a file manager names a copy, the 2 is a part of the name.
  const endsInCopyNumber = /^\d+$/.test(ranges?.text ?? "") && /\d#+[^#]*$/.test(name.slice(-300));
  const hasRangesAfter = ranges !== undefined && !endsInCopyNumber;
  const pattern = hasRangesAfter ? withRanges(read(name, true), ranges) : read(line, false);
  // Our own text is kept as it was written.
  const own = attempt(() => parsePattern(line, true));
  return new LoosePathSequence(own && isSame(own, pattern) ? own : spellOrUsePrintf(pattern));
}

function readIn(notation: Notation, name: string): Pattern {
  const pattern = codecOf(notation).read(name);
  if (notation === "pathseq" || notation === "fileseq") {
    const start = nameStart(name);
    const beforePad = name.slice(start).split(/[#@<]/, 1)[0] as string;
    refuseLookalike(beforePad, pattern.head.length - start, start);
  }
  return pattern;
}

/** Gives the ranges after a name to its frame, or to its tiles if it has no frame. */
function withRanges(pattern: Pattern, ranges: NonNullable<NameAndRanges["ranges"]>): Pattern {
  const { head, axes } = pattern;
  const refuse = (message: string): never =>
    fail("invalid-notation", message, ranges.offset, ranges.text.length);
  const frames = axes.length === 1 ? axes : axes.filter(({ pad }) => !holdsTiles(pad));
  if (frames.length !== 1) refuse("Ranges after the name need exactly one frame number in it.");
  if (frames[0]?.list.size) refuse("The ranges are given twice: in the name, and after it.");
  const list = readRanges(ranges.text, ranges.offset);
  return { head, axes: axes.map((axis) => (axis === frames[0] ? { ...axis, list } : axis)) };
}

function isSame(a: Pattern, b: Pattern): boolean {
  const textOf = ({ list, pad, after }: Axis): string => list.text + pad.text + after;
  return a.head === b.head && a.axes.map(textOf).join("/") === b.axes.map(textOf).join("/");
}
