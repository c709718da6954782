import type { Meter } from "../budget.js";
import type { Finder, Match } from "../finder.js";
import type { Anchor } from "../syntax/tree.js";
import { kindOf, WORD } from "../unicode.js";
import {
  ACCEPT,
  ASSERT,
  ENTER,
  FORK,
  type Instruction,
  type Program,
  SAVE,
  TAKE,
} from "./program.js";

/** The offsets that a thread has noted, shared until it notes another. Null if it is doomed. */
type Slots = readonly number[] | null;

/** Threads that wait at one position, the preferred first. */
class Threads {
  readonly instructions: Instruction[] = [];
  readonly slots: Slots[] = [];
  count = 0;

  push(instruction: Instruction, slots: Slots): void {
    this.instructions[this.count] = instruction;
    this.slots[this.count++] = slots;
  }
}

const SET_UP_STEPS = 60;

/**
 * Pike's algorithm: all threads cross the text together, and of those that reach one state only the
 * preferred one goes on. So a character costs at most one visit to each state.
 */
export class NfaFinder implements Finder {
  private current = new Threads();
  private upcoming = new Threads();
  /** The branches that `follow` has yet to take, and their counts of empty rounds. */
  private readonly pending = new Threads();
  private readonly pendingEmpty: number[] = [];
  /**
   * The threads that were preferred to the last match, where it ended. They all failed later, so
   * the next search lets them run ahead and drops whatever joins them. Otherwise each match of
   * `a*b|a` in "aaa…" would look to the end of the text.
   */
  private doomed: readonly Instruction[] = [];
  private lastEnd = 0;
  private steps = SET_UP_STEPS;

  constructor(
    private readonly program: Program,
    private readonly text: string,
    private readonly meter: Meter,
    private readonly atStartOnly: boolean,
  ) {}

  find(from: number): Match | null {
    const { program, text } = this;
    const lastStart = this.atStartOnly || program.anchored ? 0 : text.length;
    let found: Slots = null;
    let at = this.lastEnd;
    this.resume();
    while (at <= text.length) {
      const code = text.codePointAt(at) ?? -1;
      const { current } = this;
      if (!found && at <= lastStart) {
        if (at >= from && this.canOpen(code))
          this.follow(program.start, program.noSlots, at, current);
      } else if (current.count === 0 || !current.slots[current.count - 1]) break;
      // A budget may use this pattern too, so it is called only where a new turn is about to begin.
      this.meter.add(this.steps + 2);
      this.steps = 0;
      program.turn++;
      at += code > 0xffff ? 2 : 1;
      if (current.count > 0) found = this.advance(code, at) ?? found;
    }
    this.meter.add(this.steps);
    this.steps = 0;
    if (!found) return null;
    this.lastEnd = found[1] as number;
    return new SlotMatch(text, found);
  }

  private resume(): void {
    const turn = ++this.program.turn;
    this.current.count = 0;
    for (const instruction of this.doomed) {
      this.program.seen[instruction.state] = turn;
      this.current.push(instruction, null);
    }
    this.steps += 2 + this.doomed.length;
  }

  private canOpen(code: number): boolean {
    const { openers } = this.program;
    if (!openers) return true;
    if (code < 0) return false;
    for (const set of openers) {
      this.steps += set.cost;
      if (set.has(code)) return true;
    }
    return false;
  }

  /** Moves the threads over one character, to `to`. Gives the match that ended before it, if any. */
  private advance(code: number, to: number): Slots {
    const { current, upcoming } = this;
    this.current = upcoming;
    this.upcoming = current;
    upcoming.count = 0;
    for (let i = 0; i < current.count; i++) {
      const { set, next } = current.instructions[i] as Instruction;
      const slots = current.slots[i] as Slots;
      if (!set) {
        this.doomed = current.instructions.slice(0, i);
        this.steps += 3;
        return slots;
      }
      this.steps += set.cost;
      if (code >= 0 && set.has(code)) this.follow(next, slots, to, upcoming);
    }
    return null;
  }

  /** Adds the threads that `first` leads to without taking a character, in order of preference. */
  private follow(first: Instruction, firstSlots: Slots, at: number, threads: Threads): void {
    const { pending, pendingEmpty } = this;
    const { seen, turn } = this.program;
    let instruction = first;
    let slots = firstSlots;
    let emptyRounds = 0;
    for (;;) {
      const { op } = instruction;
      const waits = op === TAKE || op === ACCEPT;
      const state = instruction.state + (waits ? 0 : emptyRounds);
      let next = seen[state] === turn ? undefined : instruction.next;
      seen[state] = turn;
      this.steps++;
      if (!next) {
        // A preferred thread was here first.
      } else if (waits) {
        threads.push(instruction, slots);
        next = undefined;
      } else if (op === FORK) {
        pendingEmpty[pending.count] = emptyRounds;
        pending.push(instruction.other, slots);
      } else if (op === SAVE) {
        slots &&= this.save(slots, instruction.slot, at);
      } else if (op === ASSERT) {
        this.steps += 2;
        if (!holds(instruction.anchor as Anchor, this.text, at)) next = undefined;
      } else if (op === ENTER) {
        emptyRounds++;
      } else if (emptyRounds > 0) {
        emptyRounds--;
        next = instruction.other;
      }
      if (next) instruction = next;
      else if (pending.count === 0) return;
      else {
        const top = --pending.count;
        instruction = pending.instructions[top] as Instruction;
        slots = pending.slots[top] as Slots;
        emptyRounds = pendingEmpty[top] as number;
      }
    }
  }

  private save(slots: readonly number[], slot: number, at: number): Slots {
    const copy = slots.slice();
    copy[slot] = at;
    this.steps += 2 + (copy.length >> 2);
    return copy;
  }
}

function holds(anchor: Anchor, text: string, at: number): boolean {
  switch (anchor) {
    case "start":
      return at === 0;
    case "end":
      return at === text.length;
    case "line-start":
      return at === 0 || text[at - 1] === "\n";
    case "line-end":
      return at === text.length || text[at] === "\n";
    case "boundary":
      return isBoundary(text, at);
    case "no-boundary":
      // Python 3.11 finds no `\B` in the empty text.
      return text !== "" && !isBoundary(text, at);
  }
}

function isBoundary(text: string, at: number): boolean {
  const before = (text.codePointAt(at - 2) ?? 0) > 0xffff ? at - 2 : at - 1;
  return isWordAt(text, before) !== isWordAt(text, at);
}

function isWordAt(text: string, at: number): boolean {
  return (kindOf(text.codePointAt(at) ?? 0) & WORD) !== 0;
}

/** A group that took no part still has 0 in both slots, and so is empty. */
class SlotMatch implements Match {
  readonly start: number;
  readonly end: number;

  constructor(
    private readonly text: string,
    private readonly slots: readonly number[],
  ) {
    this.start = slots[0] as number;
    this.end = slots[1] as number;
  }

  units(): number {
    return this.slots.reduce((sum, offset, slot) => (slot & 1 ? sum + offset : sum - offset), 0);
  }

  groups(): string[] {
    const { text, slots } = this;
    const groups = new Array<string>(slots.length / 2);
    for (let i = 0; i < groups.length; i++) groups[i] = text.slice(slots[2 * i], slots[2 * i + 1]);
    return groups;
  }
}
