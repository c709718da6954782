import type { Finder, Match } from "../finder.js";
import { isAnchored, type Node } from "../syntax/tree.js";
import type { Alphabet } from "./alphabet.js";
import { boundBacktracking } from "./bound.js";
import type { Cost } from "./cost.js";
import { add, evaluate, everywhere, type Polynomial, scale } from "./polynomial.js";
import { Translation } from "./translate.js";

/** `RegExp` cannot be interrupted, so it gets only calls whose worst case is within this. */
const MAX_STEPS = 25_000;
const MOVES_PER_STEP = 10;
/** The call itself, and the look at the text's characters. */
const OVERHEAD: Polynomial = [4, 1];

/** Larger patterns are left to the automaton, since `RegExp` compiles slowly. */
const MAX_LENGTH = 256;
const MAX_STATES = 256;

/** The steps that building the fast path can take, or 0 if it would not be tried. */
export function fastPathSize(pattern: string, tree: Node): number {
  if (pattern.length > MAX_LENGTH || tree.states > MAX_STATES) return 0;
  return 5000 + 1000 * Math.max(pattern.length, tree.states);
}

/** The most steps that it takes to find a text unfit for the fast path. */
export function refusalSteps(text: string): number {
  return Math.min(text.length, MAX_STEPS);
}

/** Gives null unless `RegExp` finds the same matches as the automaton, in polynomial time. */
export function createFastPath(tree: Node): FastPath | null {
  const translation = new Translation(tree);
  const cost = translation.faithful && boundBacktracking(tree, translation.alphabet.symbols);
  return cost ? new FastPath(translation, cost, isAnchored(tree)) : null;
}

/** A pattern as a `RegExp`, with the proof of what it can cost. */
export class FastPath {
  private readonly source: string;
  private readonly alphabet: Alphabet;
  private readonly matchSteps: Polynomial;
  /** Bounds an attempt at every position, and so a whole series of searches too. */
  private readonly searchSteps: Polynomial;
  private sticky: RegExp | undefined;
  private global: RegExp | undefined;

  constructor({ source, alphabet }: Translation, { work, total, quick }: Cost, anchored: boolean) {
    this.source = source;
    this.alphabet = alphabet;
    const search = anchored ? add(work, everywhere([quick])) : total;
    this.matchSteps = add(scale(work, 1 / MOVES_PER_STEP), OVERHEAD);
    this.searchSteps = add(scale(search, 1 / MOVES_PER_STEP), OVERHEAD);
  }

  /** The most steps that `RegExp` can take on the text, or 0 if it must not be given it. */
  stepsFor(text: string, atStartOnly: boolean): number {
    const steps = evaluate(atStartOnly ? this.matchSteps : this.searchSteps, text.length);
    return steps <= MAX_STEPS && this.alphabet.covers(text) ? Math.ceil(steps) : 0;
  }

  exec(text: string, from: number, atStartOnly: boolean): RegExpExecArray | null {
    if (atStartOnly) this.sticky ??= new RegExp(this.source, "y");
    else this.global ??= new RegExp(this.source, "g");
    const regExp = (atStartOnly ? this.sticky : this.global) as RegExp;
    regExp.lastIndex = from;
    return regExp.exec(text);
  }

  finder(text: string): Finder {
    return {
      find: (from: number): Match | null => {
        const found = this.exec(text, from, false);
        if (!found) return null;
        return {
          start: found.index,
          end: found.index + found[0].length,
          units: () => unitsOf(found),
          groups: () => groupsOf(found),
        };
      },
    };
  }
}

export function unitsOf(found: RegExpExecArray): number {
  let units = 0;
  for (let i = 0; i < found.length; i++) units += found[i]?.length ?? 0;
  return units;
}

export function groupsOf(found: RegExpExecArray): string[] {
  const groups = new Array<string>(found.length);
  for (let i = 0; i < found.length; i++) groups[i] = found[i] ?? "";
  return groups;
}
