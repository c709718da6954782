import { OperationBudget } from "@org/openjd-expr";
import type { ReportError } from "../common/diagnostics.js";
import { LIMITS } from "../common/limits.js";
import type { Place } from "../common/source.js";
import { grouped } from "../common/wording.js";

const BYTES_PER_CHARACTER = 2;

const CHARACTERS_PER_OPERATION = 16;

/** Limits that a caller may set below our own. */
export interface BudgetLimits {
  readonly operations?: number | undefined;
  readonly memory?: number | undefined;
}

type Limits = Readonly<Record<keyof BudgetLimits, number>>;

const MESSAGES = {
  "operation-limit": ({ operations }: Limits) =>
    `The expressions up to this one take more than ${grouped(operations)} operations together. Make the lists and texts that they work on smaller.`,
  "memory-limit": ({ memory }: Limits) =>
    `The expressions up to this one need more than ${memory / 1e6} MB together. Make the lists and texts that they give smaller.`,
  "result-too-large": () =>
    `The expressions up to this one give more than ${grouped(LIMITS.resultCharacters)} characters together. Make their results shorter.`,
} as const;

/** What is left for the expressions of one check, job creation or task. */
export class Budget {
  readonly limits: Limits;
  operations: OperationBudget;
  memory: number;
  #earlierWork = 0;
  #characters = 0;
  /** Once it is, that has been reported, and nothing more is evaluated. */
  isSpent = false;
  /** Work that is no expression's is counted apart, so that the specification's count stays exact. */
  #chores = 0;

  constructor(
    readonly report: ReportError,
    { operations = Infinity, memory = Infinity }: BudgetLimits = {},
  ) {
    this.limits = {
      operations: Math.min(operations, LIMITS.operations),
      memory: Math.min(memory, LIMITS.memory),
    };
    this.operations = new OperationBudget(this.limits.operations);
    this.memory = this.limits.memory;
  }

  /** About how many operations all that it has paid for took, however often it was reset. */
  get work(): number {
    return (
      this.#earlierWork +
      this.operations.used +
      this.#chores +
      this.#characters / CHARACTERS_PER_OPERATION
    );
  }

  get keptBytes(): number {
    return this.limits.memory - this.memory;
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
    return this.#chores <= this.limits.operations || this.exhaust("operation-limit", place);
  }

  exhaust(code: keyof typeof MESSAGES, place: Place): false {
    const wasSpent = this.isSpent;
    this.isSpent = true;
    if (!wasSpent) this.report(code, MESSAGES[code](this.limits), place);
    return false;
  }

  /** Starts again from what another budget has left. */
  resetTo(other: Budget): void {
    this.#earlierWork = this.work;
    const left = other.operations.limit - other.operations.used;
    if (this.operations.used || this.operations.limit !== left)
      this.operations = new OperationBudget(left);
    this.#chores = other.#chores;
    this.memory = other.memory;
    this.#characters = other.#characters;
    this.isSpent = other.isSpent;
  }
}
