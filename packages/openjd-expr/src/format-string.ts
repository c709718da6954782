import { type DialectRules, rulesOf } from "./dialect.js";
import { ExpressionError, requireText, type Span, within } from "./errors.js";
import type { Code, Run } from "./evaluator/run.js";
import { ParsedExpression } from "./expression.js";
import { Evaluable, type EvaluateOptions, type ParseOptions } from "./options.js";
import { findInterpolations } from "./syntax/interpolations.js";
import { STRING } from "./types/concrete.js";
import { display } from "./values/display.js";
import type { ExprValue } from "./values/expr-value.js";
import { Unresolved, type Value } from "./values/value.js";

/** One `{{ … }}` of a format string. */
export interface FormatExpression {
  readonly expression: ParsedExpression;
  /** Where `expression.expr` starts in the format string. */
  readonly offset: number;
  /** With the braces. */
  readonly span: Span;
}

/** Compiled code is some 200 times the size of its text, so past this offset none is kept. */
const KEPT_TEXT = 200_000;

/** Text with `{{ expressions }}` in it. */
export class FormatString extends Evaluable {
  /** The text that was parsed. */
  readonly text: string;
  /** Its expressions, in order. */
  readonly expressions: readonly FormatExpression[];
  /** Whether it is one expression and nothing else, and so can give a value of any type. */
  readonly isWholeExpression: boolean;
  private readonly dialect: DialectRules;
  private readonly code: Code;

  /** @internal */
  constructor(text: string, dialect: DialectRules) {
    super();
    this.text = text;
    this.dialect = dialect;
    this.expressions = parseExpressions(text, dialect);
    const [first] = this.expressions;
    this.isWholeExpression = first?.span.start === 0 && first.span.end === text.length;
    this.code =
      first && this.isWholeExpression
        ? (run) => this.evaluatePart(run, first)
        : (run) => this.join(run);
  }

  /** The dotted names that its expressions read. */
  get accessedSymbols(): Set<string> {
    return this.collect((expression) => expression.accessedSymbols);
  }

  /** The functions and methods that its expressions call. */
  get calledFunctions(): Set<string> {
    return this.collect((expression) => expression.calledFunctions);
  }

  /**
   * A whole expression gives its own value. Anything else gives a string, in which null is empty.
   * The limits cover all the expressions together.
   */
  evaluate(options?: EvaluateOptions): ExprValue {
    const run = this.startRun(options ?? {}, this.dialect);
    try {
      return this.finishRun(run, this.code, options?.budget);
    } catch (error) {
      throw within(error, this.text);
    }
  }

  private evaluatePart(run: Run, { expression, offset }: FormatExpression): Value {
    try {
      return expression.codeFor(run.dialect)(run);
    } catch (error) {
      throw shifted(error, expression.expr, offset);
    } finally {
      if (offset > KEPT_TEXT) expression.release();
    }
  }

  private join(run: Run): Value {
    const { text } = this;
    const { target } = run;
    // The target is for the joined text; it does not reach into the expressions.
    run.target = undefined;
    let joined = "";
    let known = true;
    let from = 0;
    for (const part of this.expressions) {
      const value = this.evaluatePart(run, part);
      joined += text.slice(from, part.span.start);
      from = part.span.end;
      if (value instanceof Unresolved) known = false;
      else if (value !== null) joined = append(run, joined, display(run, value));
      run.hold(joined.length);
    }
    run.target = target;
    return known ? joined + text.slice(from) : new Unresolved([STRING]);
  }

  private collect(namesOf: (expression: ParsedExpression) => Set<string>): Set<string> {
    const names = new Set<string>();
    for (const { expression, offset } of this.expressions) {
      for (const name of namesOf(expression)) names.add(name);
      if (offset > KEPT_TEXT) expression.release();
    }
    return names;
  }
}

function append(run: Run, joined: string, text: string): string {
  run.memory = 0;
  run.reserve(joined.length + text.length);
  run.exert(text.length >> 4);
  return joined + text;
}

/** Moves an error's span from an expression to the format string that has it at `offset`. */
function shifted(error: unknown, expr: string, offset: number): unknown {
  if (!(error instanceof ExpressionError)) return error;
  const { start, end } = error.span ?? { start: 0, end: expr.length };
  error.span = { start: start + offset, end: end + offset };
  return error;
}

function parseExpressions(text: string, dialect: DialectRules): FormatExpression[] {
  return inFormatString(text, () =>
    Array.from(findInterpolations(text, dialect), ({ start, end, inner }) => {
      const expr = text.slice(inner.start, inner.end);
      const span = { start, end };
      if (expr === "")
        throw new ExpressionError("syntax", "Put an expression in the braces.", span);
      try {
        const expression = new ParsedExpression(expr, dialect);
        if (inner.start > KEPT_TEXT) expression.release();
        return { expression, offset: inner.start, span };
      } catch (error) {
        throw shifted(error, expr, inner.start);
      }
    }),
  );
}

function inFormatString<Result>(text: string, work: () => Result): Result {
  requireText(text, "A format string");
  try {
    return work();
  } catch (error) {
    throw within(error, text);
  }
}

/** Reads a format string. It throws an `ExpressionError` for the first mistake in its syntax. */
export function parseFormatString(text: string, options?: ParseOptions): FormatString {
  return new FormatString(text, rulesOf(options?.dialect));
}

/**
 * Where the expressions of a format string are, without braces or outer white space. They are not
 * parsed, so that a checker can report on each; only unbalanced braces throw.
 */
export function splitFormatString(text: string, options?: ParseOptions): Span[] {
  const dialect = rulesOf(options?.dialect);
  return inFormatString(text, () =>
    Array.from(findInterpolations(text, dialect), ({ inner }) => inner),
  );
}
