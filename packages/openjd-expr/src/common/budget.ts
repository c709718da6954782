import { ExpressionError, invalidArgument } from "./errors.js";
import { INSPECT } from "./printing.js";

export const DEFAULT_OPERATION_LIMIT = 10_000_000;
export const DEFAULT_MEMORY_LIMIT = 100_000_000;

/** Not Infinity: once a counter has held a non-integer, V8 boxes it in every evaluation. */
export const NO_LIMIT = 2 ** 30 - 1;

/** Below every engine's longest string, so that no limit can let a `RangeError` through. */
const LARGEST_VALUE = 500_000_000;

// The specification counts calls, items and blocks of text, which does not bound the time of a
// regex or a sort. Such work is also counted in steps of some 10 ns. Each operation pays for a few
// of them, and steps beyond those and the allowance are charged as further operations.
const STEPS_PER_OPERATION = 24;
const STEP_ALLOWANCE = 1_000_000;
const STEPS_PER_ERROR = 2000;

export function limitOf(limit: number): number {
  if (typeof limit === "number" && limit >= 0) return Math.floor(limit);
  throw invalidArgument("A limit must be a number, and not negative.");
}

/** The work that has been charged for. */
export interface Counts {
  operations: number;
  steps: number;
}

/** A limit of operations that several evaluations share, such as those of one template. */
export class OperationBudget {
  /** How many operations the evaluations may take together. */
  readonly limit: number;
  /**
   * @internal What has been taken by now. During an evaluation these are its own counters, so that
   * a registered function which evaluates with the same budget adds to them.
   */
  current: Counts = { operations: 0, steps: 0 };

  constructor(limit: number = DEFAULT_OPERATION_LIMIT) {
    this.limit = limitOf(limit);
  }

  /** How many they have taken so far. */
  get used(): number {
    return this.current.operations;
  }

  /** Such as `203 of 1000 operations`. */
  toString(): string {
    return `${this.used} of ${this.limit} operations`;
  }

  /** The limit, and how much of it is used. */
  toJSON(): { limit: number; used: number } {
    return { limit: this.limit, used: this.used };
  }

  /** @internal */
  [INSPECT](): string {
    return `OperationBudget(${this})`;
  }
}

export const isBudgetError = (error: unknown): boolean =>
  error instanceof ExpressionError && /^(?:operation|memory)-limit$/.test(error.code);

/** The counters of one evaluation. Work is charged before it is done; a refused charge is void. */
export class Budget {
  operations = 0;
  steps = 0;
  /** Bytes in live values. */
  memory = 0;
  peakMemory = 0;
  /** With an `OperationBudget`: its counts from before, which get these when the evaluation ends. */
  outerCounts: Counts | undefined = undefined;

  constructor(
    public operationLimit: number,
    public memoryLimit: number,
  ) {}

  charge(operations: number): void {
    const total = this.operations + operations;
    if (total > this.operationLimit) throw this.outOfOperations();
    this.operations = total;
  }

  chargeText(length: number): void {
    this.charge((length + 255) >>> 8);
  }

  /** Charges for text that has come out longer than the text that was charged for. */
  chargeGrowth(before: number, after: number): void {
    this.charge(Math.max(0, Math.ceil(after / 256) - Math.ceil(before / 256)));
  }

  /** Charges for a new string. */
  makeText(length: number): void {
    this.reserve(length);
    this.chargeText(length);
  }

  /** Charges for work that costs far more than a copy. */
  exert(steps: number): void {
    const total = this.steps + steps;
    const unpaid = total - STEP_ALLOWANCE - this.operations * STEPS_PER_OPERATION;
    if (unpaid > 0) this.charge(Math.ceil(unpaid / STEPS_PER_OPERATION));
    this.steps = total;
  }

  /** Charges for an error that is caught, since making one is slow. */
  exertForError(): void {
    this.exert(STEPS_PER_ERROR);
  }

  /** Adds to the live bytes. The call in progress gives back whatever its result does not keep. */
  reserve(bytes: number): void {
    if (bytes > LARGEST_VALUE) throw outOfMemory(Math.min(this.memoryLimit, LARGEST_VALUE));
    this.hold(this.memory + bytes);
  }

  /** Sets the live bytes. */
  hold(bytes: number): void {
    if (bytes > this.peakMemory) {
      if (bytes > this.memoryLimit) throw outOfMemory(this.memoryLimit);
      this.peakMemory = bytes;
    }
    this.memory = bytes;
  }

  private outOfOperations(): ExpressionError {
    const message = `This goes past the operation limit of ${this.operationLimit}.`;
    return new ExpressionError("operation-limit", `${message} Use shorter lists or text.`);
  }
}

function outOfMemory(limit: number): ExpressionError {
  const message = `This goes past the memory limit of ${limit} bytes.`;
  return new ExpressionError("memory-limit", `${message} Use shorter lists or text.`);
}
