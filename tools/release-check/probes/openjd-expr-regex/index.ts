import { compileRegex } from "@org/openjd-expr-regex";

const version = compileRegex(String.raw`(\w+)_v(\d+)`);
console.log(`${version.search("/épée_v042.abc")}`); // → épée_v042,épée,042
console.log(`${compileRegex("^(a+)+$").search(`${"a".repeat(5000)}!`)}`); // → null

// @ts-expect-error: this would pass if the types were lost.
version satisfies number;
