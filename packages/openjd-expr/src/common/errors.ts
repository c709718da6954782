/** A place in a text: UTF-16 offsets, the end excluded. */
export interface Span {
  /** The offset of its first unit. */
  readonly start: number;
  /** The offset after its last unit. */
  readonly end: number;
}

/** The change that an error's message suggests, for an editor to offer. */
export interface Fix {
  /** What to replace, counted as the error's own span is. */
  readonly span: Span;
  /** What to put there. */
  readonly text: string;
}

/** What went wrong, for programs. Later releases may add codes. */
export type ErrorCode =
  | "syntax"
  | "too-long"
  | "too-deep"
  | "undefined-symbol"
  | "undefined-function"
  | "undefined-property"
  | "host-only-function"
  | "shadowed-name"
  | "no-signature"
  | "type-mismatch"
  | "conversion"
  | "division-by-zero"
  | "overflow"
  | "index-out-of-range"
  | "invalid-value"
  | "invalid-range"
  | "invalid-regex"
  | "invalid-path"
  | "failed"
  | "every-branch-fails"
  | "function-failed"
  | "operation-limit"
  | "memory-limit"
  | "invalid-type"
  | "invalid-argument";

const CONTEXT_LENGTH = 60;

/** Every failure of this package. */
export class ExpressionError extends Error {
  /** The name of the class, which minifying does not change. */
  override readonly name: string = "ExpressionError";
  /** What went wrong, for programs. */
  readonly code: ErrorCode;
  /** The place in `source` to point at, if there is one. */
  span: Span | undefined;
  /** The expression or format string that failed. */
  source: string | undefined;
  /** For `undefined-symbol`: the dotted name, as it was written. */
  symbol: string | undefined;
  /** For `undefined-symbol`, when another language has the name: what to write here instead. */
  hint?: string | undefined;
  /** The change that the message suggests, if it is one replacement. */
  fix?: Fix | undefined;

  constructor(code: ErrorCode, message: string, span?: Span) {
    super(message);
    this.code = code;
    this.span = span && { start: span.start, end: span.end };
  }

  /** The message, followed by the line of the source and carets under the span. */
  format(): string {
    const { source, span } = this;
    if (source === undefined || !span) return this.message;
    const before = source.slice(Math.max(0, span.start - CONTEXT_LENGTH), span.start);
    const after = source.slice(span.start, span.start + 2 * CONTEXT_LENGTH);
    const head = before.replace(/^.*[\r\n]/s, "");
    const tail = after.replace(/[\r\n].*/s, "");
    const width = Math.max(1, [...tail.slice(0, span.end - span.start)].length);
    return `${this.message}\n  ${head}${tail}\n  ${head.replace(/[^\t]/gu, " ")}${"^".repeat(width)}`;
  }

  /** Its fields with the message, which `JSON.stringify` would leave out of an error. */
  toJSON(): Pick<
    ExpressionError,
    "name" | "code" | "message" | "span" | "source" | "symbol" | "hint" | "fix"
  > {
    const { name, code, message, span, source, symbol, hint, fix } = this;
    return { name, code, message, span, source, symbol, hint, fix };
  }
}

/** A value of the wrong type for an operator, a function or the target. */
export class ExprTypeError extends ExpressionError {
  /** The name of the class, which minifying does not change. */
  override readonly name: string = "ExprTypeError";
}

/** Built-ins throw without a place; the innermost caller that knows one adds it. */
export function placed(error: unknown, span: Span): unknown {
  if (error instanceof ExpressionError) error.span ??= { start: span.start, end: span.end };
  return error;
}

/** Gives an error the replacement that its message suggests, if there is one. */
export function withFix(
  error: ExpressionError,
  { start, end }: Span,
  text: string | undefined,
): ExpressionError {
  if (text !== undefined) error.fix = { span: { start, end }, text };
  return error;
}

/** Ties an error to its text. One without a place is about the whole of it. */
export function within(error: unknown, source: string): unknown {
  if (error instanceof ExpressionError) error.source = source;
  return placed(error, { start: 0, end: source.length });
}

export function shortened(text: string, length = CONTEXT_LENGTH): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** Text from outside, fit for a message: short, quoted and on one line. */
export const quoted = (text: string): string => JSON.stringify(shortened(text));

export const invalidArgument = (message: string): ExpressionError =>
  new ExpressionError("invalid-argument", message);

/** Callers without TypeScript can pass anything. */
export function requireText(value: unknown, what: string): asserts value is string {
  if (typeof value !== "string") throw invalidArgument(`${what} must be a string.`);
}
