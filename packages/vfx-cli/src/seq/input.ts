import { SequenceError } from "@org/pathseq";
import { pointAt } from "../io/caret.js";
import { ExitStatus, InputError, UsageError } from "../io/exit.js";
import { printMessage } from "../io/output.js";
import { readText } from "../io/text-file.js";

const MAX_BYTES = 100e6;
const MAX_LINES = 1e6;
/** How much of a long text is shown under a problem that has no place in it. */
const SHOWN_LENGTH = 120;

/**
 * The lines of standard input that are not blank, without the spaces that pasting leaves around
 * them. With a NUL in it, NULs end them instead, and they are kept exactly.
 */
export async function readLines(): Promise<string[]> {
  const text = await readText("-", MAX_BYTES);
  const isExact = text.includes("\0");
  const lines: string[] = [];
  for (const [line] of text.matchAll(isExact ? /[^\0]+/g : /[^\r\n]+/g)) {
    const trimmed = line.trim();
    if (trimmed && lines.push(isExact ? line : trimmed) > MAX_LINES) {
      throw new InputError(`standard input has more than the limit of ${MAX_LINES} lines.`);
    }
  }
  return lines;
}

/** The arguments, with the lines of standard input in place of `-`. */
export async function textsOf(sources: readonly string[]): Promise<string[]> {
  const lines = sources.includes("-") ? await readLines() : [];
  return sources.flatMap((source) => (source === "-" ? lines : source));
}

/** Says what the library refused in `text` and sets the exit status, so the command can go on. */
export function reportProblem(error: unknown, text: string): void {
  if (!(error instanceof SequenceError)) throw error;
  process.exitCode = ExitStatus.problems;
  const message = abridge(error.message, 500);
  const namesItsPath = error.code === "unreadable" || error.code === "not-found";
  if (namesItsPath) printMessage([`error: ${asClause(message)}`]);
  else if (error.span) printMessage([`error: ${message}`, ...pointAt(text, error.span)]);
  else printMessage([`error: ${message}`, `  ${abridge(text, SHOWN_LENGTH)}`]);
}

/** A sentence as it reads after `error:`. */
export const asClause = (sentence: string): string =>
  sentence.charAt(0).toLowerCase() + sentence.slice(1);

export function abridge(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

/** The value of a flag that was given. What the library refuses in it is wrong usage. */
export function flagValue<T>(
  flag: string,
  text: string | undefined,
  parse: (text: string) => T,
): T | undefined {
  try {
    return text === undefined ? undefined : parse(text);
  } catch (error) {
    throw error instanceof SequenceError ? new UsageError(`${flag}: ${error.message}`) : error;
  }
}
