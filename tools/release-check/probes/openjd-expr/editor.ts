import { ExprType } from "@org/openjd-expr";
import { complete, hover } from "@org/openjd-expr/editor";

console.log(`${complete("'a'.up", 6).items.some(({ label }) => label === "upper")}`); // → true
// The entry points share their classes.
console.log(`${hover("1.5", 1)?.type instanceof ExprType}`); // → true

// @ts-expect-error: this would pass if the types were lost.
complete satisfies number;
