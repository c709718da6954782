/**
 * `RegExp` takes milliseconds to compile an exact `\w`, which has some 800 ranges, and is slow to
 * match it. So the fast path takes every character past Latin-1 for a letter, but for the few ranges
 * here. This need not be exact: a text that has a character which is misjudged, in a way that the
 * pattern could notice, goes to the automaton.
 */
import { DIGIT, kindOf, LETTER, OTHER, SPACE } from "../unicode.js";

type KindRange = readonly [first: number, last: number, kind: number];

export const END_OF_LATIN_1 = 0x100;

/** Nine scripts of India, from Devanagari to Malayalam, have their vowel signs in the same places. */
const INDIC: readonly KindRange[] = Array.from(
  { length: 9 },
  (_, script) => 0x900 + script * 0x80,
).flatMap((start): KindRange[] => [
  [start, start + 0x03, OTHER],
  [start + 0x3c, start + 0x3c, OTHER],
  [start + 0x3e, start + 0x4d, OTHER],
]);

/** In ascending order. */
const NOT_LETTERS: readonly KindRange[] = [
  [0x300, 0x36f, OTHER], // Accents, as macOS writes them in file names
  [0x591, 0x5c7, OTHER], // Hebrew points
  [0x64b, 0x65f, OTHER], // Arabic vowel signs
  [0x660, 0x669, DIGIT],
  ...INDIC,
  [0xe31, 0xe31, OTHER], // Thai vowel signs and tones
  [0xe34, 0xe3a, OTHER],
  [0xe47, 0xe4e, OTHER],
  [0x2000, 0x200a, SPACE],
  [0x200b, 0x2bff, OTHER], // Punctuation, arrows and symbols
  [0x3000, 0x3000, SPACE],
  [0x3001, 0x3004, OTHER], // Chinese and Japanese punctuation
  [0x3008, 0x3020, OTHER],
  [0x3099, 0x309c, OTHER],
  [0x30fb, 0x30fb, OTHER],
  [0xd800, 0xf8ff, OTHER], // Half pairs, and private use
  [0xfe00, 0xfe6f, OTHER], // The selectors that follow an emoji
  [0xff01, 0xff0f, OTHER], // Full-width forms
  [0xff10, 0xff19, DIGIT],
  [0xff1a, 0xff20, OTHER],
  [0xff3b, 0xff40, OTHER],
  [0xff5b, 0xff65, OTHER],
  [0xffe0, 0xffff, OTHER],
  [0x1f000, 0x1faff, OTHER], // Emoji
];

/** The code points at which the likely kind may change, past Latin-1. */
export const KIND_EDGES: readonly number[] = NOT_LETTERS.flatMap(([first, last]) => [
  first,
  last + 1,
]);

let likelyKinds: Uint8Array | undefined;

export function likelyKindOf(code: number): number {
  if (code < END_OF_LATIN_1) return kindOf(code);
  likelyKinds ??= tabulate();
  return code < likelyKinds.length ? (likelyKinds[code] as number) : LETTER;
}

function tabulate(): Uint8Array {
  const table = new Uint8Array(KIND_EDGES.at(-1) as number).fill(LETTER);
  for (const [first, last, kind] of NOT_LETTERS) table.fill(kind, first, last + 1);
  return table;
}
