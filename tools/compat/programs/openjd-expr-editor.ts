import "@org/openjd-expr/unicode-names";
import { ExprValue, evaluateExpression, parseExpression } from "@org/openjd-expr";
import {
  type About,
  type Completion,
  type Completions,
  complete,
  type Diagnostic,
  describeBuiltin,
  diagnose,
  findPortabilityWarnings,
  type Hover,
  hover,
  type PortabilityWarning,
} from "@org/openjd-expr/editor";

const options = { values: { "Param.Scene": ExprValue.unresolved("path"), N: 2 } };

const { items, span }: Completions = complete("Param.Scene.st", 14, options);
const stem: Completion | undefined = items.find(({ label }) => label === "stem");
console.log(span, stem?.kind, stem?.detail, typeof stem?.doc); // → { start: 12, end: 14 } property path.stem: string string

const symbol: Hover | undefined = hover("abs(N)", 4, options);
const builtin = hover("abs(N)", 1, options);
console.log(symbol?.span, `${symbol?.type}`, symbol?.value); // → { start: 4, end: 5 } int 2
console.log(builtin?.signatures[0]?.startsWith("abs("), typeof builtin?.doc); // → true string

const [problem]: Diagnostic[] = diagnose("N + M", options);
console.log(problem?.severity, problem?.code, problem?.span, typeof problem?.message); // → error undefined-symbol { start: 4, end: 5 } string

const warnings: PortabilityWarning[] = findPortabilityWarnings(parseExpression("N + 1"), options);
console.log(warnings.map(({ code, message, span }) => [code, message, span])); // → []

const about: About | undefined = describeBuiltin("zfill");
console.log(typeof about?.doc, typeof about?.example, typeof about?.result); // → string string string
console.log(`${evaluateExpression("'\\N{BULLET}'")}`); // → •
