import { SequenceError } from "@org/pathseq";
import { ExitStatus, InputError, UsageError } from "../io/exit.js";
import { printMessage } from "../io/output.js";
import { visible } from "../io/terminal.js";
import { readText } from "../io/text-file.js";

const MAX_BYTES = 100e6;
const MAX_LINES = 1e6;
/** How much of a long text is shown on each side of a problem. */
const CONTEXT = 60;

const LOOKS: readonly (readonly [RegExp, string])[] = [
  [/%\d*d/, "printf"],
  [/\$\{?F\d*\b/, "houdini"],
  [/[\d._]@/, "fileseq"],
  [/\[-?\d+[-,\]]/, "brackets"],
];

/** The lines of standard input that are not blank. With a NUL in it, NULs end them instead. */
export async function readLines(): Promise<string[]> {
  const text = await readText("-", MAX_BYTES);
  const lines: string[] = [];
  for (const [line] of text.matchAll(text.includes("\0") ? /[^\0]+/g : /[^\r\n]+/g)) {
    if (line.trim() && lines.push(line) > MAX_LINES) {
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
  const lines = [`error: ${abridge(error.message, 500)}`];
  if (error.span) {
    const { start, end } = error.span;
    const before = text.slice(Math.max(0, start - CONTEXT), start);
    const place = text.slice(start, Math.min(end, start + CONTEXT));
    const carets = " ".repeat(columnsOf(before)) + "^".repeat(columnsOf(place) || 1);
    lines.push(`  ${before}${text.slice(start, start + 2 * CONTEXT)}`, `  ${carets}`);
  } else if (error.code !== "unreadable") lines.push(`  ${abridge(text, 2 * CONTEXT)}`);
  const notation = error.code === "missing-pad" && LOOKS.find(([look]) => look.test(text))?.[1];
  if (notation)
    lines.push(
      `If this is in the ${notation} notation, read it with: vfx seq convert --from ${notation}`,
    );
  printMessage(lines);
}

export function abridge(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

/** On a terminal, an accent takes no column and most East Asian letters take two. */
function columnsOf(text: string): number {
  const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;
  return [...visible(text).normalize().replace(/\p{M}/gu, "").replace(wide, "__")].length;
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
