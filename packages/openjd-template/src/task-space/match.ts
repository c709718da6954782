// The other way round from an index: whether given values are those of some task.
import { ExpressionError, IntRangeExpr } from "@org/openjd-expr";
import { parseDecimal, parseInteger } from "../common/numbers.js";
import { countLeading } from "../common/search.js";
import { listOf, nearest, quote, shorten } from "../common/wording.js";
import type { Combination, ParameterSpace, TaskParameter } from "../schema/model.js";
import type { Axis, TaskValue } from "./axes.js";
import { asRange, type Integers } from "./chunks.js";

/** Ends the search. The message reads on from the step's name. */
type Refuse = (message: string) => never;

/** A value as the task has it, and where the range has it. A list may repeat a value. */
interface Match {
  readonly value: TaskValue;
  readonly positions: readonly bigint[];
}

/** Only lists that repeat their values inside brackets can pair up in so many ways. */
const MAX_PAIRINGS = 100_000;

/** The values of the task that has the given texts, by parameter. */
export function matchTask(
  { parameters, combination = [] }: ParameterSpace,
  axes: ReadonlyMap<string, Axis>,
  given: ReadonlyMap<string, string>,
  refuse: Refuse,
): Map<string, TaskValue> {
  const names = parameters.map(({ name }) => name);
  for (const name of given.keys()) {
    if (names.includes(name)) continue;
    const meant = nearest(name, names);
    const known = names.length ? `It has ${listOf(names, "and")}.` : "It has none.";
    refuse(`has no task parameter ${quote(name)}. ${meant ? `Did you mean ${meant}?` : known}`);
  }
  const missing = names.filter((name) => !given.has(name));
  if (missing.length) refuse(`needs a value for ${listOf(missing, "and")} to choose a task.`);

  const matches = new Map<string, Match>();
  for (const { name, type } of parameters) {
    const axis = axes.get(name) as Axis;
    const text = given.get(name) ?? "";
    const match = axis.chunks ? matchChunk(axis, text, refuse) : matchValue(axis, type, text);
    matches.set(name, match ?? refuse(notInRange(name, text, axis)));
  }
  const pairing = new Pairing(axes, matches, refuse);
  for (const factor of combination) {
    if (typeof factor === "string" || pairing.ofFactor(factor).positions.length) continue;
    const values = namesIn([factor]).map((name) => `${name}=${shorten(given.get(name) ?? "")}`);
    refuse(
      `has no task with ${listOf(values, "and")}, since its combination pairs them otherwise.`,
    );
  }
  return new Map([...matches].map(([name, { value }]) => [name, value]));
}

function notInRange(name: string, text: string, { values }: Axis): string {
  const range =
    values instanceof IntRangeExpr ? shorten(String(values)) : listOf(values.map(String), "and");
  return `has no task with ${name}=${shorten(text)}. The values of ${name} are ${range}.`;
}

function matchValue(
  { values }: Axis,
  type: TaskParameter["type"],
  text: string,
): Match | undefined {
  const parse = type === "INT" ? parseInteger : type === "FLOAT" ? parseDecimal : undefined;
  const wanted = parse ? parse(text)?.value : text;
  if (wanted === undefined) return undefined;
  if (values instanceof IntRangeExpr) {
    const position = positionIn(values, BigInt(wanted));
    return position === undefined ? undefined : { value: wanted, positions: [position] };
  }
  const isWanted = (value: TaskValue): boolean =>
    (type === "FLOAT" ? Number(value) : value) === wanted;
  const positions = values.flatMap((value, index) => (isWanted(value) ? BigInt(index) : []));
  // Of 1.5 and 1.50, the one that is spelled as it was given.
  const value = values.includes(text) ? text : values.find(isWanted);
  return value === undefined ? undefined : { value, positions };
}

function positionIn(range: IntRangeExpr, value: bigint): bigint | undefined {
  let low = 0n;
  for (let high = BigInt(range.length); low < high; ) {
    const middle = (low + high) / 2n;
    const found = BigInt(range.at(middle) ?? 0);
    if (found === value) return middle;
    if (found < value) low = middle + 1n;
    else high = middle;
  }
  return undefined;
}

/** Any part of the range will do, since a scheduler is free to draw its own chunks. */
function matchChunk({ values, chunks }: Axis, text: string, refuse: Refuse): Match | undefined {
  let chunk: IntRangeExpr;
  try {
    chunk = IntRangeExpr.parse(text);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    return refuse(`takes a range as its chunk, unlike ${quote(text)}. ${error.message}`);
  }
  if (!isPartOf(chunk, asRange(values as Integers))) return undefined;
  if (!chunks?.isContiguous) return { value: chunk, positions: [] };
  const [first, last] = [BigInt(chunk.at(0) ?? 0), BigInt(chunk.at(-1) ?? 0)];
  if (last - first + 1n !== BigInt(chunk.length)) {
    refuse(
      `has CONTIGUOUS chunks, so ${shorten(text)} cannot be one. Choose a task for each part.`,
    );
  }
  return { value: IntRangeExpr.contiguous(first, last), positions: [] };
}

/** Compares run by run, since either range may be too long to go through. */
function isPartOf(part: IntRangeExpr, whole: IntRangeExpr): boolean {
  return part.runs.every((run) => {
    const step = BigInt(run.step);
    for (let value = BigInt(run.first); value <= run.last; value += step) {
      const holder = whole.runs[countLeading(whole.runs, ({ last }) => last < value)];
      if (!holder || !whole.includes(value)) return false;
      const staysInStep = step % BigInt(holder.step) === 0n;
      if (staysInStep) value += ((BigInt(holder.last) - value) / step) * step;
    }
    return true;
  });
}

function namesIn(product: Combination): string[] {
  return product.flatMap((factor) =>
    typeof factor === "string" ? factor : factor.members.flatMap(namesIn),
  );
}

/** Where the matched values stand within a part of a combination that has `size` entries. */
interface Found {
  readonly size: bigint;
  readonly positions: readonly bigint[];
}

class Pairing {
  constructor(
    readonly axes: ReadonlyMap<string, Axis>,
    readonly matches: ReadonlyMap<string, Match>,
    readonly refuse: Refuse,
  ) {}

  ofFactor(factor: Combination[number]): Found {
    if (typeof factor === "string") {
      const size = this.axes.get(factor)?.size ?? 1n;
      return { size, positions: this.matches.get(factor)?.positions ?? [] };
    }
    return factor.members
      .map((member) => this.#ofProduct(member))
      .reduce((a, b) => {
        const others = new Set(b.positions);
        return { size: a.size, positions: a.positions.filter((each) => others.has(each)) };
      });
  }

  #ofProduct(product: Combination): Found {
    return product
      .map((factor) => this.ofFactor(factor))
      .reduce((outer, inner) => {
        if (outer.positions.length * inner.positions.length > MAX_PAIRINGS) {
          this.refuse("repeats these values too often for a task to be found by them.");
        }
        const positions = outer.positions.flatMap((high) =>
          inner.positions.map((low) => high * inner.size + low),
        );
        return { size: outer.size * inner.size, positions };
      });
  }
}
