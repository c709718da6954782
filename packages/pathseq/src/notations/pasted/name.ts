// Cuts a name at its tokens, whichever application wrote them.
import { fail } from "../../error.js";
import { isSetApart } from "../../grouping/frame.js";
import { checkLimit, MAX_AXES } from "../../limits.js";
import { failForTile } from "../../paths/pad.js";
import { type Axis, nameStart, type Pattern } from "../../paths/pattern.js";
import { hasFractions, NO_NUMBERS, refuseInFolder } from "../conversion.js";
import { unescapePercent } from "../printf.js";
import { readRanges, refuseLookalike, startOfRanges } from "./ranges.js";
import { frameTokensOf, HASHES, PRINTF, TILES, type Token } from "./tokens.js";

const FRAME_IN_FOLDER = /%(?:0\d+)?d(?![A-Za-z])|\$F\d*(?![A-Za-z\d])/;

interface Found {
  readonly token: Token;
  readonly match: RegExpExecArray;
}

/** The leftmost token from `from` on. Of two at one place, the one listed first. */
function nextToken(text: string, from: number, tokens: readonly Token[]): Found | undefined {
  let first: Found | undefined;
  for (const token of tokens) {
    const finder = RegExp(token.pattern, `${token.pattern.flags}g`);
    finder.lastIndex = from;
    const match = finder.exec(text);
    if (match && match.index < (first?.match.index ?? Infinity)) first = { token, match };
  }
  return first;
}

function findTokens(text: string, tokens: readonly Token[]): Found[] {
  const all: Found[] = [];
  for (let found = nextToken(text, nameStart(text), tokens); found; ) {
    checkLimit(all.push(found), MAX_AXES, "pads");
    found = nextToken(text, found.match.index + found.match[0].length, tokens);
  }
  // The `#` of `take#2.####.exr` is a sign for "number".
  const isNumberSign = ({ match: { 0: token, index } }: Found): boolean =>
    token === "#" && /\d/.test(text.charAt(index + 1)) && !/\d/.test(text.charAt(index - 1));
  const pads = all.filter((found) => !isNumberSign(found));
  return pads.length > 0 ? pads : all;
}

export function readName(text: string, hasTrailingRanges: boolean): Pattern {
  const masked = text.replaceAll("%%", "__");
  const start = nameStart(text);
  const frameTokens = frameTokensOf(masked.slice(start), hasTrailingRanges);
  if (frameTokens !== HASHES) refuseInFolder(masked, FRAME_IN_FOLDER);
  const tokens = findTokens(masked, [...TILES, ...frameTokens]);
  if (tokens.length === 0) {
    const message = "The name needs a pad, as in a.1-10####.exr, a.%04d.exr 1-10 or a.$F4.exr.";
    fail("missing-pad", message, start, text.length - start);
  }

  const fixedTexts: string[] = [];
  const places: Omit<Axis, "after">[] = [];
  let from = start;
  for (const { token, match } of tokens) {
    const { pad, list, prefix = "" } = token.read(match);
    const before = text.slice(from, match.index);
    const cut = list ? before.length : rangesCut(before, match[0], pad.places, from);
    const ranges = before.slice(cut);
    const numbers = list ?? (ranges ? readRanges(ranges, from + cut) : NO_NUMBERS);
    if (pad.tile && hasFractions(numbers)) failForTile(from + cut, ranges.length);
    fixedTexts.push(before.slice(0, cut) + prefix);
    places.push({ pad, list: numbers });
    from = match.index + match[0].length;
  }
  fixedTexts.push(text.slice(from));

  const plain = (fixed = ""): string => (frameTokens === PRINTF ? unescapePercent(fixed) : fixed);
  return {
    head: plain(text.slice(0, start) + fixedTexts[0]),
    axes: places.map((place, index) => ({ ...place, after: plain(fixedTexts[index + 1]) })),
  };
}

/** Where the fixed text ends and the ranges start, in what stands before a token. */
function rangesCut(before: string, token: string, places: number, offset: number): number {
  const cut = startOfRanges(before, places);
  refuseLookalike(before, cut, offset);
  if (/^(?:[#@]|<UDIM>|<UVTILE>)/.test(token)) return cut;
  // Ranges seldom stand before the other tokens, so the 010 of `sh010%04d` is the stem's.
  const endsAWord = /^\d+$/.test(before.slice(cut)) && !isSetApart(before.slice(0, cut));
  return endsAWord ? before.length : cut;
}
