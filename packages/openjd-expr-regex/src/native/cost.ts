import { add, everywhere, larger, type Polynomial, scale, tighter } from "./polynomial.js";

/** What a backtracking engine can spend on the rest of a pattern. Sets are masks of symbols. */
export interface Cost {
  /** The most moves of an attempt at one position. */
  readonly work: Polynomial;
  /** The most moves of one attempt at every position. */
  readonly total: Polynomial;
  /**
   * If it opens with a run of `mask`: the total for the positions that follow no such character.
   * Those runs cannot overlap, which is why a search for `_v\d+$` is linear and not quadratic.
   */
  readonly run?: { readonly mask: bigint; readonly total: Polynomial };
  /** Unless the next character is among `openers`, an attempt ends within `quick` moves. */
  readonly openers: bigint;
  readonly quick: number;
  /** It cannot fail, so nothing before it is tried again. */
  readonly certain: boolean;
  /** In a loop's body: how many ways through it can go on to more than quick work. */
  readonly ways: number;
}

/** A counted repeat with more choices than this is bounded by the text's length instead. */
const MAX_CHOICES = 16;

/** An end that takes a fixed number of moves. */
export function fixed(quick: number, openers: bigint, certain: boolean): Cost {
  return { work: [quick], total: [0, quick], openers, quick, certain, ways: 1 };
}

export function afterMoves(moves: number, rest: Cost, certain = rest.certain): Cost {
  const { run } = rest;
  return {
    ...rest,
    work: add(rest.work, [moves]),
    total: add(rest.total, [0, moves]),
    run: run && { mask: run.mask, total: add(run.total, [0, moves]) },
    quick: rest.quick + moves,
    certain,
  };
}

export function afterCharacters(mask: bigint, count: number, rest: Cost): Cost {
  const total = rest.run && (mask & rest.run.mask) === 0n ? rest.run.total : rest.total;
  return {
    work: add(rest.work, [count]),
    total: add(total, [0, count]),
    openers: mask,
    quick: 1,
    certain: false,
    ways: rest.ways,
  };
}

/** From `min` to `max` characters of one set. */
export function afterRun(mask: bigint, min: number, max: number, rest: Cost): Cost {
  if (min === max) return min > 0 ? afterCharacters(mask, min, rest) : rest;
  const optional = afterRounds(mask, [2], rest.quick + 2, rest, max - min + 1);
  const cost = min > 0 ? afterCharacters(mask, min, optional) : optional;
  return { ...cost, run: { mask, total: add(rest.total, [0, min + 2]) } };
}

/** A chain of rounds that open with `mask` and cost `round` each. The rest is tried after each. */
export function afterRounds(
  mask: bigint,
  round: Polynomial,
  quick: number,
  rest: Cost,
  choices = Infinity,
): Cost {
  const eachRound = (work: Polynomial, total = everywhere(work)): Polynomial =>
    choices <= MAX_CHOICES ? tighter(scale(work, choices), total) : total;
  const restRunsOnce = rest.certain || (mask & rest.openers) === 0n;
  const work = restRunsOnce
    ? add(eachRound(add(round, [rest.quick])), rest.work)
    : add(eachRound(round), eachRound(rest.work, rest.total));
  return {
    work,
    total: everywhere(work),
    openers: mask | rest.openers,
    quick,
    certain: rest.certain,
    ways: restRunsOnce ? rest.ways : rest.ways * choices,
  };
}

export function either(a: Cost, b: Cost): Cost {
  const exclusive = (a.openers & b.openers) === 0n;
  const work = exclusive
    ? larger(add(a.work, [b.quick + 1]), add(b.work, [a.quick + 1]))
    : add(add(a.work, b.work), [1]);
  return {
    work,
    total: tighter(everywhere(work), add(add(a.total, b.total), [0, 1])),
    openers: a.openers | b.openers,
    quick: a.quick + b.quick + 1,
    certain: a.certain || b.certain,
    ways: exclusive ? Math.max(a.ways, b.ways) : a.ways + b.ways,
  };
}
