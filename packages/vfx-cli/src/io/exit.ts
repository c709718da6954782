export const ExitStatus = { fine: 0, problems: 1, usage: 2 } as const;

class CommandError extends Error {
  /** `details` are further lines to show under the message, such as a source line and its caret. */
  constructor(
    message: string,
    readonly details: readonly string[] = [],
  ) {
    super(message);
  }
}

/** Ends the command because its input has a problem. */
export class InputError extends CommandError {}

/** Ends the command because its flags or arguments make no sense. */
export class UsageError extends CommandError {}

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EISDIR: "it is a folder, not a file",
  ENOTDIR: "it is not a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "its name is too long",
};

/** Why the system refused a file, in plain words. */
export function describeSystemError(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return SYSTEM_ERRORS[code] ?? message;
}
