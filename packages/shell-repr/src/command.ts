import { reprPwsh } from "./pwsh.js";
import { reprSh } from "./sh.js";
import { joinWords } from "./text.js";

/** A program and its arguments as a line to paste into a POSIX shell. */
export function commandSh(words: readonly string[]): string {
  // Left bare, NAME=VALUE in first place would be an assignment.
  return reprSh(words).replace(/^\w+=\S*/, "'$&'");
}

/** A program and its arguments as a line to paste into PowerShell. */
export function commandPwsh(words: readonly string[]): string {
  // PowerShell splits a bare -a.b, and reads 1.10 or 1kb as a number.
  const line = joinWords(words, (word) =>
    /^(?:--?[a-z][\w-]*|[a-z/\\][\w./\\:-]*|0|[1-9]\d{0,8})$/i.test(word) ? word : reprPwsh(word),
  );
  // Without the &, a string or a number in first place would be a value.
  return line.replace(/^(?:'|[\d-]\S*)/, (start) => `& ${start === "'" ? start : `'${start}'`}`);
}
