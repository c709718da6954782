import "@org/openjd-expr/unicode-names";
import { evaluateExpression } from "@org/openjd-expr";

console.log(`${evaluateExpression("'\\N{BULLET}'")}`); // → •
