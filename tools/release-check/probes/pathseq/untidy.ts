import { collectSequences } from "@org/pathseq";
import { untidyRules } from "@org/pathseq/untidy";

const { files } = collectSequences(["take1.mov", "take3.mov"], { rules: untidyRules() });
console.log(`${files}`); // → take1.mov,take3.mov

// @ts-expect-error: this would pass if the types were lost.
untidyRules satisfies number;
