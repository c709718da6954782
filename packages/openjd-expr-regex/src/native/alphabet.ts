/**
 * `RegExp` is slow to compile a Unicode class, so the fast path works on a small alphabet: the 256
 * characters of Latin-1, and one symbol for the wide characters that the pattern cannot tell from a
 * caseless letter. Text with any other character goes to the automaton.
 */
import type { CharSet } from "../char-set.js";
import { ANY_KIND, caseGroupOf, kindOf, LETTER } from "../unicode.js";

const WIDE = 256;
const A_CASELESS_LETTER = 0x4e00;

const BEYOND_ASCII = /[\x80-\uffff]/;
/** Costs next to nothing on a string that the runtime stores in single bytes. */
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;

/** A set within the alphabet. */
export interface Symbols {
  /** A bit for each symbol. */
  readonly mask: bigint;
  /** The set as `RegExp` source. */
  readonly source: string;
}

/** The characters that one pattern's translation is right for. */
export class Alphabet {
  readonly symbols = new Map<CharSet, Symbols>();
  asciiOnly = false;
  /** The kinds of character that the wide symbol stands for. */
  private wideKinds = ANY_KIND;
  private ignoresCase = false;

  /** Narrows the alphabet so that it can express `set`, and does so. */
  admit(set: CharSet): Symbols {
    const namesWide = (set.edges.at(-1) ?? 0) > WIDE;
    this.wideKinds &= namesWide ? 0 : set.kinds & LETTER ? set.kinds : ~set.kinds;
    this.ignoresCase ||= set.ignoreCase;
    const symbols = symbolsOf(set);
    this.symbols.set(set, symbols);
    return symbols;
  }

  covers(text: string): boolean {
    if (this.asciiOnly) return !BEYOND_ASCII.test(text);
    return !BEYOND_LATIN_1.test(text) || this.coversWide(text);
  }

  private coversWide(text: string): boolean {
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code < WIDE) continue;
      if ((code >= 0xd800 && code <= 0xdfff) || !(kindOf(code) & this.wideKinds)) return false;
      if (this.ignoresCase && (caseGroupOf(code)?.[0] ?? WIDE) < WIDE) return false;
    }
    return true;
  }
}

function symbolsOf(set: CharSet): Symbols {
  const has = (symbol: number): boolean => set.has(symbol === WIDE ? A_CASELESS_LETTER : symbol);
  let mask = 0n;
  let ranges = "";
  for (let first = 0; first <= WIDE; first++) {
    if (!has(first)) continue;
    let last = first;
    while (last < WIDE && has(last + 1)) last++;
    mask |= (2n << BigInt(last)) - (1n << BigInt(first));
    ranges += unit(first);
    if (last > first || last === WIDE) ranges += `-${unit(last === WIDE ? 0xffff : last)}`;
    first = last + 1;
  }
  // A bare character lets `RegExp` compare runs of them at once.
  return { mask, source: ranges.length === unit(0).length ? ranges : `[${ranges}]` };
}

function unit(code: number): string {
  return `\\u${code.toString(16).padStart(4, "0")}`;
}
