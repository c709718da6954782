import { countLeading } from "./search.js";

/** A span that knows its text, since one job can come from several templates. */
export interface Place {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
  /** Set where a mapping's first key is shown for a problem of the mapping as a whole. */
  readonly standsForMapping?: boolean;
}

/** The keys and list indexes that lead from the top of a document to a value. */
export type KeyPath = readonly (string | number)[];

/** The text of one document. */
export class Source {
  /** Finds the value at a place. Reading the document sets it. */
  keyPathOf: (place: Place) => KeyPath = () => [];
  /** Going by how it starts. */
  readonly isJson: boolean;
  #lineStarts: number[] | undefined;
  #surrogatePairs: number[] | undefined;

  constructor(
    readonly text: string,
    readonly fileName: string | undefined,
  ) {
    this.isJson = /^\s*(?:\[\s*)?\{\s*"/.test(text);
  }

  place(start: number, end = start): Place {
    return { source: this, start, end };
  }

  locate(offset: number): { line: number; column: number } {
    const first = this.text.startsWith("\ufeff") ? 1 : 0;
    if (offset <= first) return { line: 1, column: 1 };
    this.#lineStarts ??= [first].concat(this.#endsOf(/\r\n?|\n/g));
    this.#surrogatePairs ??= this.#endsOf(/[\ud800-\udbff][\udc00-\udfff]/g);
    const pairs = this.#surrogatePairs;
    const pairsBefore = (limit: number): number => countLeading(pairs, (end) => end <= limit);
    const line = countLeading(this.#lineStarts, (start) => start <= offset);
    const start = this.#lineStarts[line - 1] ?? 0;
    return { line, column: offset - start - (pairsBefore(offset) - pairsBefore(start)) + 1 };
  }

  #endsOf(pattern: RegExp): number[] {
    const ends: number[] = [];
    while (pattern.test(this.text)) ends.push(pattern.lastIndex);
    return ends;
  }
}
