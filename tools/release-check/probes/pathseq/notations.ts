import { LoosePathSequence } from "@org/pathseq";
import { parseNotation, parseOpenJDRange } from "@org/pathseq/notations";

console.log(`${parseOpenJDRange("1-9:2")}`); // → 1-9x2
// The entry points share their classes.
console.log(`${parseNotation("a.%04d.exr", "printf") instanceof LoosePathSequence}`); // → true

// @ts-expect-error: this would pass if the types were lost.
parseNotation satisfies number;
