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
  | "lossy-conversion"
  | "unreadable"
  | "too-large";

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

  /** @internal */
  constructor(code: SequenceErrorCode, message: string, span?: Span) {
    super(message);
    this.code = code;
    this.span = span;
  }
}

export function fail(code: SequenceErrorCode, message: string, start?: number, length = 0): never {
  const span = start === undefined ? undefined : { start, end: start + length };
  throw new SequenceError(code, message, span);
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

export function checkString(value: string): string {
  return typeof value === "string" ? value : fail("invalid-argument", "Expected a string.");
}

export function checkList<T>(values: Iterable<T>): Iterable<T> {
  return typeof values === "object" && values?.[Symbol.iterator]
    ? values
    : fail("invalid-argument", "Expected a list.");
}
