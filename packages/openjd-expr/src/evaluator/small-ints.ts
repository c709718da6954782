// The operators on ints that need no bigint, which are most of the work in most expressions. A call
// site that has chosen one of these built-ins comes here, and spares itself the call of the body.

export const QUICK_OPERATORS = ["+", "-", "*", "%", "==", "!=", "<", "<=", ">", ">="];

const ifSafe = (result: number): number | undefined =>
  Math.abs(result) <= Number.MAX_SAFE_INTEGER ? result : undefined;

/**
 * `operator` is an index of the list above, since a switch on literal numbers is one jump.
 * Undefined leaves the case to the built-in.
 */
export function quickly(operator: number, a: number, b: number): number | boolean | undefined {
  switch (operator) {
    case 0:
      return ifSafe(a + b);
    case 1:
      return ifSafe(a - b);
    case 2:
      // Adding 0 turns a negative zero into zero.
      return ifSafe(a * b + 0);
    case 3:
      return a >= 0 && b > 0 ? a % b : undefined;
    case 4:
      return a === b;
    case 5:
      return a !== b;
    case 6:
      return a < b;
    case 7:
      return a <= b;
    case 8:
      return a > b;
    default:
      return a >= b;
  }
}
