// `Math.pow` is often one bit off, and differently in each engine. Working in pairs of doubles,
// which hold about 100 bits, gives the correctly rounded result, as Python and Rust print it.

/** The unevaluated sum of a double and a much smaller one. */
type Pair = { readonly high: number; readonly low: number };

const LN2: Pair = { high: Math.LN2, low: 2.3190468138462996e-17 };
const SPLITTER = 2 ** 27 + 1;

const exact = (high: number): Pair => ({ high, low: 0 });

function normalised(big: number, small: number): Pair {
  const high = big + small;
  return { high, low: small - (high - big) };
}

function sum(a: Pair, b: Pair): Pair {
  const high = a.high + b.high;
  const fromB = high - a.high;
  return normalised(high, a.high - (high - fromB) + (b.high - fromB) + a.low + b.low);
}

function product(a: Pair, b: Pair): Pair {
  const aTop = SPLITTER * a.high - (SPLITTER * a.high - a.high);
  const bTop = SPLITTER * b.high - (SPLITTER * b.high - b.high);
  const aRest = a.high - aTop;
  const bRest = b.high - bTop;
  const high = a.high * b.high;
  const lost = aTop * bTop - high + aTop * bRest + aRest * bTop + aRest * bRest;
  return normalised(high, lost + a.high * b.low + a.low * b.high);
}

function quotient(a: number, b: Pair): Pair {
  const rough = a / b.high;
  return normalised(rough, sum(exact(a), product(b, exact(-rough))).high / b.high);
}

/** A power series. Its later terms are so small that plain doubles are exact enough for them. */
interface Series {
  /** The coefficients of the first terms, the highest power first. */
  readonly head: readonly Pair[];
  /** Those of the rest, in the same order. */
  readonly tail: readonly number[];
}

/** Term `n` has the coefficient 1 / `divisor(n)`. */
function series(length: number, headLength: number, divisor: (n: number) => number): Series {
  const all = Array.from({ length }, (_, n) => quotient(1, exact(divisor(n))));
  const tail = all.slice(headLength).map(({ high }) => high);
  return { head: all.slice(0, headLength).reverse(), tail: tail.reverse() };
}

const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));
const ATANH_SERIES = series(17, 7, (n) => 2 * n + 1);
const EXP_SERIES = series(21, 10, factorial);

function sumOfSeries({ head, tail }: Series, x: Pair): Pair {
  let high = 0;
  let low = 0;
  for (const coefficient of tail) high = high * x.high + coefficient;
  // The total is kept as two numbers, since V8 would allocate a pair in every round.
  for (const coefficient of head) ({ high, low } = sum(coefficient, product({ high, low }, x)));
  return { high, low };
}

/** x × 2^exponent, in two steps where 2^exponent alone would be out of range. */
function scaled(x: number, exponent: number): number {
  if (Math.abs(exponent) < 1000) return x * 2 ** exponent;
  const half = exponent >> 1;
  return x * 2 ** half * 2 ** (exponent - half);
}

function logarithm(x: number): Pair {
  const exponent = Math.round(Math.log2(x));
  const near1 = scaled(x, -exponent);
  const ratio = quotient(near1 - 1, sum(exact(near1), exact(1)));
  const atanh = product(ratio, sumOfSeries(ATANH_SERIES, product(ratio, ratio)));
  return sum(product(LN2, exact(exponent)), sum(atanh, atanh));
}

function exponential(x: Pair): number {
  const exponent = Math.round(x.high / Math.LN2);
  return scaled(sumOfSeries(EXP_SERIES, sum(x, product(LN2, exact(-exponent)))).high, exponent);
}

/** By repeated squaring. `exponent` is whole and positive. */
function wholePower(base: number, exponent: number): Pair {
  if (exponent === 1) return exact(base);
  const root = wholePower(base, exponent >> 1);
  const square = product(root, root);
  return exponent % 2 === 0 ? square : product(square, exact(base));
}

/** Within these, no part of a pair overflows or underflows in `wholePower`. */
const MAX_WHOLE_EXPONENT = 32;
const MAX_WHOLE_BASE = 1e8;

export function floatPower(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (exponent === 0.5) return Math.sqrt(base);
  const size = Math.abs(base);
  if (exponent === 0) return 1;
  const isModest =
    Math.abs(exponent) <= MAX_WHOLE_EXPONENT && size < MAX_WHOLE_BASE && size > 1 / MAX_WHOLE_BASE;
  if (isModest && Number.isInteger(exponent)) {
    const power = wholePower(base, Math.abs(exponent));
    return exponent > 0 ? power.high : quotient(1, power).high;
  }
  const rough = base ** exponent;
  if (rough === 0 || !Number.isFinite(rough) || size === 1) return rough;
  return Math.sign(rough) * exponential(product(logarithm(size), exact(exponent)));
}
