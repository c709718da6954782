import { parseExpression } from "../api/expression.js";
import type { EvaluateOptions } from "../api/options.js";
import { OperationBudget } from "../common/budget.js";
import { type ErrorCode, ExpressionError, type Fix, type Span } from "../common/errors.js";
import { ExprValue } from "../values/expr-value.js";
import { SymbolTable } from "../values/symbol-table.js";
import { observe } from "./observe.js";
import { findPortabilityWarnings, type PortabilityWarning } from "./portability.js";

/** A problem in an expression. */
export interface Diagnostic {
  /** An error stops the evaluation; a warning does not. */
  readonly severity: "error" | "warning";
  /** An error's code, or a warning's. `always-fails` is for a part that fails if it is reached. */
  readonly code: ErrorCode | PortabilityWarning["code"] | "always-fails";
  /** What is wrong, and what to write instead. */
  readonly message: string;
  /** Where in the expression. */
  readonly span: Span;
  /** The change that the message suggests, if it is one replacement. */
  readonly fix?: Fix;
}

const MAX_ERRORS = 20;

/** The problems of an expression, which may be half typed, in the order of the text. */
export function diagnose(text: string, options?: EvaluateOptions): Diagnostic[] {
  const values = new SymbolTable(options?.values);
  const budget = options?.budget ?? new OperationBudget(options?.operationLimit);
  const found = new Map<string, Diagnostic>();
  function report(
    severity: Diagnostic["severity"],
    code: Diagnostic["code"],
    message: string,
    span?: Span,
    fix?: Fix,
  ): void {
    const place = span ?? { start: 0, end: text.length };
    const diagnostic = { severity, code, message, span: place };
    found.set(`${code} ${place.start} ${place.end}`, fix ? { ...diagnostic, fix } : diagnostic);
  }
  function suppressed({ code, message, span }: ExpressionError): void {
    if (code === "no-signature" || code === "type-mismatch" || code === "invalid-regex") {
      report("warning", "always-fails", `This fails whenever it is reached. ${message}`, span);
    }
  }

  for (let errors = 0; errors < MAX_ERRORS; errors++) {
    const outcome = observe(text, { ...options, values, budget }, { suppressed });
    if (!(outcome instanceof ExpressionError)) {
      const warnings = findPortabilityWarnings(parseExpression(text, options), {
        ...options,
        values,
      });
      for (const { code, message, span } of warnings) report("warning", code, message, span);
      break;
    }
    report("error", outcome.code, outcome.message, outcome.span, outcome.fix);
    // With a stand-in for an undefined symbol, the next round gets past it.
    const { symbol } = outcome;
    if (symbol === undefined || values.has(symbol) || symbol.length > 1000) break;
    values.set(symbol, ExprValue.unresolved());
  }
  return [...found.values()].sort((a, b) => a.span.start - b.span.start);
}
