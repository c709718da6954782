import type { CharSet } from "../char-set.js";
import type { Node, Repeat } from "../syntax/tree.js";
import type { Symbols } from "./alphabet.js";
import { add, everywhere, larger, type Polynomial, scale } from "./polynomial.js";

/** What a backtracking engine can spend on the rest of a pattern, from one position. */
export interface Cost {
  /** The most moves that it makes. */
  readonly work: Polynomial;
  /** Unless the next character is among `openers`, it ends within `quick` moves. */
  readonly openers: bigint;
  readonly quick: number;
  /** It cannot fail, so nothing before it is tried again. */
  readonly certain: boolean;
  /** In a loop's body: how many ways through it can go on to more than quick work. */
  readonly ways: number;
}

const END: Cost = { work: [1], openers: 0n, quick: 1, certain: true, ways: 1 };

/** Each level of loops over groups doubles the time of this analysis. */
const MAX_LOOP_DEPTH = 2;

/** A counted repeat with more choices than this is bounded by the text's length instead. */
const MAX_CHOICES = 16;

/**
 * Bounds the moves of one backtracking attempt at `tree`, which has no repeat with a nullable
 * body. Gives undefined if they might be exponential.
 */
export function boundAttempt(tree: Node, symbols: ReadonlyMap<CharSet, Symbols>): Cost | undefined {
  let bounded = true;
  let loopDepth = 0;
  const cost = costOf(tree, END);
  return bounded ? cost : undefined;

  function maskOf(set: CharSet): bigint {
    return (symbols.get(set) as Symbols).mask;
  }

  function costOf(node: Node, rest: Cost): Cost {
    switch (node.kind) {
      case "set":
        return afterCharacters(maskOf(node.set), 1, rest);
      case "anchor":
        return afterMoves(2, rest, false);
      case "capture":
        return afterMoves(1, costOf(node.body, afterMoves(1, rest)));
      case "sequence":
        return node.items.reduceRight((cost, item) => costOf(item, cost), rest);
      case "choice":
        return node.items.map((item) => costOf(item, rest)).reduce(either);
      case "repeat":
        return costOfRepeat(node, rest);
    }
  }

  function costOfRepeat({ body, min, max }: Repeat, rest: Cost): Cost {
    if (body.kind === "set") {
      const run = afterRun(maskOf(body.set), max - min, rest);
      return min > 0 ? afterCharacters(maskOf(body.set), min, run) : run;
    }
    let cost = rest;
    if (max === Infinity) cost = costOfLoop(body, rest);
    else for (let round = min; round < max; round++) cost = either(costOf(body, cost), rest);
    for (let round = 0; round < min; round++) cost = afterMoves(1, costOf(body, cost));
    return cost;
  }

  /** A loop is safe if only one way through its body leads on: the rounds then form one chain. */
  function costOfLoop(body: Node, rest: Cost): Cost {
    if (loopDepth === MAX_LOOP_DEPTH) bounded = false;
    if (!bounded) return rest;
    loopDepth++;
    const head = either(costOf(body, END), rest);
    const round = costOf(body, { ...head, work: [head.quick], certain: false, ways: 1 });
    loopDepth--;
    if (round.ways > 1) bounded = false;
    return repeated(round.openers, add(round.work, [2]), head.quick, rest);
  }
}

function afterMoves(moves: number, rest: Cost, certain = rest.certain): Cost {
  return { ...rest, work: add(rest.work, [moves]), quick: rest.quick + moves, certain };
}

function afterCharacters(mask: bigint, count: number, rest: Cost): Cost {
  return {
    work: add(rest.work, [count]),
    openers: mask,
    quick: 1,
    certain: false,
    ways: rest.ways,
  };
}

function either(a: Cost, b: Cost): Cost {
  const quick = a.quick + b.quick + 1;
  const exclusive = (a.openers & b.openers) === 0n;
  return {
    work: exclusive
      ? larger(add(a.work, [b.quick + 1]), add(b.work, [a.quick + 1]))
      : add(add(a.work, b.work), [1]),
    openers: a.openers | b.openers,
    quick,
    certain: a.certain || b.certain,
    ways: exclusive ? Math.max(a.ways, b.ways) : a.ways + b.ways,
  };
}

/** Up to `most` characters of one set. */
function afterRun(mask: bigint, most: number, rest: Cost): Cost {
  return repeated(mask, [2], rest.quick + 2, rest, most + 1);
}

/** A chain of rounds that open with `mask` and cost `round` each. The rest is tried after each. */
function repeated(
  mask: bigint,
  round: Polynomial,
  quick: number,
  rest: Cost,
  choices = Infinity,
): Cost {
  const isFew = choices <= MAX_CHOICES;
  const eachTime = (work: Polynomial): Polynomial =>
    isFew ? scale(work, choices) : everywhere(work);
  const restRunsOnce = rest.certain || (mask & rest.openers) === 0n;
  return {
    work: restRunsOnce
      ? add(eachTime(add(round, [rest.quick])), rest.work)
      : eachTime(add(round, rest.work)),
    openers: mask | rest.openers,
    quick,
    certain: rest.certain,
    ways: restRunsOnce ? rest.ways : rest.ways * choices,
  };
}
