/** Thrown when a session cannot be opened, or is asked for something that it cannot do. */
export class SessionError extends Error {
  /** Always `SessionError`. */
  override readonly name = "SessionError";
  /** A stable name for the kind of problem, such as `invalid-shard`. */
  readonly code: string;

  /** Makes an error from its code and a message for people. */
  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  E2BIG: "its arguments and variables are longer than the system allows",
  EACCES: "permission is denied",
  EISDIR: "it is a folder",
  ENAMETOOLONG: "its name or its command line is too long",
  ENOENT: "there is no such file or folder",
  ENOEXEC: "it is not a program for this system",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of its path is not a folder",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ERR_INVALID_ARG_VALUE: "an argument or a variable holds a NUL character",
};

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** Why the system refused something, in plain words. */
export function describeSystemError(error: unknown): string {
  return SYSTEM_ERRORS[codeOf(error) ?? ""] ?? (error as Error).message;
}
