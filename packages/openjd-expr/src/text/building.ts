// Putting text together.
import type { Budget } from "../common/budget.js";
import { unitAt } from "./code-points.js";

/** `repeat` is slow to start, so everyday padding is made beforehand. */
function padding(character: string): (count: number) => string {
  const short = Array.from({ length: 13 }, (_, count) => character.repeat(count));
  return (count) => (count < short.length ? (short[count] as string) : character.repeat(count));
}

export const spaces = padding(" ");
const zeros = padding("0");

const PLUS = 0x2b;
const MINUS = 0x2d;

/** Python's `zfill`, for `count` missing characters. */
export function withZeros(text: string, count: number): string {
  if (count <= 0) return text;
  const first = text === "" ? 0 : unitAt(text, 0);
  const isSigned = first === MINUS || first === PLUS;
  return isSigned ? text.slice(0, 1) + zeros(count) + text.slice(1) : zeros(count) + text;
}

const BLOCK = 4096;

/** Builds a string from pieces. `+=` is fastest for a few, but keeps 32 bytes alive for each. */
export class TextBuilder {
  length = 0;
  private done = "";
  private count = 0;
  private pieces: string[] | undefined = undefined;

  constructor(private readonly budget: Budget) {}

  add(piece: string): void {
    const { length } = piece;
    this.budget.reserve(length);
    this.budget.exert(2 + (length >> 5));
    this.length += length;
    if (++this.count <= 64) {
      this.done += piece;
      return;
    }
    this.pieces ??= [];
    if (this.pieces.push(piece) === BLOCK) this.toString();
  }

  toString(): string {
    if (this.pieces) this.done += this.pieces.join("");
    this.pieces = undefined;
    return this.done;
  }
}
