import { FileNumSequence } from "@org/pathseq";
import type { SequenceEntry } from "@org/pathseq/fs";
import type { Paint } from "../io/terminal.js";
import { framesOf } from "./notation.js";

export const BAR_WIDTH = 20;

/**
 * The frames from first to last: `█` where all are there, `·` where none are, `▒` where some are,
 * and `!` where one is empty.
 */
export function drawBar({ sequence, missing, empty }: SequenceEntry, paint: Paint): string {
  if (!missing.length && !empty?.length) return paint("green", "█".repeat(BAR_WIDTH));
  const frames = framesOf(sequence);
  const all = frames.union(missing);
  const size = BigInt(all.length);
  const edge = (cell: number): bigint => (size * BigInt(cell)) / BigInt(BAR_WIDTH);
  const cells = Array.from({ length: BAR_WIDTH }, (_, cell) => {
    // With fewer frames than cells, a frame takes several.
    const from = edge(cell);
    const part = all.slice(from, edge(cell + 1) > from ? edge(cell + 1) : from + 1n);
    const countOf = (numbers = NONE) => (numbers.length ? part.intersection(numbers).length : 0);
    if (countOf(empty)) return "!";
    const absent = countOf(missing);
    return !absent ? "█" : absent < part.length ? "▒" : "·";
  });
  return cells
    .join("")
    .replace(/█+|▒+|[·!]+/g, (run) => paint(COLOURS[run[0] as string] ?? "red", run));
}

const NONE = FileNumSequence.parse("");
const COLOURS: Readonly<Record<string, "green" | "yellow">> = { "█": "green", "▒": "yellow" };
