// Outside a browser, the table of names loads by itself.
import { evaluateExpression } from "@org/openjd-expr";

console.log(`${evaluateExpression("'\\N{BULLET}'")}`); // → •
