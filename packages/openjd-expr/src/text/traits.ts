// What kind of character a code point is, as Python's string methods tell them apart.
import { codePointAt, unitsOf } from "./code-points.js";

export const UPPER = 1;
export const LOWER = 2;
/** A mixed form such as ǅ, which has case but is neither of the two. */
export const TITLE = 4;
export const LETTER = 8;
export const NUMBER = 16;
export const DIGIT = 32;
export const SPACE = 64;
export const CASED = UPPER | LOWER | TITLE;
/** Every character has this trait, which also marks it in the table as looked up. */
export const ANY = 128;

// The digits outside category Nd, such as ² and ①.
const OTHER_DIGITS =
  "\\xb2\\xb3\\xb9\\u1369-\\u1371\\u19da\\u2070\\u2074-\\u2079\\u2080-\\u2089\\u2460-\\u2468" +
  "\\u2474-\\u247c\\u2488-\\u2490\\u24ea\\u24f5-\\u24fd\\u24ff\\u2776-\\u277e\\u2780-\\u2788" +
  "\\u278a-\\u2792\\u{10a40}-\\u{10a43}\\u{10e60}-\\u{10e68}\\u{11052}-\\u{1105a}\\u{1f100}-\\u{1f10a}";

const CLASSES: readonly (readonly [trait: number, pattern: string])[] = [
  [UPPER, "\\p{Uppercase}"],
  [LOWER, "\\p{Lowercase}"],
  [TITLE, "\\p{Lt}"],
  [LETTER, "\\p{L}"],
  [NUMBER, "\\p{N}"],
  [DIGIT, `[\\p{Nd}${OTHER_DIGITS}]`],
];

const WIDE_SPACES = new Set([0x85, 0xa0, 0x1680, 0x2028, 0x2029, 0x202f, 0x205f, 0x3000]);

/** Python's white space. */
export function isSpace(code: number): boolean {
  if (code > 0x20) return code >= 0x85 && code <= 0x3000 && isWideSpace(code);
  return code >= 0x1c || (code >= 0x09 && code <= 0x0d);
}

const isWideSpace = (code: number): boolean =>
  (code >= 0x2000 && code <= 0x200a) || WIDE_SPACES.has(code);

function asciiTraits(code: number): number {
  if (code >= 0x61 && code <= 0x7a) return ANY | LETTER | LOWER;
  if (code >= 0x41 && code <= 0x5a) return ANY | LETTER | UPPER;
  if (code >= 0x30 && code <= 0x39) return ANY | NUMBER | DIGIT;
  return isSpace(code) ? ANY | SPACE : ANY;
}

// Unicode classes are slow to compile and to match. So they wait for the first character beyond
// ASCII, and each character is looked up in the runtime's Unicode data once.
let patterns: readonly (readonly [trait: number, pattern: RegExp])[] | undefined;
let table: Uint8Array | undefined;

function lookUp(code: number): number {
  patterns ??= CLASSES.map(([trait, pattern]) => [trait, new RegExp(pattern, "u")]);
  const character = String.fromCodePoint(code);
  let traits = isSpace(code) ? ANY | SPACE : ANY;
  for (const [trait, pattern] of patterns) if (pattern.test(character)) traits |= trait;
  return traits;
}

const ASCII_TRAITS = Uint8Array.from({ length: 0x80 }, (_, code) => asciiTraits(code));

export function traitsOf(code: number): number {
  return code < 0x80 ? (ASCII_TRAITS[code] as number) : wideTraits(code);
}

function wideTraits(code: number): number {
  table ??= new Uint8Array(0x110000);
  table[code] ||= lookUp(code);
  return table[code] as number;
}

/** What a test such as `isupper` asks of a text. Each field is a set of traits. */
export interface TraitTest {
  /** Every character has one of these. */
  readonly every: number;
  /** At least one character has one of these. */
  readonly some: number;
  /** No character has any of these. */
  readonly none: number;
}

export function passes(text: string, { every, some, none }: TraitTest): boolean {
  const { length } = text;
  let seen = 0;
  for (let at = 0; at < length; ) {
    const code = codePointAt(text, at);
    const traits = traitsOf(code);
    if ((traits & every) === 0 || (traits & none) !== 0) return false;
    seen |= traits;
    at += unitsOf(code);
  }
  return (seen & some) !== 0;
}
