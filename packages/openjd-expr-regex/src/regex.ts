import { Meter, type RegexBudget } from "./budget.js";
import { checkResultLength, checkString, RegexSyntaxError } from "./error.js";
import type { Finder, Match } from "./finder.js";
import { FastPaths, fastPathSize, groupsOf, refusalSteps, unitsOf } from "./native/fast-path.js";
import { NfaFinder } from "./nfa/finder.js";
import { Program } from "./nfa/program.js";
import { parse } from "./syntax/parse.js";
import type { Node } from "./syntax/tree.js";

/**
 * A compiled pattern. A match is an array: the whole match, then each group, with "" for a group
 * that took no part. Matches never overlap, and an empty one never directly follows another match.
 */
export interface Regex {
  /** The text that was compiled. */
  readonly pattern: string;
  /** The number of capturing groups. */
  readonly groupCount: number;
  /**
   * What compiling costs, in a budget's steps, with what is put off until first use. The first use
   * on text that is not ASCII may compile it again, for up to three times as much.
   */
  readonly size: number;
  /** The match at the start of the text, if there is one. */
  match(text: string, budget?: RegexBudget): string[] | null;
  /** The first match anywhere in the text, if there is one. */
  search(text: string, budget?: RegexBudget): string[] | null;
  /** Every match, from left to right. */
  findAll(text: string, budget?: RegexBudget): string[][];
  /** Replaces every match. The replacement is literal: `$1` and `\1` mean nothing. */
  replaceAll(text: string, replacement: string, budget?: RegexBudget): string;
  /** The text between the matches, or between the first `maxSplits`. Groups are left out. */
  split(text: string, maxSplits?: number, budget?: RegexBudget): string[];
}

/** Compiles a pattern of OpenJD's portable subset, or throws a `RegexSyntaxError`. */
export function compileRegex(pattern: string): Regex {
  checkString(pattern, "pattern");
  return new CompiledRegex(pattern);
}

const STEPS_PER_PATTERN_UNIT = 60;
const STEPS_PER_STATE = 20;
const STEPS_PER_MATCH = 10;
const STEPS_PER_GROUP = 4;

/** `replaceAll` joins this many pieces at a time, so that they never outweigh the result. */
const MAX_PIECES = 4096;

class CompiledRegex implements Regex {
  readonly groupCount: number;
  readonly size: number;
  readonly #tree: Node;
  readonly #fastPaths: FastPaths | undefined;
  /** The automaton, which is built on first use. */
  #program: Program | undefined;

  constructor(readonly pattern: string) {
    const { tree, groupCount } = parse(pattern);
    const nativeSize = fastPathSize(pattern, tree);
    this.#tree = tree;
    this.groupCount = groupCount;
    this.size =
      pattern.length * STEPS_PER_PATTERN_UNIT + tree.states * STEPS_PER_STATE + nativeSize;
    this.#fastPaths = nativeSize > 0 ? new FastPaths(tree) : undefined;
  }

  match(text: string, budget?: RegexBudget): string[] | null {
    return this.#first(text, true, budget);
  }

  search(text: string, budget?: RegexBudget): string[] | null {
    return this.#first(text, false, budget);
  }

  findAll(text: string, budget?: RegexBudget): string[][] {
    const matches: string[][] = [];
    this.#forEach(text, Infinity, budget, (match) => {
      budget?.chargeResult(this.groupCount + 1, match.units());
      matches.push(match.groups());
    });
    return matches;
  }

  replaceAll(text: string, replacement: string, budget?: RegexBudget): string {
    checkString(replacement, "replacement");
    let result = "";
    let pieces: string[] = [];
    let length = 0;
    let copied = 0;
    const append = (end: number, suffix: string, strings: number): void => {
      const units = end - copied + suffix.length;
      budget?.chargeResult(strings, units);
      length += units;
      checkResultLength(length);
      if (pieces.push(text.slice(copied, end), suffix) < MAX_PIECES) return;
      result += pieces.join("");
      pieces = [];
    };
    this.#forEach(text, Infinity, budget, ({ start, end }) => {
      append(start, replacement, 0);
      copied = end;
    });
    append(text.length, "", 1);
    return result + pieces.join("");
  }

  split(text: string, maxSplits = Infinity, budget?: RegexBudget): string[] {
    if (maxSplits !== Infinity && !(Number.isInteger(maxSplits) && maxSplits >= 0)) {
      const message = "maxSplits must be a whole number from 0. For no limit, leave it out.";
      throw new RegexSyntaxError("invalid-argument", message);
    }
    const pieces: string[] = [];
    let copied = 0;
    const cut = (end: number): void => {
      budget?.chargeResult(1, end - copied);
      pieces.push(text.slice(copied, end));
    };
    this.#forEach(text, maxSplits, budget, ({ start, end }) => {
      cut(start);
      copied = end;
    });
    cut(text.length);
    return pieces;
  }

  toString(): string {
    return this.pattern;
  }

  #first(text: string, atStartOnly: boolean, budget?: RegexBudget): string[] | null {
    checkString(text, "text");
    const fastPath = this.#fastPaths?.for(text);
    const steps = fastPath?.stepsFor(text, atStartOnly) ?? 0;
    if (fastPath && steps > 0) {
      budget?.chargeSteps(steps + this.groupCount * STEPS_PER_GROUP);
      const found = fastPath.exec(text, 0, atStartOnly);
      if (!found) return null;
      budget?.chargeResult(found.length, unitsOf(found));
      return groupsOf(found);
    }
    const meter = new Meter(budget);
    meter.add(this.groupCount * STEPS_PER_GROUP);
    const match = this.#automaton(text, atStartOnly, meter).find(0);
    meter.flush();
    if (!match) return null;
    budget?.chargeResult(this.groupCount + 1, match.units());
    return match.groups();
  }

  #forEach(
    text: string,
    limit: number,
    budget: RegexBudget | undefined,
    visit: (match: Match) => void,
  ): void {
    checkString(text, "text");
    const fastPath = this.#fastPaths?.for(text);
    const steps = fastPath?.stepsFor(text, false) ?? 0;
    const meter = new Meter(budget);
    meter.add(steps);
    const finder =
      fastPath && steps > 0 ? fastPath.finder(text) : this.#automaton(text, false, meter);
    let lastEnd = -1;
    for (let count = 0, from = 0; count < limit && from <= text.length; ) {
      const match = finder.find(from);
      if (!match) break;
      meter.add(STEPS_PER_MATCH + this.groupCount * STEPS_PER_GROUP);
      if (match.end > lastEnd) {
        visit(match);
        count++;
      }
      lastEnd = match.end;
      from = match.start === lastEnd ? lastEnd + 1 : lastEnd;
    }
    meter.flush();
  }

  #automaton(text: string, atStartOnly: boolean, meter: Meter): Finder {
    this.#program ??= new Program(this.#tree, this.groupCount);
    meter.add(refusalSteps(text));
    return new NfaFinder(this.#program, text, meter, atStartOnly);
  }
}
