// A task's index is a number in mixed radix: each parameter is one digit of it.
import type { IntRangeExpr } from "@org/openjd-expr";
import type { ReportError } from "../common/diagnostics.js";
import { type Int, narrow } from "../common/numbers.js";
import { grouped, listOf } from "../common/wording.js";
import type { Combination } from "../schema/model.js";

/** A float is its text, since it keeps its spelling. */
export type TaskValue = string | Int | IntRangeExpr;

/** The values of one task parameter. */
export interface Axis {
  /** How many values it gives to tasks. A chunk counts as one. */
  readonly size: bigint;
  at(index: Int): TaskValue;
  /** The range as the template gives it, before any division into chunks. */
  readonly values: IntRangeExpr | readonly TaskValue[];
  readonly chunks?: ChunkRule;
}

/** How a range is divided. */
export interface ChunkRule {
  readonly size: bigint;
  readonly isContiguous: boolean;
  readonly targetRuntime: number;
}

export function listAxis(values: readonly TaskValue[]): Axis {
  return { size: BigInt(values.length), values, at: (index) => values[Number(index)] ?? "" };
}

export function rangeAxis(range: IntRangeExpr): Axis {
  const size = BigInt(range.length);
  const [run, another] = range.runs;
  const [first, last, step] = [Number(run?.first), Number(run?.last), Number(run?.step)];
  // The usual range is one run of small numbers, which needs no search and no care for overflow.
  if (!another && Math.abs(first) + Math.abs(last) < 2 ** 52) {
    return { size, values: range, at: (index) => first + Number(index) * step };
  }
  return { size, values: range, at: (index) => range.at(index) ?? 0 };
}

/** Reports each zip whose members differ in size. */
export function checkZips(
  product: Combination,
  axes: ReadonlyMap<string, Axis>,
  report: ReportError,
): void {
  const sizeOf = (factors: Combination): bigint =>
    factors.reduce((size, factor) => size * sizeOfFactor(factor), 1n);
  // An unknown size is 0, which no range has and which a product passes on.
  const sizeOfFactor = (factor: Combination[number]): bigint => {
    if (typeof factor === "string") return axes.get(factor)?.size ?? 0n;
    const sizes = factor.members.map(sizeOf).filter(Boolean);
    if (new Set(sizes).size < 2) return sizes[0] ?? 0n;
    const message = `The members in brackets must have the same number of values, but they have ${listOf(sizes.map(grouped), "and")}.`;
    report("invalid-combination", message, factor.place);
    return 0n;
  };
  for (const factor of product) sizeOfFactor(factor);
}

export interface Layout {
  readonly length: Int;
  /** For each parameter, the function from a task's index to its value. */
  readonly valueAt: ReadonlyMap<string, (index: Int) => TaskValue>;
}

export function layOut(combination: Combination, axes: ReadonlyMap<string, Axis>): Layout {
  const valueAt = new Map<string, (index: Int) => TaskValue>();
  /** `stride` is how many tasks pass while the product keeps one value. Returns it times its size. */
  const place = (product: Combination, stride: bigint): bigint =>
    product.reduceRight((inner, factor) => {
      if (typeof factor !== "string")
        return factor.members.map((member) => place(member, inner))[0] ?? inner;
      const axis = axes.get(factor);
      if (axis) valueAt.set(factor, digit(axis, inner));
      return inner * (axis?.size ?? 1n);
    }, stride);
  return { length: narrow(place(combination, 1n)), valueAt };
}

/** The number of tasks that there would be if each value of a chunk were a task of its own. */
export function countValues(combination: Combination, axes: ReadonlyMap<string, Axis>): Int {
  const undivided = [...axes].map(
    ([name, axis]) => [name, { ...axis, size: BigInt(axis.values.length) }] as const,
  );
  return layOut(combination, new Map(undivided)).length;
}

function digit(axis: Axis, stride: bigint): (index: Int) => TaskValue {
  // Rounding these is harmless: it happens only where they exceed every index that is a number.
  const [divisor, modulus] = [Number(stride), Number(axis.size)];
  return (index) =>
    typeof index === "number"
      ? axis.at(((index - (index % divisor)) / divisor) % modulus)
      : axis.at(narrow((index / stride) % axis.size));
}
