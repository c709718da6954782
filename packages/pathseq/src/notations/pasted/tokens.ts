// The ways in which applications mark the place of a number in a name.
import { fail } from "../../error.js";
import type { RunList } from "../../numbers/runs.js";
import { hashes, type Pad, padOf } from "../../paths/pad.js";
import { padShownBy } from "../brackets.js";
import { fieldPad } from "../printf.js";
import { LOOSE_RANGES, readRanges } from "./ranges.js";

/** One spelling of a number's place. */
export interface Token {
  readonly pattern: RegExp;
  read(found: RegExpExecArray): Place;
}

interface Place {
  readonly pad: Pad;
  /** The numbers, if the token itself holds them. */
  readonly list?: RunList;
  /** Fixed text that the token prints before its number. */
  readonly prefix?: string;
}

const widthInGroup = (found: RegExpExecArray): Place => ({
  pad: hashes(Number(found[1] ?? found[2] ?? 1)),
});

function refuse(message: string): Token["read"] {
  return (found) => fail("invalid-notation", message, found.index, found[0].length);
}

/** Tiles may stand beside any spelling of the frame. */
export const TILES: readonly Token[] = [
  { pattern: /<udim>|%\(udim\)d|\$udim|\$\{udim\}/i, read: () => ({ pad: padOf("<UDIM>") }) },
  {
    pattern: /<UVTILE>|<uvtile>|u%\(U\)d_v%\(V\)d|u<U>_v<V>/,
    read: () => ({ pad: padOf("<UVTILE>") }),
  },
  // Arnold's brings its own underscore.
  { pattern: /<tile>/i, read: () => ({ pad: padOf("<UVTILE>"), prefix: "_" }) },
  {
    pattern: /<[uv]>|%\([UVuv]\)d/,
    read: refuse("Applications count these tiles differently. For u1_v1, write <UVTILE>."),
  },
];

export const HASHES: readonly Token[] = [
  // After Effects.
  { pattern: /\[(#+)\]/, read: (found) => ({ pad: padOf(found[1] as string) }) },
  // Katana.
  {
    pattern: RegExp(String.raw`[[(](${LOOSE_RANGES})[\])](#+)`),
    read: ({ 1: ranges = "", 2: pad = "", index }) => ({
      pad: padOf(pad),
      list: readRanges(ranges, index + 1),
    }),
  },
  {
    pattern: /(?<!#)#+@[#@]*(?![^._-])|(?<!@)@+#[#@]*/,
    read: refuse(
      "Beside @, a # is four digits to oiiotool and one to xStudio. Write # for each digit.",
    ),
  },
  { pattern: /#+(?:\.#+)?/, read: (found) => ({ pad: padOf(found[0]) }) },
];

export const PRINTF: readonly Token[] = [
  { pattern: /%(\d*)d/, read: ({ 1: width = "", index }) => ({ pad: fieldPad(width, index) }) },
];

/** Houdini's frame with its fraction, as in `sim.1.25.bgeo`. */
export const FRACTIONAL_FRAME = /\$FF(?![A-Za-z\d])|\$\{FF\}/;
const MARI_WIDTH = 5;

const VARIABLES: readonly Token[] = [
  { pattern: /\$F(\d+)?(?![A-Za-z\d])|\$\{F(\d+)?\}/, read: widthInGroup },
  { pattern: FRACTIONAL_FRAME, read: widthInGroup },
  { pattern: /\$FRAME(?![A-Za-z\d])/, read: () => ({ pad: hashes(MARI_WIDTH) }) },
  // Python's format, which xStudio uses; MaterialX; Maya.
  { pattern: /\{(?:0|frame)?:(?:0>?(\d+)d?|d)\}/, read: widthInGroup },
  { pattern: /\{(\d+)?frame\}/, read: widthInGroup },
  { pattern: /<f(\d+)?>|<frame(\d+)?>/i, read: widthInGroup },
];

const BRACKETS: readonly Token[] = [
  {
    // After a digit, or beside other brackets, they are a glob's: `a.100[1-3].exr`.
    pattern: RegExp(String.raw`(?<![\d\]])\[(${LOOSE_RANGES})\](?![\d[])`),
    read: ({ 1: ranges = "", index }) => ({
      list: readRanges(ranges, index + 1),
      pad: padShownBy(ranges, index + 1),
    }),
  },
];

const AT_SIGNS: readonly Token[] = [
  {
    // Not the one of `icon@2x.png`.
    pattern: /(?<!@)(@+)(?:\.(@+))?(?![@\p{L}\d])/u,
    read: ({ 1: whole = "", 2: places = "" }) => ({ pad: hashes(whole.length, places.length) }),
  },
];

/** A `#` with ranges before it is ours. In `take1#2` it is only a sign for "number". */
const RANGED_HASH = /\d#+(?![#\d])/;
const PLAIN_HASH = /#(?![#\d])/;
/** Not the `%20d` of `my%20doc`, nor the `%d` of `50%done`. */
const SURE_PRINTF = /%0\d+d|%d(?![A-Za-z])/;

const occursIn = (name: string, tokens: readonly Token[]): boolean =>
  tokens.some(({ pattern }) => pattern.test(name));

/**
 * A name has one spelling of the frame, and the signs of the others are then plain text, as the
 * `#` is in `take#2.%04d.exr`. This picks the spelling, from the surest to the least sure.
 */
export function frameTokensOf(name: string, hasTrailingRanges: boolean): readonly Token[] {
  if (RANGED_HASH.test(name) && !hasTrailingRanges) return HASHES;
  if (SURE_PRINTF.test(name)) return PRINTF;
  if (occursIn(name, VARIABLES)) return VARIABLES;
  if (PLAIN_HASH.test(name)) return HASHES;
  return [PRINTF, BRACKETS, AT_SIGNS].find((tokens) => occursIn(name, tokens)) ?? HASHES;
}
