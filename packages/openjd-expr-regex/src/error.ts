/** Why a pattern or an argument was refused. */
export type RegexErrorCode =
  | "empty-pattern"
  | "unbalanced"
  | "invalid-escape"
  | "invalid-class"
  | "invalid-repeat"
  | "invalid-group"
  | "invalid-flag"
  | "unsupported"
  | "too-deep"
  | "too-large"
  | "invalid-argument";

/** A pattern outside the portable subset or past a limit, or an argument that cannot be used. */
export class RegexSyntaxError extends Error {
  /** The name of the class, which minifying does not change. */
  override readonly name = "RegexSyntaxError";

  constructor(
    /** Stable, for programs to test. */
    readonly code: RegexErrorCode,
    message: string,
    /** UTF-16 offsets into the pattern, end excluded. Empty if the pattern is not at fault. */
    readonly span: { readonly start: number; readonly end: number } = { start: 0, end: 0 },
  ) {
    super(message);
  }

  /** Its fields with the message, which `JSON.stringify` would leave out of an error. */
  toJSON(): Pick<RegexSyntaxError, "name" | "code" | "message" | "span"> {
    return { name: this.name, code: this.code, message: this.message, span: this.span };
  }
}

/** Every engine can hold a string of this length. */
const MAX_RESULT_LENGTH = 250_000_000;

export function checkResultLength(length: number): void {
  if (length <= MAX_RESULT_LENGTH) return;
  const message = `The result would be over ${MAX_RESULT_LENGTH} characters. Use a shorter text.`;
  throw new RegexSyntaxError("too-large", message);
}

export function checkString(value: unknown, name: string): void {
  if (typeof value === "string") return;
  throw new RegexSyntaxError("invalid-argument", `The ${name} must be a string.`);
}
