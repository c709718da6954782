import type { ParseOptions } from "../common/dialect.js";
import { type DialectRules, rulesOf } from "../common/dialect.js";
import { ExpressionError, requireText, type Span, within } from "../common/errors.js";
import { type Code, Routine } from "../evaluator/code.js";
import type { Run } from "../evaluator/run.js";
import { type Interpolation, splitFormatString } from "../syntax/interpolations.js";
import { STRING } from "../types/concrete.js";
import { display } from "../values/display.js";
import { Unresolved, type Value } from "../values/value.js";
import { Evaluable } from "./evaluable.js";
import { ParsedExpression } from "./expression.js";

/** One `{{ … }}` of a format string. */
export interface FormatExpression {
  /** The expression between the braces. */
  readonly expression: ParsedExpression;
  /** Where `expression.expr` starts in the format string. */
  readonly offset: number;
  /** With the braces. */
  readonly span: Span;
}

/** Compiled code is some 200 times the size of its text, so past this offset none is kept. */
const KEPT_TEXT = 200_000;

/**
 * Text with `{{ expressions }}` in it. A whole expression evaluates to its own value, and anything
 * else to a string, in which null is empty. The limits cover all the expressions together.
 */
export class FormatString extends Evaluable {
  /** Its expressions, in order. */
  readonly expressions: readonly FormatExpression[];
  /** Whether it is one expression and nothing else, and so can give a value of any type. */
  readonly isWholeExpression: boolean;
  private readonly code: Code;

  /** @internal */
  constructor(text: string, dialect: DialectRules, expressions: readonly FormatExpression[]) {
    super(text, dialect);
    this.expressions = expressions;
    const [first] = this.expressions;
    this.isWholeExpression = first?.span.start === 0 && first.span.end === text.length;
    const whole = this.isWholeExpression ? first : undefined;
    this.code = new Routine((run) => (whole ? this.evaluatePart(run, whole) : this.join(run)));
  }

  /** The text that was parsed. */
  get text(): string {
    return this.source;
  }

  /** The dotted names that its expressions read. */
  get accessedSymbols(): Set<string> {
    return this.collect((expression) => expression.accessedSymbols);
  }

  /** The functions and methods that its expressions call. */
  get calledFunctions(): Set<string> {
    return this.collect((expression) => expression.calledFunctions);
  }

  /** The loop variables of its expressions. */
  get loopVariables(): Set<string> {
    return this.collect((expression) => expression.loopVariables);
  }

  /** @internal */
  codeFor(): Code {
    return this.code;
  }

  private evaluatePart(run: Run, { expression, offset }: FormatExpression): Value {
    try {
      return expression.codeFor(run.dialect).evaluate(run);
    } catch (error) {
      throw shifted(error, expression.expr, offset);
    } finally {
      if (offset > KEPT_TEXT) expression.release();
    }
  }

  private join(run: Run): Value {
    const { text } = this;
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
  const shift = ({ start, end }: Span): Span => ({ start: start + offset, end: end + offset });
  error.span = shift(error.span ?? { start: 0, end: expr.length });
  if (error.fix) error.fix = { span: shift(error.fix.span), text: error.fix.text };
  return error;
}

function parsePart(
  text: string,
  { span, inner }: Interpolation,
  dialect: DialectRules,
): FormatExpression {
  const expr = text.slice(inner.start, inner.end);
  if (expr === "") throw new ExpressionError("syntax", "Put an expression in the braces.", span);
  try {
    const expression = new ParsedExpression(expr, dialect);
    if (inner.start > KEPT_TEXT) expression.release();
    return { expression, offset: inner.start, span };
  } catch (error) {
    throw shifted(error, expr, inner.start);
  }
}

/** Reads a format string. It throws an `ExpressionError` for the first mistake in its syntax. */
export function parseFormatString(text: string, options?: ParseOptions): FormatString {
  requireText(text, "A format string");
  const dialect = rulesOf(options?.dialect);
  try {
    const expressions = Array.from(splitFormatString(text, options), (found) => {
      if (found instanceof ExpressionError) throw found;
      return parsePart(text, found, dialect);
    });
    return new FormatString(text, dialect, expressions);
  } catch (error) {
    throw within(error, text);
  }
}
