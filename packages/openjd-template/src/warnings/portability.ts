import type { ExprType } from "@org/openjd-expr";
import type { Reporter } from "../diagnostics.js";
import type { Scope } from "../evaluate/scope.js";
import { expressionsOf, placeOf } from "../schema/fields.js";
import type { Expression, Field } from "../schema/model.js";

/** Warns of what the other dialect, or the reference implementation, would not do the same way. */
export class PortabilityCheck {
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

  check(_expression: Expression, _scope: Scope, _targetType: ExprType | undefined): void {}
}
