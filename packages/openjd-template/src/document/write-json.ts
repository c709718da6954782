import { invalidArgument } from "../common/diagnostics.js";
import { LIMITS } from "../common/limits.js";
import type { KeyPath } from "../common/source.js";
import { grouped, shorten } from "../common/wording.js";

/**
 * Writes a template that was given as an object, so that one reader serves objects and text. The
 * result is that of `JSON.stringify(value, null, 2)`, but a bigint is a number, and a value that
 * JSON would silently change is refused.
 */
export function writeJson(template: object): string {
  let count = 0;
  const write = (value: unknown, path: KeyPath): string => {
    const refuse = (problem: string): Error =>
      invalidArgument(
        `The template's value at ${shorten(path.join(".")) || "its top"} ${problem}.`,
      );
    if (++count > LIMITS.values)
      throw refuse(`is past the limit of ${grouped(LIMITS.values)} values`);
    if (path.length > LIMITS.nesting) throw refuse("is nested too deep, or holds itself");
    if (typeof value === "bigint") return String(value);
    if (
      value === null ||
      typeof value === "string" ||
      typeof value === "boolean" ||
      Number.isFinite(value)
    ) {
      return JSON.stringify(value);
    }
    const lines = (open: string, members: readonly string[], close: string): string => {
      const indent = `\n${"  ".repeat(path.length)}`;
      if (!members.length) return open + close;
      return `${open}${indent}  ${members.join(`,${indent}  `)}${indent}${close}`;
    };
    if (Array.isArray(value)) {
      return lines(
        "[",
        Array.from(value, (item, index) => write(item, [...path, index])),
        "]",
      );
    }
    if (!isPlainObject(value)) throw refuse(`is ${describe(value)}, which a template cannot hold`);
    const entries = Object.entries(value).filter(([, each]) => each !== undefined);
    return lines(
      "{",
      entries.map(([key, each]) => `${JSON.stringify(key)}: ${write(each, [...path, key])}`),
      "}",
    );
  };
  return write(template, []);
}

/** One from another realm, such as a frame or a test runner, has an `Object` of its own. */
export function isPlainObject(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function describe(value: unknown): string {
  if (typeof value === "object") return `an instance of ${value?.constructor?.name}`;
  return value === undefined || typeof value === "number" ? String(value) : `a ${typeof value}`;
}
