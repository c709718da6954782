import { ExpressionError, ExprValue, evaluateExpression } from "@org/openjd-expr";

const values = { "Param.Frame": 7, "Param.Out": new ExprValue("/show", "path") };
const show = (text: string) => `${evaluateExpression(text, { values, pathFormat: "POSIX" })}`;

console.log(show("(Param.Out / 'f_####.exr').with_number(Param.Frame)")); // → /show/f_0007.exr
console.log(show("2 ** 62 + 1")); // → 4611686018427387905
console.log(show("repr_sh(re_sub('a_b', '_', ' '))")); // → 'a b'
try {
  show("1 / 0");
} catch (error) {
  console.log(`${error instanceof ExpressionError}`); // → true
}

// @ts-expect-error: this would pass if the types were lost.
evaluateExpression satisfies number;
