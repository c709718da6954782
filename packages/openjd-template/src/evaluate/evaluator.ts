import { ExpressionError, ExprType, ExprValue, type ParsedExpression } from "@org/openjd-expr";
import type { ReportError } from "../common/diagnostics.js";
import { LIMITS } from "../common/limits.js";
import { shorten } from "../common/wording.js";
import { addExtension, changeTo } from "../document/fixes.js";
import { fixOf, placeOf } from "../schema/fields.js";
import type { Binding, Expression, Field } from "../schema/model.js";
import { checkText, type TextRule } from "../schema/text-rules.js";
import { Budget, type BudgetLimits } from "./budget.js";
import { freeNames } from "./free-names.js";
import type { Scope } from "./scope.js";
import { isSymbolName } from "./symbols.js";
import { explainUndefined } from "./undefined-symbol.js";

/** Lets warnings and editors see each field in its scope. */
export interface Observer {
  /** Called before the field is evaluated. `target` is the type of a whole-field expression. */
  field?(field: Field, scope: Scope, target: ExprType | undefined): void;
  /** Called for each expression that evaluates. */
  value?(
    expression: Expression,
    value: ExprValue,
    scope: Scope,
    target: ExprType | undefined,
  ): void;
  /** Called after the last field. */
  end?(): void;
}

const BYTES_PER_ITEM = 64;

/**
 * Evaluates fields at any stage, under one budget. A result is undefined if it is not known yet,
 * or if an error has been reported.
 */
export class Evaluator {
  readonly budget: Budget;
  readonly report: ReportError;
  /** Whether an expression failed that a worker of the other path format might evaluate. */
  hasHostFailure = false;
  #errors = 0;

  constructor(
    report: ReportError,
    readonly observer?: Observer,
    limits?: BudgetLimits,
  ) {
    this.report = (...error) => {
      this.#errors++;
      report(...error);
    };
    this.budget = new Budget(this.report, limits);
  }

  /** Begins the next task with what `budget` has left. */
  restart(budget: Budget): void {
    this.budget.resetTo(budget);
    this.#errors = 0;
  }

  /** The value of a whole-field expression, or else the field's text. */
  resolve(field: Field, scope: Scope, target: ExprType): ExprValue | string | undefined {
    this.observer?.field?.(field, scope, target);
    if (field.whole) {
      const value = this.evaluate(field.whole, scope, target);
      return value?.isUnresolved ? undefined : value;
    }
    let text = "";
    let isKnown = true;
    for (const part of field.parts) {
      const piece = typeof part === "string" ? part : this.embed(part, scope);
      if (piece === undefined) isKnown = false;
      else text += piece;
    }
    return isKnown ? text : undefined;
  }

  /** The text of an expression that has other text round it. */
  embed(expression: Expression, scope: Scope): string | undefined {
    const value = this.evaluate(expression, scope, undefined);
    if (!value || value.isUnresolved) return undefined;
    return value.isNull ? "" : this.#print(value, expression);
  }

  text(field: Field | undefined, scope: Scope, rule?: TextRule): string | undefined {
    const result = field && this.resolve(field, scope, ExprType.STRING);
    if (!field || result === undefined) return undefined;
    const text =
      typeof result === "string" ? result : this.#print(result, field.whole as Expression);
    return text !== undefined && (!rule || checkText(text, field.node, rule, this.report))
      ? text
      : undefined;
  }

  /** The texts that a field stands for: none for null, and one for each item of a list. */
  texts(field: Field, scope: Scope, target: ExprType): string[] | undefined {
    const result = this.resolve(field, scope, target);
    return result === undefined ? undefined : this.spread(result, field);
  }

  spread(result: ExprValue | string, { node, whole }: Field): string[] | undefined {
    if (typeof result === "string") return [result];
    if (result.isNull) return [];
    const item = result.item();
    if (!Array.isArray(item)) {
      const text = this.#print(result, whole as Expression);
      return text === undefined ? undefined : [text];
    }
    if (!this.budget.keep(item.length * BYTES_PER_ITEM, node)) return undefined;
    const texts = result.toExprValueList().map(String);
    const length = texts.reduce((sum, text) => sum + text.length, 0);
    return this.budget.write(length) ? texts : void this.budget.exhaust("result-too-large", node);
  }

