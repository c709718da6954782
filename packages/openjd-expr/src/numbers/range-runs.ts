import { ExpressionError, quoted, type Span } from "../common/errors.js";
import { add, floorDivide, type Int, multiply, parseInt64, subtract } from "./int.js";
import { sortedInts } from "./sorting.js";

/** Evenly spaced, ascending numbers. A lone number has `first === last` and a step of 1. */
export interface RangeRun {
  /** The least number. */
  readonly first: number | bigint;
  /** The greatest number. */
  readonly last: number | bigint;
  /** The gap between neighbours, which is positive. */
  readonly step: number | bigint;
}

export const MAX_RANGE_PARTS = 50_000;

export const lengthOf = ({ first, last, step }: RangeRun): Int =>
  add(floorDivide(subtract(last, first), step), 1);

export const invalidRange = (message: string, span?: Span): ExpressionError =>
  new ExpressionError("invalid-range", message, span);

const tooManyParts = (): ExpressionError =>
  new ExpressionError("too-long", `A range has ${MAX_RANGE_PARTS} parts at most.`);

/**
 * Collects ascending numbers into the runs of the canonical form, which depends on the numbers
 * alone: each run is as long as it can be, and two numbers make no run.
 */
export class RunBuilder {
  readonly runs: RangeRun[] = [];
  private first: Int = 0;
  private last: Int = 0;
  private step: Int = 1;
  /** How many numbers the open run has, counted up to 3. */
  private count = 0;

  addNumber(value: Int): void {
    const gap = subtract(value, this.last);
    if (this.count > 1 && gap !== this.step) {
      if (this.count === 2) this.dropFirst();
      else this.close();
    }
    if (this.count === 0) this.first = value;
    if (this.count < 3) this.count++;
    this.step = gap;
    this.last = value;
  }

  addRun({ first, last, step }: RangeRun): void {
    // Within a few numbers the open run has taken this step, and the rest can only extend it.
    for (let value = first; value <= last; value = add(value, step)) {
      this.addNumber(value);
      if (this.count === 3 && this.step === step) break;
    }
    this.last = last;
  }

  finish(): RangeRun[] {
    if (this.count === 2) this.dropFirst();
    if (this.count > 0) this.close();
    return this.runs;
  }

  private dropFirst(): void {
    this.runs.push({ first: this.first, last: this.first, step: 1 });
    this.first = this.last;
    this.count = 1;
  }

  private close(): void {
    this.runs.push({ first: this.first, last: this.last, step: this.count > 1 ? this.step : 1 });
    this.count = 0;
  }
}

function finished(builder: RunBuilder): RangeRun[] {
  const runs = builder.finish();
  if (runs.length === 0) throw invalidRange("A range needs at least one number.");
  if (runs.length > MAX_RANGE_PARTS) throw tooManyParts();
  return runs;
}

/** The canonical runs of ints in any order, which may repeat. */
export function runsOfInts(ints: readonly Int[]): RangeRun[] {
  const builder = new RunBuilder();
  let previous: Int | undefined;
  for (const value of sortedInts(ints)) {
    if (value !== previous) builder.addNumber(value);
    if (builder.runs.length > MAX_RANGE_PARTS) break;
    previous = value;
  }
  return finished(builder);
}

/** Runs that overlap are merged number by number, up to this many. */
const MAX_EXPANDED = 10_000_000;

/** The canonical runs of the numbers of these, which are ordered by their first numbers. */
export function mergeRuns(runs: readonly RangeRun[]): RangeRun[] {
  const overlap = runs.some(
    (run, index) => index > 0 && run.first <= (runs[index - 1] as RangeRun).last,
  );
  if (!overlap) {
    const builder = new RunBuilder();
    for (const run of runs) builder.addRun(run);
    return finished(builder);
  }
  if (runs.map(lengthOf).reduce(add) > MAX_EXPANDED) {
    const problem = `Parts that overlap can hold ${MAX_EXPANDED} numbers at most.`;
    throw new ExpressionError("too-long", `${problem} Use sorted({ unique: true }) first.`);
  }
  const ints: Int[] = [];
  for (const { first, last, step } of runs) {
    for (let value = first; value <= last; value = add(value, step)) ints.push(value);
  }
  return runsOfInts(ints);
}

const ELEMENT = /^(-?\d+)(?:[ \t\r\n]*-[ \t\r\n]*(-?\d+)(?:[ \t\r\n]*:[ \t\r\n]*(-?\d+))?)?$/;

type Element = RangeRun & { readonly span: Span; readonly text: string };

function parseElement(source: string, start: number, end: number): Element {
  const text = source.slice(start, end).trim();
  const span = { start, end };
  const match = ELEMENT.exec(text);
  if (!match) {
    const problem = text ? `${quoted(text)} is not a range` : "A range cannot have an empty part";
    throw invalidRange(`${problem}. Write parts such as 7, 1-10 or 1-10:2, with commas.`, span);
  }
  const from = parseInt64(match[1] as string);
  const to = match[2] === undefined ? from : parseInt64(match[2]);
  const step = match[3] === undefined ? 1 : parseInt64(match[3]);
  if (from === undefined || to === undefined || step === undefined) {
    throw invalidRange(`${quoted(text)} has a number that does not fit in 64 bits.`, span);
  }
  if (step === 0) {
    throw invalidRange(`A step cannot be 0. Write ${from}-${to} for a step of 1.`, span);
  }
  const back = subtract(0, step);
  if (step > 0 ? from > to : from < to) {
    const fix = `Write ${from}-${to}:${back} or ${to}-${from}${step === 1 ? "" : `:${step}`}.`;
    throw invalidRange(`${quoted(text)} points against its step. ${fix}`, span);
  }
  const reached = add(from, multiply(floorDivide(subtract(to, from), step), step));
  return step > 0
    ? { first: from, last: reached, step, span, text }
    : { first: reached, last: from, step: back, span, text };
}

/** The canonical runs of text such as `1-10:2,15`. */
export function parseRuns(text: string): RangeRun[] {
  const elements: Element[] = [];
  let isAscending = true;
  for (let start = 0; start <= text.length; ) {
    if (elements.length === MAX_RANGE_PARTS) throw tooManyParts();
    const comma = text.indexOf(",", start);
    const end = comma < 0 ? text.length : comma;
    const element = parseElement(text, start, end);
    isAscending &&= start === 0 || element.first > (elements.at(-1) as Element).first;
    elements.push(element);
    start = end + 1;
  }
  if (!isAscending) elements.sort((a, b) => (a.first < b.first ? -1 : 1));
  const builder = new RunBuilder();
  let previous: Element | undefined;
  for (const element of elements) {
    if (previous && element.first <= previous.last) {
      const both = `${quoted(previous.text)} and ${quoted(element.text)}`;
      throw invalidRange(
        `${both} overlap. Each part must end before the next begins.`,
        element.span,
      );
    }
    builder.addRun(element);
    previous = element;
  }
  return builder.finish();
}
