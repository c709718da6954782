import { unitsAt, valueIn } from "../numbers/runs.js";
import { formatUnits } from "./pad.js";
import type { Axis, Pattern } from "./pattern.js";

export function sizeOf({ axes }: Pattern): bigint {
  return axes.reduce((size, axis) => size * axis.list.size, 1n);
}

/** An index of a path as an index on each axis. The rightmost changes fastest. */
export function coordinatesOf(pattern: Pattern, index: bigint): bigint[] {
  let stride = sizeOf(pattern);
  return pattern.axes.map(({ list }) => {
    stride /= list.size;
    return (index / stride) % list.size;
  });
}

export function pathAt(pattern: Pattern, index: bigint): string {
  const coordinates = coordinatesOf(pattern, index);
  return pattern.axes.reduce((path, { list, pad, after }, axis) => {
    const units = unitsAt(list, coordinates[axis] as bigint);
    return path + formatUnits(pad, units, list.scale) + after;
  }, pattern.head);
}

/** The paths in small batches, since resuming a generator costs more than making a path. */
function* batchesOf({ head, axes }: Pattern): Generator<string[], undefined> {
  const outer = { head, axes: axes.slice(0, -1) };
  const { list, pad, after } = axes.at(-1) as Axis;
  const { runs, scale } = list;
  const plain = !scale && !pad.places && !pad.tile;
  const endings: string[] = [];
  for (let row = 0n, rows = runs.length ? sizeOf(outer) : 0n; row < rows; row++) {
    const before = pathAt(outer, row);
    for (const run of runs) {
      const fast = plain && run.step > 0n && run.step < 100n;
      for (let index = 0n; index < run.count; ) {
        const units = valueIn(run, index);
        const number = formatUnits(pad, units, scale);
        const batch = [before + number + after];
        if (fast && units >= 10n) {
          // Up to the next hundred only two digits change, so a path is one concatenation.
          const beginning = before + number.slice(0, -2);
          const step = Number(run.step);
          const first = Number(units % 100n);
          const end = Math.min(100, first + Number(run.count - index) * step);
          for (let low = first + step; low < end; low += step) {
            endings[low] ??= String(low).padStart(2, "0") + after;
            batch.push(beginning + endings[low]);
          }
        }
        index += BigInt(batch.length);
        yield batch;
      }
    }
  }
}

export function iteratePaths(pattern: Pattern): IterableIterator<string> {
  const batches = batchesOf(pattern);
  let batch: string[] | undefined = [];
  let index = 0;
  return {
    [Symbol.iterator]() {
      return this;
    },
    next() {
      if (index === batch?.length) {
        batch = batches.next().value;
        index = 0;
      }
      return { value: batch?.[index++], done: !batch } as IteratorResult<string>;
    },
  };
}
