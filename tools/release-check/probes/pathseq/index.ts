import { collectSequences, PathSequence } from "@org/pathseq";

const render = PathSequence.parse("a.1-1000000000000#.exr");
console.log(render.at(-1)); // → a.1000000000000.exr
console.log(`${collectSequences(["a.01.exr", "a.02.exr", "a.09.exr"]).sequences}`); // → a.1-2,9##.exr

// @ts-expect-error: this would pass if the types were lost.
render satisfies number;
