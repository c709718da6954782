import {
  compileRegex,
  escapeRegex,
  type Regex,
  type RegexBudget,
  type RegexErrorCode,
  RegexSyntaxError,
} from "@org/openjd-expr-regex";

const version: Regex = compileRegex(String.raw`(\w+?)_v(\d+)`);
console.log(version.pattern, version.groupCount, version.size > 0); // → (\w+?)_v(\d+) 2 true
console.log(version.match("épée_v042.abc"), version.match("/a_v1")); // → [ 'épée_v042', 'épée', '042' ] null
console.log(version.search("/a_v1")); // → [ 'a_v1', 'a', '1' ]
console.log(version.findAll("a_v1 b_v2")); // → [ [ 'a_v1', 'a', '1' ], [ 'b_v2', 'b', '2' ] ]
console.log(version.replaceAll("a_v1 b_v2", "x")); // → x x
console.log(compileRegex(", *").split("a, b,c"), compileRegex(",").split("a,b,c", 1)); // → [ 'a', 'b', 'c' ] [ 'a', 'b,c' ]
console.log(escapeRegex("a.b (1)")); // → a\.b \(1\)

const charged = { steps: 0, strings: 0 };
const budget: RegexBudget = {
  chargeSteps(steps) {
    charged.steps += steps;
  },
  chargeResult(strings, _units) {
    charged.strings += strings;
  },
};
version.findAll("a_v1 ".repeat(1000), budget);
console.log(charged.steps > 0, charged.strings > 0); // → true true

try {
  compileRegex("a(?=b)");
} catch (error) {
  if (!(error instanceof RegexSyntaxError)) throw error;
  const code: RegexErrorCode = error.code;
  console.log(error.name, code, error.span.start); // → RegexSyntaxError unsupported 1
}
console.log(new RegexSyntaxError("too-large", "Mine.").message); // → Mine.
