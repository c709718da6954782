import { ExprValue } from "@org/openjd-expr";

/** An integer: a number while that is exact, and a bigint beyond. */
export type Int = number | bigint;

const INTEGER = /^\p{White_Space}*([+-]?\d+)\p{White_Space}*$/u;
const FLOAT = /^\p{White_Space}*([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)\p{White_Space}*$/u;

export function narrow(value: bigint): Int {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : value;
}

/** A number that was read from text, and that text without its outer white space. */
export interface Numeral<T> {
  readonly value: T;
  readonly text: string;
}

/** Reads a base-10 integer that fits in 64 bits. */
export function parseInteger(given: string): Numeral<Int> | undefined {
  const text = INTEGER.exec(given)?.[1];
  if (text === undefined || Math.abs(Number(text)) > 2 ** 63) return undefined;
  const value = BigInt(text);
  return BigInt.asIntN(64, value) === value ? { value: narrow(value), text } : undefined;
}

/** Reads a finite base-10 number. */
export function parseDecimal(given: string): Numeral<number> | undefined {
  const text = FLOAT.exec(given)?.[1];
  if (text === undefined || !Number.isFinite(Number(text))) return undefined;
  return { value: Number(text), text };
}

/** A number from a document as base-10 text, whichever way YAML let it be spelled. */
export function numberText(value: number | bigint): string {
  // Printing an integer of a million digits would take seconds, and nothing accepts one.
  if (!Number.isFinite(Number(value))) return String(Number(value));
  return typeof value === "bigint" ? String(value) : ExprValue.fromFloat(value).toString();
}

/** What to add to the message that refuses `text` as a number, if the cause is a usual one. */
export function numberHint(text: string): string {
  if (/^\s*[+-]?\d+,\d+\s*$/.test(text)) {
    return " Write numbers with a decimal point, and with no comma.";
  }
  return /^\s*[+-]?\d{19,}\s*$/.test(text) ? " Integers have 64 bits." : "";
}
