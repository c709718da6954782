// Syntax errors, each with what to write instead.
import { ExpressionError, quoted, type Span, withFix } from "../common/errors.js";
import { type Habit, MISPLACED_HABITS, STRAY_HABITS } from "./habits.js";

export const syntaxError = (message: string, span: Span): ExpressionError =>
  new ExpressionError("syntax", message, span);

export const laterDialectOnly = (what: string, instead: string, span: Span): ExpressionError =>
  syntaxError(`${what} needs the 2026-12 dialect. ${instead}`, span);

/** A habit shows within this many characters of its fault. */
const REACH = 200;

/** Ends an error's message with the hint of the first habit that fits, and gives it its fix. */
function withHint(
  problem: string,
  span: Span,
  source: string,
  habits: readonly Habit[],
  otherwise = "",
): ExpressionError {
  const { start } = span;
  const textBefore = source.slice(Math.max(0, start - REACH), start);
  const textFrom = source.slice(start, start + REACH);
  for (const { before, from, hint, fix } of habits) {
    const match = before?.test(textBefore) === false ? null : from.exec(textFrom);
    if (!match) continue;
    const groups = match.slice(1);
    const error = syntaxError(
      `${problem} ${typeof hint === "string" ? hint : hint(...groups)}`,
      span,
    );
    const replaced = { start, end: start + match[0].length };
    return withFix(error, replaced, typeof fix === "function" ? fix(...groups) : fix);
  }
  return syntaxError(`${problem} ${otherwise}`.trimEnd(), span);
}

export function strayCharacter(source: string, start: number): ExpressionError {
  const code = source.codePointAt(start) as number;
  const character = String.fromCodePoint(code);
  const plain = code > 0x20 && code < 0x7f;
  const shown = plain ? quoted(character) : `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  const span = { start, end: start + character.length };
  return withHint(`Unexpected ${shown}.`, span, source, STRAY_HABITS, "Put text in quotes.");
}

export function stringPrefixHint(prefix: string): string | undefined {
  if (/^(?:r?[ft]|[ft]r)$/i.test(prefix)) {
    return "There are no f-strings. Join text with +, as in 'frame ' + string(n).";
  }
  return /^(?:u|r?b|br)$/i.test(prefix) ? "The only string prefix is r." : undefined;
}

export function unexpectedToken(source: string, token: Span, expected: string): ExpressionError {
  const text = source.slice(token.start, token.end);
  const found = text === "" ? "but the expression ends here" : `not ${quoted(text)}`;
  return withHint(`Expected ${expected}, ${found}.`, token, source, MISPLACED_HABITS);
}
