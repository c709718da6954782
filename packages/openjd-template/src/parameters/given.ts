import type { NumberLiteral } from "./definition.js";

export function isNumberLiteral(given: unknown): given is NumberLiteral {
  return typeof given === "object" && given !== null && "value" in given && "text" in given;
}

/** The text of a single value that a caller gave. Undefined for a list or anything else. */
export function textOfValue(given: unknown): string | undefined {
  if (isNumberLiteral(given)) return String(given.text);
  return ["string", "number", "bigint", "boolean"].includes(typeof given)
    ? String(given)
    : undefined;
}
