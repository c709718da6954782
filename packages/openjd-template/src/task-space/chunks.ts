import { IntRangeExpr } from "@org/openjd-expr";
import type { Int } from "../common/numbers.js";
import { countLeading } from "../common/search.js";
import type { Axis } from "./axes.js";

/** Unbroken runs of `length` values each: `repeats` of them, starting `gap` apart. */
interface Stretch {
  readonly first: bigint;
  readonly length: bigint;
  readonly repeats: bigint;
  readonly gap: bigint;
}

const ceilDivide = (a: bigint, b: bigint): bigint => (a + b - 1n) / b;

/** Divides values into chunks of at most `size`, as even as can be. A list keeps its order. */
export function chunkAxis(
  values: IntRangeExpr | readonly Int[],
  size: bigint,
  isContiguous: boolean,
): Axis {
  if (isContiguous) return contiguousChunks(values, size);
  const total = BigInt(values.length);
  const count = ceilDivide(total, size);
  const larger = total % count;
  const startOf = (chunk: bigint): bigint =>
    chunk * (total / count) + (chunk < larger ? chunk : larger);
  return {
    size: count,
    at(index) {
      const [start, end] = [startOf(BigInt(index)), startOf(BigInt(index) + 1n)];
      if (values instanceof IntRangeExpr) return values.slice(start, end) ?? values;
      return IntRangeExpr.from(values.slice(Number(start), Number(end)));
    },
  };
}

function contiguousChunks(values: IntRangeExpr | readonly Int[], size: bigint): Axis {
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

function stretchesOf(values: IntRangeExpr | readonly Int[]): Stretch[] {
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
