import { parseExpression } from "../api/expression.js";
import type { EvaluateOptions } from "../api/options.js";
import { ExpressionError, within } from "../common/errors.js";
import type { Observer } from "../evaluator/run.js";
import type { ExprValue } from "../values/expr-value.js";

/** Evaluates a text afresh, perhaps with an observer. Its error is returned, not thrown. */
export function observe(
  text: string,
  options: EvaluateOptions,
  observer?: Observer,
): ExprValue | ExpressionError {
  try {
    const parsed = parseExpression(text, options);
    parsed.observer = observer;
    return parsed.evaluate(options);
  } catch (error) {
    if (!(error instanceof ExpressionError) || /^invalid-(?:argument|type)$/.test(error.code)) {
      throw error;
    }
    return within(error, text) as ExpressionError;
  }
}
