import { checkLength, checkString, escapeEach, joinWords, refuse } from "./text.js";

/** Options of {@link reprCmd}. */
export interface ReprCmdOptions {
  /** Writes `!` as `^^!`, as the 2026-12 dialect of OpenJD does. */
  readonly delayedExpansion?: boolean;
}

const MAX_LINE = 8191;

const NEEDS_QUOTES = /[&|<>^"()%!\p{White_Space}]/u;
const ESCAPED = /[\^"%]/g;
const ESCAPED_WITH_BANG = /[\^"%!]/g;
const LINE_BREAK = /[\r\n]/;

/**
 * Quotes a word, or a list of words, for a .bat file by OpenJD's `repr_cmd` rule. That rule cannot
 * protect a `"` or a final backslash: give untrusted text to {@link quoteBatchArgument}.
 */
export function reprCmd(value: string | readonly string[], options?: ReprCmdOptions): string {
  const escaped = options?.delayedExpansion ? ESCAPED_WITH_BANG : ESCAPED;
  return joinWords(value, (word) => {
    if (word && !NEEDS_QUOTES.test(word)) return word;
    refuseLineBreak(word);
    return `"${escapeEach(word, escaped, escapeCharacter)}"`;
  });
}

function escapeCharacter(character: string): string {
  if (character === "%") return "%%";
  return character === "!" ? "^^!" : `^${character}`;
}

/**
 * Quotes one argument of a program that a .bat file starts, so that it arrives unchanged. The line
 * must be read once, with delayed expansion off: no `call`, pipe or `for /f`.
 */
export function quoteBatchArgument(text: string): string {
  checkString(text);
  checkLength(text.length, MAX_LINE);
  refuseLineBreak(text);
  refuse(text, /[\0\cZ]/, "control-character", "A .bat file cannot hold NUL or Ctrl-Z. Remove it.");
  if (/^[\w./:+-]+$/.test(text)) return text;
  // Programs disagree about `""`, so a quote is written between two quoted pieces: `^` hides it
  // from cmd.exe and `\` from the program, which halves the backslashes before a closing quote.
  const quoted = text
    .split('"')
    .map((piece) => `"${piece.replace(/(?<!\\)\\+$/, "$&$&").replaceAll("%", "%%")}"`)
    .join('\\^"');
  checkLength(quoted.length, MAX_LINE);
  return quoted;
}

function refuseLineBreak(text: string): void {
  refuse(text, LINE_BREAK, "line-break", "A line break would start a new command. Remove it.");
}
