import type { DialectRules } from "../dialect.js";
import { ExpressionError, type Span } from "../errors.js";
import { syntaxError } from "./hints.js";
import { endOfString } from "./string-literal.js";

const MAX_FORMAT_STRING_LENGTH = 4_000_000;

/** One `{{ … }}`: its own span, and that of the expression without the white space round it. */
export interface Interpolation extends Span {
  readonly inner: Span;
}

export function* findInterpolations(text: string, dialect: DialectRules): Generator<Interpolation> {
  if (text.length > MAX_FORMAT_STRING_LENGTH) {
    const message = `A format string has ${MAX_FORMAT_STRING_LENGTH} characters at most.`;
    throw new ExpressionError("too-long", message);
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
      throw syntaxError(`This }} closes nothing. For two braces, write {{ '}' + '}' }}.`, opening);
    }
    const close = findClose(opening.end);
    if (close === undefined) {
      throw syntaxError(`This {{ has no closing }}. For two braces, write {{ '{{' }}.`, opening);
    }
    const padded = text.slice(opening.end, close);
    const innerStart = close - padded.trimStart().length;
    braces.lastIndex = close + 2;
    const inner = { start: innerStart, end: innerStart + padded.trim().length };
    yield { start, end: close + 2, inner };
  }
}
