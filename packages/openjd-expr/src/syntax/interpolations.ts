import type { ParseOptions } from "../common/dialect.js";
import { rulesOf } from "../common/dialect.js";
import { ExpressionError, requireText, type Span } from "../common/errors.js";
import { syntaxError } from "./hints.js";
import { endOfString } from "./string-literal.js";

const MAX_FORMAT_STRING_LENGTH = 4_000_000;

/** One `{{ … }}`, unparsed. */
export interface Interpolation {
  /** With the braces. */
  readonly span: Span;
  /** The expression, without the white space round it. */
  readonly inner: Span;
}

/**
 * Finds the expressions of a format string without parsing them, and gives an error in its turn for
 * each brace that does not pair up, so that a checker can report every problem.
 */
export function* splitFormatString(
  text: string,
  options?: ParseOptions,
): Generator<Interpolation | ExpressionError> {
  requireText(text, "A format string");
  const dialect = rulesOf(options?.dialect);
  if (text.length > MAX_FORMAT_STRING_LENGTH) {
    const message = `A format string has ${MAX_FORMAT_STRING_LENGTH} characters at most.`;
    yield new ExpressionError("too-long", message, { start: 0, end: text.length });
    return;
  }
  const braces = /\{\{|\}\}/g;
  const marks = dialect.pythonExtras ? /\}\}|['"]|#.*?(?=\}\}|[\r\n]|$)/gs : /\}\}|['"]/g;
  // Up to here a string has been found unclosed, and looking again would take quadratic time.
  let unclosedUntil = 0;

  function findClose(from: number): number | undefined {
    marks.lastIndex = from;
    for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
      if (mark[0] === "}}") return mark.index;
      if (mark[0][0] === "#" || mark.index < unclosedUntil) continue;
      const end = endOfString(text, mark.index);
      if (end < 0) unclosedUntil = -end;
      else marks.lastIndex = end;
    }
    return undefined;
  }

  for (let brace = braces.exec(text); brace; brace = braces.exec(text)) {
    const start = brace.index;
    const opening = { start, end: start + 2 };
    if (brace[0] === "}}") {
      yield syntaxError(`This }} closes nothing. For two braces, write {{ '}' + '}' }}.`, opening);
      continue;
    }
    const close = findClose(opening.end);
    if (close === undefined) {
      yield syntaxError(`This {{ has no closing }}. For two braces, write {{ '{{' }}.`, opening);
      return;
    }
    const padded = text.slice(opening.end, close);
    const innerStart = close - padded.trimStart().length;
    braces.lastIndex = close + 2;
    const inner = { start: innerStart, end: innerStart + padded.trim().length };
    yield { span: { start, end: close + 2 }, inner };
  }
}
