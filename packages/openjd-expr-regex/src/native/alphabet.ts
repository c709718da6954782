/**
 * `RegExp` takes milliseconds to compile a Unicode class, so the fast path works on a small
 * alphabet: the 256 characters of Latin-1, and one symbol for all the wide letters that the pattern
 * cannot tell apart. Text with any other character goes to the automaton.
 */
import type { CharSet } from "../char-set.js";

const WIDE = 256;
const A_WIDE_LETTER = 0x4e00;

export const BEYOND_ASCII = /[\x80-\uffff]/;
/** Costs next to nothing on a string that the runtime stores in single bytes. */
export const BEYOND_LATIN_1 = /[\u0100-\uffff]/;
/** All but Latin-1 and the wide letters: those of one UTF-16 unit with no case in Latin-1. */
export const BEYOND_ALPHABET = /[^\0-\xff\p{L}]|[İıŸſΜμẞ\u212a\u212b\u{10000}-\u{10ffff}]/u;

/** A set within the alphabet. */
export interface Symbols {
  /** A bit for each symbol. */
  readonly mask: bigint;
  /** The set as a `RegExp` class. */
  readonly source: string;
}

export function symbolsOf(set: CharSet): Symbols {
  const has = (symbol: number): boolean => set.has(symbol === WIDE ? A_WIDE_LETTER : symbol);
  let mask = 0n;
  let ranges = "";
  for (let first = 0; first <= WIDE; first++) {
    if (!has(first)) continue;
    let last = first;
    while (last < WIDE && has(last + 1)) last++;
    mask |= (2n << BigInt(last)) - (1n << BigInt(first));
    ranges += `${unit(first)}-${unit(last === WIDE ? 0xffff : last)}`;
    first = last + 1;
  }
  // A bare character lets `RegExp` compare runs of them at once.
  const isOne = ranges.slice(0, 6) === ranges.slice(7) && mask !== 0n;
  return { mask, source: isOne ? ranges.slice(7) : `[${ranges}]` };
}

export function namesWideCharacters(set: CharSet): boolean {
  return (set.edges.at(-1) ?? 0) > WIDE;
}

function unit(code: number): string {
  return `\\u${code.toString(16).padStart(4, "0")}`;
}
