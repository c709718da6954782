import type { CharSet } from "../char-set.js";
import { type Anchor, captureNode, isAnchored, type Node, type Repeat } from "../syntax/tree.js";

/** Takes a character of `set`. */
export const TAKE = 0;
export const ACCEPT = 1;
/** Goes on at `next` by preference, else at `other`. */
export const FORK = 2;
/** Notes the position in `slot`. */
export const SAVE = 3;
/** Goes on if `anchor` holds. */
export const ASSERT = 4;
/**
 * These two enclose an optional round of a repeat whose body can be empty. As in Python, an empty
 * round counts but is the last: LEAVE then goes to `other`. So a thread's state is its instruction
 * and how many of the rounds about it are still empty, and no path returns to a state without
 * taking a character.
 */
export const ENTER = 5;
export const LEAVE = 6;

/** All instructions have one shape, which keeps the engine's property reads fast. */
export class Instruction {
  next: Instruction;
  other: Instruction;
  readonly set: CharSet | undefined;
  readonly anchor: Anchor | undefined;
  readonly slot: number;

  constructor(
    readonly op: number,
    /** The number of its first state. */
    readonly state: number,
    { next, other, set, anchor, slot = 0 }: Partial<Instruction>,
  ) {
    this.next = next ?? this;
    this.other = other ?? this;
    this.set = set;
    this.anchor = anchor;
    this.slot = slot;
  }
}

/** With more sets than this, trying a match is as quick as asking whether one could start. */
const MAX_OPENERS = 8;

/** A pattern as a nondeterministic automaton. */
export class Program {
  readonly start: Instruction;
  readonly anchored: boolean;
  /** The sets that a match's first character is in, if they are few and there must be one. */
  readonly openers: readonly CharSet[] | undefined;
  /** The slots of a thread that has noted nothing: a start and an end for each group. */
  readonly noSlots: readonly number[];
  /** For each state, the last `turn` in which a thread reached it. */
  readonly seen: Float64Array;
  turn = 0;
  private states = 0;
  private depth = 0;

  constructor(tree: Node, groupCount: number) {
    this.start = this.compile(captureNode(0, tree), this.emit(ACCEPT));
    this.anchored = isAnchored(tree);
    this.openers = tree.nullable ? undefined : findOpeners(this.start);
    this.noSlots = Array.from({ length: 2 * groupCount + 2 }, () => 0);
    this.seen = new Float64Array(this.states);
  }

  private emit(op: number, fields: Partial<Instruction> = {}): Instruction {
    const instruction = new Instruction(op, this.states, fields);
    this.states += this.depth + 1;
    return instruction;
  }

  /** Works backwards: gives the instruction that matches `node` and goes on at `next`. */
  private compile(node: Node, next: Instruction): Instruction {
    switch (node.kind) {
      case "set":
        return this.emit(TAKE, { next, set: node.set });
      case "anchor":
        return this.emit(ASSERT, { next, anchor: node.anchor });
      case "capture": {
        const end = this.emit(SAVE, { next, slot: 2 * node.index + 1 });
        return this.emit(SAVE, { next: this.compile(node.body, end), slot: 2 * node.index });
      }
      case "sequence":
        return node.items.reduceRight((rest, item) => this.compile(item, rest), next);
      case "choice":
        return node.items
          .map((item) => this.compile(item, next))
          .reduceRight((other, branch) => this.emit(FORK, { next: branch, other }));
      case "repeat":
        return this.compileRepeat(node, next);
    }
  }

  private compileRepeat({ body, min, max, lazy }: Repeat, exit: Instruction): Instruction {
    const endless = max === Infinity;
    let entry = exit;
    let required = min;
    for (let rounds = endless ? 1 : max - min; rounds > 0; rounds--) {
      const fork = this.emit(FORK);
      const round = this.compileRound(body, endless ? fork : entry, exit);
      fork.next = lazy ? exit : round;
      fork.other = lazy ? round : exit;
      entry = fork;
      if (endless && min > 0 && !body.nullable) {
        entry = round;
        required--;
      }
    }
    for (; required > 0; required--) entry = this.compile(body, entry);
    return entry;
  }

  private compileRound(body: Node, next: Instruction, exit: Instruction): Instruction {
    if (!body.nullable) return this.compile(body, next);
    this.depth++;
    const round = this.compile(body, this.emit(LEAVE, { next, other: exit }));
    this.depth--;
    return this.emit(ENTER, { next: round });
  }
}

function findOpeners(start: Instruction): CharSet[] | undefined {
  const sets: CharSet[] = [];
  const reached = new Set([start]);
  for (const { set, next, other } of reached) {
    if (!set) reached.add(next).add(other);
    else if (sets.push(set) > MAX_OPENERS) return undefined;
  }
  return sets;
}
