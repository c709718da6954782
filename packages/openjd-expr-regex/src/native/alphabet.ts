import type { CharSet } from "../char-set.js";
import { caseGroupOf, kindOf } from "../unicode.js";
import { END_OF_LATIN_1, KIND_EDGES, likelyKindOf } from "./likely-kinds.js";

const END_OF_UNICODE = 0x110000;

/** A pattern that tells more runs of characters apart than this is left to the automaton. */
const MAX_SYMBOLS = 1024;

const BEYOND_ASCII = /[\x80-\uffff]/;
/** Costs next to nothing on a string that the runtime stores in single bytes. */
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;

/** A set within an alphabet. */
export interface Symbols {
  /** A bit for each symbol. */
  readonly mask: bigint;
  /** The set as `RegExp` source. */
  readonly source: string;
}

/**
 * The characters that one translation of a pattern is right for, cut into symbols: runs of
 * characters that the pattern cannot tell apart. A narrow one is ASCII or Latin-1, and a wide one
 * is all of Unicode, with each character taken to be of its likely kind.
 */
export class Alphabet {
  readonly symbols = new Map<CharSet, Symbols>();
  readonly isWide: boolean;
  /** The `kinds` of the sets that have any, which show the kinds that the pattern tells apart. */
  private readonly distinctions = new Set<number>();

  /** `edges` has the first code point of each symbol, and then the end of the last. */
  private constructor(private readonly edges: readonly number[]) {
    this.isWide = edges.at(-1) === END_OF_UNICODE;
  }

  static narrow(asciiOnly: boolean): Alphabet {
    return new Alphabet(upTo(asciiOnly ? 0x80 : END_OF_LATIN_1));
  }

  /** One that can express these sets, unless it would be too large. */
  static wide(sets: readonly CharSet[]): Alphabet | undefined {
    const edges = new Set([...upTo(END_OF_LATIN_1), ...KIND_EDGES, END_OF_UNICODE]);
    for (const set of sets) {
      for (const edge of set.edges) edges.add(edge);
      const otherCases = set.ignoreCase ? otherCasesOf(set) : [];
      if (!otherCases) return undefined;
      for (const code of otherCases) edges.add(code).add(code + 1);
      if (edges.size > MAX_SYMBOLS) return undefined;
    }
    return new Alphabet([...edges].sort((a, b) => a - b));
  }

  /** Expresses a set of the pattern. */
  admit(set: CharSet): Symbols {
    const symbols = this.symbols.get(set) ?? this.symbolsOf(set);
    this.symbols.set(set, symbols);
    if (set.kinds !== 0) this.distinctions.add(set.kinds);
    return symbols;
  }

  covers(text: string): boolean {
    if (this.isWide) return this.distinctions.size === 0 || this.judgesRightly(text);
    return !(this.edges.length > END_OF_LATIN_1 ? BEYOND_LATIN_1 : BEYOND_ASCII).test(text);
  }

  private judgesRightly(text: string): boolean {
    const { length } = text;
    for (let at = 0; at < length; at++) {
      // Called this way, V8 does not look the method up for each character.
      if (String.prototype.charCodeAt.call(text, at) < END_OF_LATIN_1) continue;
      const code = text.codePointAt(at) as number;
      if (code > 0xffff) at++;
      const kind = kindOf(code);
      const likely = likelyKindOf(code);
      if (kind !== likely && this.tellsApart(kind, likely)) return false;
    }
    return true;
  }

  private tellsApart(a: number, b: number): boolean {
    for (const kinds of this.distinctions) if (!(kinds & a) !== !(kinds & b)) return true;
    return false;
  }

  private symbolsOf(set: CharSet): Symbols {
    const { edges } = this;
    const count = edges.length - 1;
    const edge = (symbol: number): number => edges[symbol] as number;
    const has = (symbol: number): boolean => set.hasAs(edge(symbol), likelyKindOf(edge(symbol)));
    let mask = 0n;
    const ranges: string[] = [];
    for (let first = 0; first < count; first++) {
      if (!has(first)) continue;
      let end = first + 1;
      while (end < count && has(end)) end++;
      mask |= (1n << BigInt(end)) - (1n << BigInt(first));
      const [from, to] = [this.escape(edge(first)), this.escape(edge(end) - 1)];
      ranges.push(from === to ? from : `${from}-${to}`);
      first = end;
    }
    const source = ranges.join("");
    // A bare character lets `RegExp` compare runs of them at once.
    const isOneCharacter = ranges.length === 1 && !source.includes("-");
    return { mask, source: isOneCharacter ? source : `[${source}]` };
  }

  private escape(code: number): string {
    const hex = code.toString(16);
    return this.isWide ? `\\u{${hex}}` : `\\x${hex.padStart(2, "0")}`;
  }
}

const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, code) => code);

/** Ranges such as `а-я` are far smaller than this. */
const MAX_FOLDED = 512;

/** Every case of the characters that a set names, or undefined if it names very many. */
function otherCasesOf({ edges }: CharSet): number[] | undefined {
  const codes: number[] = [];
  let named = 0;
  for (let index = 0; index < edges.length; index += 2) {
    for (let code = edges[index] as number; code < (edges[index + 1] as number); code++) {
      if (++named > MAX_FOLDED) return undefined;
      codes.push(...(caseGroupOf(code) ?? []));
    }
  }
  return codes;
}
