/** The code of every warning. */
export const WARNING_CODES = [
  "unquoted-text",
  "dialect-difference",
  "reference-difference",
  "braces-in-name",
  "line-break-in-argument",
  "same-filename",
  "unusable-default",
  "ignored-value",
  "changed-value",
  "relative-path",
  "windows-path",
  "wrong-quoting",
  "plain-text",
  "no-shell",
  "yaml-difference",
  "failing-task",
  "untried-tasks",
] as const;

/** The code of a warning, by which it can be switched off. */
export type WarningCode = (typeof WARNING_CODES)[number];
