/** Why a value was refused. */
export type ReprErrorCode =
  "invalid-type" | "invalid-number" | "line-break" | "control-character" | "too-deep" | "too-long";

/** A value that cannot be written safely in the language asked for. */
export class ReprError extends Error {
  /** The name of the class, which minifying does not change. */
  override readonly name = "ReprError";

  constructor(
    /** Stable, for programs to test. */
    readonly code: ReprErrorCode,
    message: string,
    /** The character at fault, as UTF-16 offsets into its string, end excluded. */
    readonly span?: { readonly start: number; readonly end: number },
  ) {
    super(message);
  }

  /** Its fields with the message, which `JSON.stringify` would leave out of an error. */
  toJSON(): Pick<ReprError, "name" | "code" | "message" | "span"> {
    return { name: this.name, code: this.code, message: this.message, span: this.span };
  }
}
