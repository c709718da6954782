import { ExpressionError, ExprValue, evaluateExpression } from "@org/openjd-expr";

export const unresolved = (type) => ExprValue.unresolved(type);
export const typed = (value, type) => new ExprValue(value, type);

export const evaluate = (source, options = {}) =>
  evaluateExpression(source, { pathFormat: "POSIX", ...options });

/** The error that `work` throws. Anything but our own error fails the test. */
export function errorFrom(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof ExpressionError) return error;
    throw error;
  }
  throw new Error("Nothing was thrown.");
}

export const errorOf = (source, options = {}) => errorFrom(() => evaluate(source, options));

/** The value's text, or `!` and the error's code. */
export function outcomeOf(source, options = {}) {
  try {
    return evaluate(source, options).toString();
  } catch (error) {
    if (error instanceof ExpressionError) return `!${error.code}`;
    throw error;
  }
}

/** Reads lines of `expression => outcome`. Backslashes are the expression's own. */
export const rows = (template) =>
  template.raw[0]
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean)
    .map((line) => line.split(/ =>(?: |$)/));
