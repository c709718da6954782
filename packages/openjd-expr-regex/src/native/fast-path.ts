import type { Finder, Match } from "../finder.js";
import { isAnchored, isBoundary, leavesOf, type Node } from "../syntax/tree.js";
import { splitsPair } from "../unicode.js";
import { Alphabet } from "./alphabet.js";
import { boundBacktracking } from "./bound.js";
import type { Cost } from "./cost.js";
import { add, evaluate, everywhere, type Polynomial, scale } from "./polynomial.js";
import { Translation } from "./translate.js";

/** `RegExp` cannot be interrupted, so it gets only calls whose worst case is within this. */
const MAX_STEPS = 25_000;
const MOVES_PER_STEP = 10;
/** A move takes longer where a character may be two units, and a class has many ranges. */
const WIDE_SLOWDOWN = 3;
/** The call itself, and the look at the text's characters. */
const OVERHEAD: Polynomial = [4, 1];

/** Larger patterns are left to the automaton, since `RegExp` compiles slowly. */
const MAX_LENGTH = 256;
const MAX_STATES = 256;
/** It compiles wide classes more slowly still, and a wide `\b` has up to four of them. */
const MAX_WIDE_STATES = 160;
const STATES_PER_BOUNDARY = 4;

/** The steps that building the fast path can take, or 0 if it would not be tried. */
export function fastPathSize(pattern: string, tree: Node): number {
  if (pattern.length > MAX_LENGTH || tree.states > MAX_STATES) return 0;
  return 5000 + 1000 * Math.max(pattern.length, tree.states);
}

/** The most steps that it takes to find a text unfit for the fast path. */
export function refusalSteps(text: string): number {
  return Math.min(text.length, MAX_STEPS);
}

/** A pattern's fast paths: one for narrow text and one for any, each built when first needed. */
export class FastPaths {
  // Null says that there is none.
  private narrow: FastPath | null | undefined = undefined;
  private wide: FastPath | null | undefined = undefined;

  constructor(private readonly tree: Node) {}

  /** The one whose translation is right for this text, if there is one. */
  for(text: string): FastPath | undefined {
    const { tree } = this;
    if (this.narrow === undefined) {
      this.narrow = createFastPath(tree, Alphabet.narrow(countBoundaries(tree) > 0));
    }
    if (!this.narrow || text.length > MAX_STEPS) return undefined;
    if (this.narrow.alphabet.covers(text)) return this.narrow;
    if (this.wide === undefined) this.wide = createWidePath(tree);
    return this.wide?.alphabet.covers(text) ? this.wide : undefined;
  }
}

const countBoundaries = (tree: Node): number =>
  leavesOf(tree).filter((leaf) => leaf.kind === "anchor" && isBoundary(leaf.anchor)).length;

function createWidePath(tree: Node): FastPath | null {
  if (tree.states + countBoundaries(tree) * STATES_PER_BOUNDARY > MAX_WIDE_STATES) return null;
  const sets = leavesOf(tree).flatMap((leaf) => (leaf.kind === "set" ? [leaf.set] : []));
  const alphabet = Alphabet.wide(sets);
  return alphabet ? createFastPath(tree, alphabet) : null;
}

/** Gives null unless `RegExp` finds the same matches as the automaton, in polynomial time. */
function createFastPath(tree: Node, alphabet: Alphabet): FastPath | null {
  const translation = new Translation(tree, alphabet);
  const cost = translation.faithful && boundBacktracking(tree, alphabet.symbols);
  return cost ? new FastPath(translation, cost, isAnchored(tree)) : null;
}

/** A pattern as a `RegExp`, with the proof of what it can cost. */
export class FastPath {
  private readonly source: string;
  readonly alphabet: Alphabet;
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
    if (steps > MAX_STEPS) return 0;
    return Math.ceil(this.alphabet.isWide ? steps * WIDE_SLOWDOWN : steps);
  }

  exec(text: string, from: number, atStartOnly: boolean): RegExpExecArray | null {
    const { source, alphabet } = this;
    if (atStartOnly) this.sticky ??= new RegExp(source, alphabet.isWide ? "uy" : "y");
    else this.global ??= new RegExp(source, alphabet.isWide ? "gu" : "g");
    const regExp = (atStartOnly ? this.sticky : this.global) as RegExp;
    if (alphabet.isWide) return execByCharacter(regExp, text, from);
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

/** Even with the `u` flag, V8 may find an empty match between the two units of a character. */
function execByCharacter(regExp: RegExp, text: string, from: number): RegExpExecArray | null {
  for (let at = from; ; ) {
    regExp.lastIndex = splitsPair(text, at) ? at + 1 : at;
    const found = regExp.exec(text);
    if (found?.[0] !== "" || !splitsPair(text, found.index)) return found;
    at = found.index;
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