  /** Evaluates a `let` and defines its names, which must be new to the scope. */
  bindAll(bindings: readonly Binding[], scope: Scope): void {
    for (const binding of bindings) {
      const { name, place } = binding;
      const isTaken = scope.get(name) !== undefined;
      if (isTaken) {
        const message = `${shorten(name)} is already bound, and a name cannot be bound again. Choose another.`;
        this.report("duplicate-name", message, place);
      }
      const value = this.valueOf(binding, scope);
      // A name such as Param has had its error, and would hide all that is under it.
      if (!isSymbolName(name) || /^(?:Param|RawParam|Task|Session|Env|Job|Step)$/.test(name))
        continue;
      scope.define(name, (!isTaken && value) || ExprValue.unresolved("any"));
    }
  }

  valueOf({ field }: Binding, scope: Scope): ExprValue | undefined {
    this.observer?.field?.(field, scope, undefined);
    const value = field.whole && this.evaluate(field.whole, scope, undefined);
    if (!value || value.isUnresolved) return value;
    // Any other value takes no more than its expression did at its peak.
    const isSmall = value.type === ExprType.INT || value.type === ExprType.BOOL;
    const bytes = isSmall ? 0 : (field.whole?.parsed?.peakMemoryUsage ?? 0);
    return this.budget.keep(bytes, field.node) ? value : undefined;
  }

  evaluate(
    expression: Expression,
    scope: Scope,
    targetType: ExprType | undefined,
  ): ExprValue | undefined {
    const { parsed } = expression;
    const { budget } = this;
    if (!parsed || budget.isSpent || this.#errors > LIMITS.diagnostics) return undefined;
    if (!scope.hasExpr && !this.#isSymbol(expression, parsed, scope)) return undefined;
    // Most expressions are one symbol. While it has no value, there is nothing to compile or convert.
    const symbol = !targetType && parsed.expr.includes(".") ? scope.get(parsed.expr) : undefined;
    if (symbol?.isUnresolved) {
      this.observer?.value?.(expression, symbol, scope, targetType);
      return symbol;
    }
    try {
      const value = parsed.evaluate({
        values: scope.tableFor(parsed),
        library: scope.library,
        pathFormat: scope.pathFormat,
        targetType,
        budget: budget.operations,
        memoryLimit: budget.memory,
      });
      this.observer?.value?.(expression, value, scope, targetType);
      return value;
    } catch (error) {
      this.#fail(error, expression, scope);
      return undefined;
    }
  }

  /** Without EXPR a name has no properties, and words such as `true` are names too. */
  #isSymbol(expression: Expression, { expr }: ParsedExpression, scope: Scope): boolean {
    if (scope.get(expr)) return true;
    const name = expr.replace(/\s/g, "");
    if (scope.get(name)) return true;
    this.#undefinedSymbol(name, expression, scope, 0);
    return false;
  }

  /** Charges for the text that an expression gave. */
  keep(text: string, expression: Expression): string | undefined {
    if (this.budget.write(text.length)) return text;
    return void this.budget.exhaust("result-too-large", placeOf(expression));
  }

  #print(value: ExprValue, expression: Expression): string | undefined {
    let text: string;
    try {
      text = value.toString();
    } catch (error) {
      // A list's text can be too long to make.
      if (!(error instanceof ExpressionError)) throw error;
      return void this.budget.exhaust("result-too-large", placeOf(expression));
    }
    return this.keep(text, expression);
  }

  #fail(error: unknown, expression: Expression, scope: Scope): void {
    if (!(error instanceof ExpressionError)) throw error;
    const { code, message, span, symbol } = error;
    if (code === "operation-limit" || code === "memory-limit") {
      this.budget.exhaust(code, placeOf(expression));
    } else if (code === "undefined-symbol" && symbol) {
      this.#undefinedSymbol(symbol, expression, scope, span?.start ?? 0, error.hint);
      // Evaluation stops at the first, but the others are as plain to see.
      for (const { name, start } of freeNames(expression.parsed?.ast)) {
        const isLater = start > (span?.start ?? 0) && this.#errors <= LIMITS.diagnostics;
        if (isLater && !scope.symbolOf(name)) this.#undefinedSymbol(name, expression, scope, start);
      }
    } else {
      this.hasHostFailure ||= scope.host !== undefined;
      this.report(code, message, placeOf(expression, span), fixOf(expression, error));
    }
  }

  #undefinedSymbol(
    dotted: string,
    expression: Expression,
    scope: Scope,
    start: number,
    hint?: string,
  ): void {
    // Looking for a near name costs far more than an operation does.
    if (!this.budget.spend(100, expression.node)) return;
    const found = explainUndefined(dotted, scope, hint);
    if (!found) return;
    const end = start + found.symbol.length;
    const fix =
      found.code === "missing-extension"
        ? addExtension(scope.model.root, "EXPR")
        : changeTo(expression.node, found.meant, expression.start + start, expression.start + end);
    this.report(found.code, found.message, placeOf(expression, { start, end }), fix);
  }
}
