// The operators on ints that need no bigint, which are most of the work in most expressions. A call
// site that has chosen one of these built-ins comes here, and spares itself the call of the body.

export const QUICK_OPERATORS = ["+", "-", "*", "%", "==", "!=", "<", "<=", ">", ">="];

const SAFE = Number.MAX_SAFE_INTEGER;

/** `operator` is an index of the list above. Undefined leaves the case to the built-in. */
export function quickly(operator: number, a: number, b: number): number | boolean | undefined {
  let result: number;
  switch (operator) {
    case 0:
      result = a + b;
      break;
    case 1:
      result = a - b;
      break;
    case 2:
      result = a * b + 0;
      break;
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
  return result <= SAFE && result >= -SAFE ? result : undefined;
}
