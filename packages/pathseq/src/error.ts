/** What went wrong, for programs. The README describes each code. */
export type SequenceErrorCode =
  | "invalid-argument"
  | "invalid-number"
  | "invalid-range"
  | "zero-step"
  | "missing-pad"
  | "missing-stem"
  | "invalid-stem"
  | "invalid-separator"
  | "missing-suffixes"
  | "invalid-suffixes"
  | "unspellable"
  | "invalid-notation"
  | "unreadable"
  | "not-found"
  | "too-large"
  | "faulty-plan"
  | "change-undone"
  | "change-unfinished";

/** A place in a text, in UTF-16 offsets with the end excluded. */
export interface Span {
  /** The offset of the first character. */
  readonly start: number;
  /** The offset after the last character. */
  readonly end: number;
}

/** Every refusal of this package. */
export class SequenceError extends Error {
  /** Always `"SequenceError"`. */
  override readonly name = "SequenceError";
  /** What went wrong, for programs. */
  declare readonly code: SequenceErrorCode;
  /** The place in the parsed text, where there is one. */
  declare readonly span: Span | undefined;

  /** The error as plain data. Without this, `JSON.stringify` would leave out the message. */
  toJSON(): { name: string; code: SequenceErrorCode; message: string; span: Span | undefined } {
    return { name: this.name, code: this.code, message: this.message, span: this.span };
  }
}

export function fail(code: SequenceErrorCode, message: string, start?: number, length = 0): never {
  const span = start === undefined ? undefined : { start, end: start + length };
  throw Object.assign(new SequenceError(message), { code, span });
}

/** The result of `work`, or nothing if this package refuses it. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof SequenceError) return undefined;
    throw error;
  }
}

export function expected(what: string): never {
  fail("invalid-argument", `Expected ${what}.`);
}

export function checkString(value: string): string {
  return typeof value === "string" ? value : expected("a string");
}

export function checkList<T>(values: Iterable<T>): Iterable<T> {
  const isList = typeof values !== "string" && values?.[Symbol.iterator] !== undefined;
  return isList ? values : expected("a list");
}
