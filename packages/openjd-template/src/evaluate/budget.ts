import { OperationBudget } from "@org/openjd-expr";
import type { ReportError } from "../common/diagnostics.js";
import { LIMITS } from "../common/limits.js";
import type { Place } from "../common/source.js";
import { grouped } from "../common/wording.js";

const BYTES_PER_CHARACTER = 2;

const MESSAGES = {
  "operation-limit": `The expressions up to this one take more than ${grouped(LIMITS.operations)} operations together. Make the lists and texts that they work on smaller.`,
  "memory-limit": `The expressions up to this one need more than ${LIMITS.memory / 1e6} MB together. Make the lists and texts that they give smaller.`,
  "result-too-large": `The expressions up to this one give more than ${grouped(LIMITS.resultCharacters)} characters together. Make their results shorter.`,
} as const;

/** What is left for the expressions of one check, job creation or task. */
export class Budget {
  operations = new OperationBudget(LIMITS.operations);
  memory: number = LIMITS.memory;
  #characters = 0;
  /** Once it is, that has been reported, and nothing more is evaluated. */
  isSpent = false;
  /** Work that is no expression's is counted apart, so that the specification's count stays exact. */
  #chores = 0;

  constructor(readonly report: ReportError) {}

  get keptBytes(): number {
    return LIMITS.memory - this.memory;
  }

  /** Takes the bytes of a result that is kept. False if they are not there. */
  keep(bytes: number, place: Place): boolean {
    this.memory -= bytes;
    return this.memory > 0 || this.exhaust("memory-limit", place);
  }

  /** Counts characters that an expression puts into a field. False once there are too many. */
  write(length: number): boolean {
    this.#characters += length;
    this.memory -= length * BYTES_PER_CHARACTER;
    return this.#characters <= LIMITS.resultCharacters && this.memory > 0;
  }

  /** Counts work such as reading a range. False once there has been too much. */
  spend(operations: number, place: Place): boolean {
    this.#chores += operations;
    return this.#chores <= LIMITS.operations || this.exhaust("operation-limit", place);
  }

  exhaust(code: keyof typeof MESSAGES, place: Place): false {
    const wasSpent = this.isSpent;
    this.isSpent = true;
    if (!wasSpent) this.report(code, MESSAGES[code], place);
    return false;
  }

  /** Starts again from what another budget has left. */
  resetTo(other: Budget): void {
    const left = other.operations.limit - other.operations.used;
    if (this.operations.used || this.operations.limit !== left)
      this.operations = new OperationBudget(left);
    this.#chores = other.#chores;
    this.memory = other.memory;
    this.#characters = other.#characters;
    this.isSpent = other.isSpent;
  }
}
