// Two installed versions of this package have two of each class, and `instanceof` knows only one.
// An object of the other copy is recognised by its public methods, which every version has.
import { type ExpressionError, invalidArgument } from "./errors.js";

export function hasMethods(value: unknown, ...names: string[]): boolean {
  if (typeof value !== "object" || value === null) return false;
  return names.every((name) => typeof (value as Record<string, unknown>)[name] === "function");
}

/** For an object that cannot be carried over, since it holds code or counts. */
export function fromOtherCopy(className: string): ExpressionError {
  return invalidArgument(
    `This ${className} comes from another copy of @org/openjd-expr. ` +
      "Make it with the copy that uses it, or install only one version.",
  );
}
