/**
 * A bound that grows with `n`, the characters left in the text: entry `k` is the coefficient of
 * the binomial C(n + k, k). In this basis a sum over all positions is a shift.
 */
export type Polynomial = readonly number[];

export function add(a: Polynomial, b: Polynomial): Polynomial {
  return combine(a, b, (x, y) => x + y);
}

export function larger(a: Polynomial, b: Polynomial): Polynomial {
  return combine(a, b, Math.max);
}

/** Of two bounds on the same work, the one that is lower for a long file name. */
export function tighter(a: Polynomial, b: Polynomial): Polynomial {
  return evaluate(a, 64) <= evaluate(b, 64) ? a : b;
}

export function scale(a: Polynomial, factor: number): Polynomial {
  return a.map((coefficient) => coefficient * factor);
}

/** The bound for doing the same work at every position that is left. */
export function everywhere(a: Polynomial): Polynomial {
  return [0, ...a];
}

export function evaluate(a: Polynomial, n: number): number {
  let sum = 0;
  for (let k = a.length; k > 0; k--) sum = (a[k - 1] as number) + (sum * (n + k)) / k;
  return sum;
}

function combine(a: Polynomial, b: Polynomial, join: (x: number, y: number) => number): Polynomial {
  return (a.length > b.length ? a : b).map((_, k) => join(a[k] ?? 0, b[k] ?? 0));
}
