// What to write instead, for text that would be right in Python, JavaScript or a word processor.
import { ExpressionError, quoted, type Span } from "../common/errors.js";

export const syntaxError = (message: string, span: Span): ExpressionError =>
  new ExpressionError("syntax", message, span);

export const laterDialectOnly = (what: string, instead: string, span: Span): ExpressionError =>
  syntaxError(`${what} needs the 2026-12 dialect. ${instead}`, span);

const STRAY_TEXT: readonly (readonly [RegExp, string])[] = [
  [/^[\u2018-\u201f\u00ab\u00bb\u00b4`]/, "Curly quotes do not make a string. Type ' or \"."],
  [/^[\u2010-\u2015\u2212]/, "This dash is not a minus sign. Type -."],
  [/^[\p{Z}\p{Cf}]/u, "This is an invisible character. Delete it, or type a plain space."],
  [/^\p{L}/u, "Names use Latin letters, digits and _ only. Put text in quotes."],
  [/^&&/, "Write and."],
  [/^(?:\|\||\?\?)/, "Write or."],
  [/^!/, "Write not."],
  [/^\?/, "Write a if condition else b."],
  [/^=/, "Write == to compare. Arguments have no names, and expressions cannot assign."],
  [/^[&|^~]/, "There are no bitwise operators. For a power, write **."],
  [/^[{}]/, "There are no dicts or sets, and no {{ }} inside an expression."],
];

export function strayCharacter(source: string, start: number): ExpressionError {
  const code = source.codePointAt(start) as number;
  const character = String.fromCodePoint(code);
  const rest = source.slice(start, start + 2);
  const hint = STRAY_TEXT.find(([pattern]) => pattern.test(rest))?.[1] ?? "Put text in quotes.";
  const plain = code > 0x20 && code < 0x7f;
  const shown = plain ? quoted(character) : `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  return syntaxError(`Unexpected ${shown}. ${hint}`, { start, end: start + character.length });
}

export function stringPrefixHint(prefix: string): string | undefined {
  if (/^(?:r?[ft]|[ft]r)$/i.test(prefix)) {
    return "There are no f-strings. Join text with +, as in 'frame ' + string(n).";
  }
  return /^(?:u|r?b|br)$/i.test(prefix) ? "The only string prefix is r." : undefined;
}

const MISPLACED = new Map([
  ["is", "Write == or !=."],
  ["for", "A comprehension has square brackets and one for. Use flatten() to combine loops."],
  ["if", "A comprehension has one if. Join conditions with and."],
  ["not", "Put brackets round it, as in (not x)."],
  [",", "There are no tuples. Write a list, as in [a, b]."],
  ["*", "There is no unpacking. Join lists with +."],
]);

export function unexpectedToken(source: string, token: Span, expected: string): ExpressionError {
  const { start, end } = token;
  const text = source.slice(start, end);
  if (text === "") return syntaxError(`Expected ${expected}, but the expression ends here.`, token);
  const before = source.slice(Math.max(0, start - 8), start);
  let hint = MISPLACED.get(text);
  if (text === "," && /^\d,\d/.test(source.slice(start - 1, end + 1))) {
    hint = "Write a point, not a decimal comma, as in 1.5.";
  } else if (/\blambda\s*$/.test(before)) {
    hint = "There are no lambdas. Use a comprehension, as in [x * 2 for x in values].";
  }
  return syntaxError(`Expected ${expected}, not ${quoted(text)}.${hint ? ` ${hint}` : ""}`, token);
}
