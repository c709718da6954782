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

/** The reciprocals of `divisor(0)`, `divisor(1)`, …, highest first. */
const series = (length: number, divisor: (index: number) => number): Pair[] =>
  Array.from({ length }, (_, index) => quotient(1, exact(divisor(index)))).reverse();

const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));
const ATANH_SERIES = series(15, (index) => 2 * index + 1);
const EXP_SERIES = series(19, factorial);

const polynomial = (coefficients: readonly Pair[], x: Pair): Pair =>
  coefficients.reduce((total, coefficient) => sum(coefficient, product(total, x)));

/** x × 2^exponent, in two steps because 2^exponent alone may be out of range. */
const scaled = (x: number, exponent: number): number =>
  x * 2 ** (exponent >> 1) * 2 ** (exponent - (exponent >> 1));

function logarithm(x: number): Pair {
  const exponent = Math.round(Math.log2(x));
  const near1 = scaled(x, -exponent);
  const ratio = quotient(near1 - 1, sum(exact(near1), exact(1)));
  const atanh = product(ratio, polynomial(ATANH_SERIES, product(ratio, ratio)));
  return sum(product(LN2, exact(exponent)), sum(atanh, atanh));
}

function exponential(x: Pair): number {
  const exponent = Math.round(x.high / Math.LN2);
  return scaled(polynomial(EXP_SERIES, sum(x, product(LN2, exact(-exponent)))).high, exponent);
}

export function floatPower(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (exponent === 0.5) return Math.sqrt(base);
  const rough = base ** exponent;
  if (rough === 0 || !Number.isFinite(rough) || Math.abs(base) === 1 || exponent === 0)
    return rough;
  return Math.sign(rough) * exponential(product(logarithm(Math.abs(base)), exact(exponent)));
}
