import type { CharSet } from "../char-set.js";
import type { Node, Repeat } from "../syntax/tree.js";
import type { Symbols } from "./alphabet.js";
import {
  afterCharacters,
  afterMoves,
  afterRounds,
  afterRun,
  type Cost,
  either,
  fixed,
} from "./cost.js";
import { add } from "./polynomial.js";

const END = fixed(1, 0n, true);

/** A round of a group saves and restores more than a round of one character. */
const MOVES_PER_ROUND = 8;

/** `RegExp` is slow to compile a pattern with many paths that take no character. */
const MAX_QUICK = 48;

/** Each level of loops over groups doubles the time of this analysis. */
const MAX_LOOP_DEPTH = 2;

/**
 * Bounds the moves of a backtracking engine on `tree`, which has no repeat with a nullable body.
 * Gives undefined if they might be exponential, or compiling might be slow.
 */
export function boundBacktracking(
  tree: Node,
  symbols: ReadonlyMap<CharSet, Symbols>,
): Cost | undefined {
  let bounded = true;
  let loopDepth = 0;
  const cost = costOf(tree, END);
  return bounded ? cost : undefined;

  function maskOf(set: CharSet): bigint {
    return (symbols.get(set) as Symbols).mask;
  }

  function costOf(node: Node, rest: Cost): Cost {
    const cost = costByKind(node, rest);
    if (cost.quick > MAX_QUICK) bounded = false;
    return cost;
  }

  function costByKind(node: Node, rest: Cost): Cost {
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
    if (body.kind === "set") return afterRun(maskOf(body.set), min, max, rest);
    const afterRound = (next: Cost): Cost => afterMoves(MOVES_PER_ROUND, costOf(body, next));
    let cost = rest;
    if (max === Infinity) cost = costOfLoop(body, rest);
    else for (let round = min; round < max; round++) cost = either(afterRound(cost), rest);
    for (let round = 0; round < min; round++) cost = afterRound(cost);
    return cost;
  }

  /** A loop is safe if only one way through its body leads on: the rounds then form one chain. */
  function costOfLoop(body: Node, rest: Cost): Cost {
    if (loopDepth === MAX_LOOP_DEPTH) bounded = false;
    if (!bounded) return rest;
    loopDepth++;
    const { quick, openers } = either(costOf(body, END), rest);
    const round = costOf(body, fixed(quick, openers, false));
    loopDepth--;
    if (round.ways > 1) bounded = false;
    return afterRounds(round.openers, add(round.work, [MOVES_PER_ROUND]), quick, rest);
  }
}
