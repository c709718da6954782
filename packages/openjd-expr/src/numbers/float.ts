import { ExpressionError } from "../common/errors.js";
import { FLOAT_BYTES } from "../common/sizes.js";
import { FLOAT } from "../types/concrete.js";
import type { ExprType } from "../types/expr-type.js";

/** A finite double that is never negative zero, with the text that it came from, if any. */
export class Float {
  constructor(
    readonly value: number,
    readonly text?: string,
  ) {}

  get type(): ExprType {
    return FLOAT;
  }

  get bytes(): number {
    return this.text === undefined ? FLOAT_BYTES : FLOAT_BYTES + this.text.length;
  }

  toString(): string {
    return this.text ?? floatText(this.value);
  }

  /** The kept text, unless it is one such as `.5` or `+007` that JSON or Python cannot read. */
  toLiteral(): string {
    const { text } = this;
    const readable = text !== undefined && /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(text);
    return readable ? text : floatText(this.value);
  }
}

/** The result of an operation. */
export function float(value: number): Float {
  if (Number.isFinite(value)) return new Float(value + 0);
  throw new ExpressionError("overflow", "A float must be finite, and below 1.8e308 in size.");
}

/** A decimal number that keeps its text, or undefined for other text and for one too large. */
export function parseFloat64(text: string): Float | undefined {
  if (!/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text)) return undefined;
  const value = Number(text);
  if (!Number.isFinite(value)) return undefined;
  return Object.is(value, -0) ? new Float(0, text.slice(1)) : new Float(value, text);
}

/** Python's `repr`. The digits are JavaScript's; only the layout differs. */
function floatText(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e16 || (size < 1e-4 && size > 0)) {
    return value.toExponential().replace(/e-(\d)$/, "e-0$1");
  }
  return Number.isInteger(value) ? `${value}.0` : `${value}`;
}

/** Python's `%`: the result has the sign of `b`. */
export function floatModulo(a: number, b: number): number {
  const rest = a % b;
  return rest !== 0 && rest < 0 !== b < 0 ? rest + b : rest;
}

/** Python's `//`, which agrees with its `%` where `Math.floor(a / b)` does not: 1.0 // 0.1 is 9. */
export function floatFloorDivide(a: number, b: number): number {
  const rest = a % b;
  const quotient = (a - rest) / b - (rest !== 0 && rest < 0 !== b < 0 ? 1 : 0);
  const floor = Math.floor(quotient);
  return quotient - floor > 0.5 ? floor + 1 : floor;
}
