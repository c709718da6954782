import { type ExprType, OperationBudget } from "@org/openjd-expr";
import { findPortabilityWarnings } from "@org/openjd-expr/editor";
import type { Reporter } from "../common/diagnostics.js";
import { LIMITS } from "../common/limits.js";
import type { Scope } from "../evaluate/scope.js";
import { expressionsOf, placeOf } from "../schema/fields.js";
import type { Expression, Field } from "../schema/model.js";

/** Warns of what the other dialect, or the reference implementation, would not do the same way. */
export class PortabilityCheck {
  /** Looking evaluates each expression again. Past this, only its syntax is looked at. */
  readonly #budget = new OperationBudget(LIMITS.operations / 10);

  constructor(readonly reporter: Reporter) {}

  checkBraces(field: Field): void {
    for (const expression of field.form === "format-string" ? expressionsOf(field) : []) {
      const start = expression.parsed?.expr.indexOf("}}") ?? -1;
      if (start < 0) continue;
      const message =
        "The reference ends an expression at the first }}, even inside a string. Write '}' + '}'.";
      this.reporter.warn(
        "reference-difference",
        message,
        placeOf(expression, { start, end: start + 2 }),
      );
    }
  }

  check(expression: Expression, scope: Scope, targetType: ExprType | undefined): void {
    const { parsed } = expression;
    // A bare symbol is most of what templates hold, and is the same everywhere.
    if (!parsed || (parsed.expr.includes(".") && scope.get(parsed.expr))) return;
    const { library, pathFormat } = scope;
    const options = {
      values: scope.tableFor(parsed),
      library,
      pathFormat,
      targetType,
      budget: this.#budget,
    };
    for (const { code, message, span } of findPortabilityWarnings(parsed, options)) {
      this.reporter.warn(code, message, placeOf(expression, span));
    }
  }
}
