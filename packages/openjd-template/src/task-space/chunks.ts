import { IntRangeExpr } from "@org/openjd-expr";
import type { Int } from "../common/numbers.js";
import { countLeading } from "../common/search.js";
import type { Axis, ChunkRule } from "./axes.js";

/** Unbroken runs of `length` values each: `repeats` of them, starting `gap` apart. */
interface Stretch {
  readonly first: bigint;
  readonly length: bigint;
  readonly repeats: bigint;
  readonly gap: bigint;
}

export type Integers = IntRangeExpr | readonly Int[];
type Division = Pick<Axis, "size" | "at">;

const ceilDivide = (a: bigint, b: bigint): bigint => (a + b - 1n) / b;

/** Divides values into chunks of at most `size`, as even as can be. A list keeps its order. */
export function chunkAxis(values: Integers, chunks: ChunkRule): Axis {
  const divide = chunks.isContiguous ? contiguousChunks : scatteredChunks;
  return { ...divide(values, chunks.size), values, chunks };
}

/** The chunk of at most `size` values that starts at a position, and the position after it. */
export function chunkFrom(
  values: Integers,
  start: bigint,
  size: bigint,
  isContiguous: boolean,
): { chunk: IntRangeExpr; end: bigint } {
  const left = BigInt(values.length) - start;
  const rest = sliceOf(values, start, start + (size < left ? size : left));
  if (!isContiguous) return { chunk: asRange(rest), end: start + BigInt(rest.length) };
  const [{ first, length }] = stretchesOf(rest) as [Stretch];
  return { chunk: IntRangeExpr.contiguous(first, first + length - 1n), end: start + length };
}

export function asRange(values: Integers): IntRangeExpr {
  return values instanceof IntRangeExpr ? values : IntRangeExpr.from(values);
}

function sliceOf(values: Integers, start: bigint, end: bigint): Integers {
  if (values instanceof IntRangeExpr) return values.slice(start, end) ?? values;
  return values.slice(Number(start), Number(end));
}

function scatteredChunks(values: Integers, size: bigint): Division {
  const total = BigInt(values.length);
  const count = ceilDivide(total, size);
  const larger = total % count;
  const startOf = (chunk: bigint): bigint =>
    chunk * (total / count) + (chunk < larger ? chunk : larger);
  return {
    size: count,
    at(index) {
      const [start, end] = [startOf(BigInt(index)), startOf(BigInt(index) + 1n)];
      return asRange(sliceOf(values, start, end));
    },
  };
}

function contiguousChunks(values: Integers, size: bigint): Division {
  let total = 0n;
  const stretches = stretchesOf(values).map((stretch) => {
    const count = ceilDivide(stretch.length, size);
    const before = total;
    total += count * stretch.repeats;
    return { ...stretch, count, before };
  });
  return {
    size: total,
    at(index) {
      const found = countLeading(stretches, ({ before }) => before <= index) - 1;
      const { first, length, gap, count, before } = stretches[found] as (typeof stretches)[number];
      const position = BigInt(index) - before;
      const origin = first + (position / count) * gap;
      // Of k chunks with r values left over, the larger ones are at floor(i * k / r).
      const startOf = (chunk: bigint): bigint => origin + ceilDivide(chunk * length, count);
      return IntRangeExpr.contiguous(
        startOf(position % count),
        startOf((position % count) + 1n) - 1n,
      );
    },
  };
}

function stretchesOf(values: Integers): Stretch[] {
  const stretches: Stretch[] = [];
  const addRun = (first: bigint, length: bigint): void => {
    const previous = stretches.at(-1);
    if (previous?.repeats === 1n && previous.first + previous.length === first) {
      stretches[stretches.length - 1] = { ...previous, length: previous.length + length };
    } else {
      stretches.push({ first, length, repeats: 1n, gap: 0n });
    }
  };
  if (!(values instanceof IntRangeExpr)) {
    for (const value of values) addRun(BigInt(value), 1n);
    return stretches;
  }
  for (const run of values.runs) {
    const [first, last, gap] = [BigInt(run.first), BigInt(run.last), BigInt(run.step)];
    const isUnbroken = gap === 1n || first === last;
    addRun(first, isUnbroken ? last - first + 1n : 1n);
    if (isUnbroken) continue;
    // Only the two ends of a run with gaps can touch its neighbours.
    const repeats = (last - first) / gap - 1n;
    if (repeats > 0n) stretches.push({ first: first + gap, length: 1n, repeats, gap });
    addRun(last, 1n);
  }
  return stretches;
}
