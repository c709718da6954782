import { caseGroupOf, kindOf } from "./unicode.js";

/** The first and the last code point. */
export type Range = readonly [number, number];

/** What one character of the text may be: a literal, a class or the dot. */
export class CharSet {
  /** Ascending code points at which the ranges begin and stop, in turn. */
  readonly edges: number[] = [];
  /** The most steps that `has` takes. */
  readonly cost: number;

  constructor(
    ranges: Range[],
    /** The kinds of character that `\w`, `\D` and the like add to the ranges. */
    readonly kinds = 0,
    readonly negated = false,
    readonly ignoreCase = false,
  ) {
    const { edges } = this;
    if (ranges.length > 1) ranges.sort((a, b) => a[0] - b[0]);
    for (const [first, last] of ranges) {
      const stop = edges.at(-1) ?? -1;
      if (first > stop) edges.push(first, last + 1);
      else if (last >= stop) edges[edges.length - 1] = last + 1;
    }
    const halvings = 32 - Math.clz32(edges.length);
    this.cost = (1 + (halvings >> 2)) * (ignoreCase ? 3 : 1);
  }

  has(code: number): boolean {
    return this.hasAs(code, this.kinds === 0 ? 0 : kindOf(code));
  }

  /** Whether it would have the character, if that were of this kind. */
  hasAs(code: number, kind: number): boolean {
    const listed =
      (this.kinds & kind) !== 0 ||
      this.inRanges(code) ||
      (this.ignoreCase && this.hasOtherCase(code));
    return listed !== this.negated;
  }

  private hasOtherCase(code: number): boolean {
    return caseGroupOf(code)?.some((other) => other !== code && this.inRanges(other)) ?? false;
  }

  private inRanges(code: number): boolean {
    const { edges } = this;
    let low = 0;
    for (let high = edges.length; low < high; ) {
      const middle = (low + high) >> 1;
      if ((edges[middle] as number) <= code) low = middle + 1;
      else high = middle;
    }
    return (low & 1) === 1;
  }
}
