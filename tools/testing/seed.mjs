// Property tests repeat the same inputs on every run, unless FUZZ_SEED is a number or "fresh".
import fc from "fast-check";

const { FUZZ_SEED = "1", FUZZ_RUNS = "300" } = process.env;
const seed = FUZZ_SEED === "fresh" ? Math.floor(Math.random() * 2 ** 31) : Number(FUZZ_SEED);
if (FUZZ_SEED === "fresh") console.log(`FUZZ_SEED=${seed}`);

fc.configureGlobal({ seed, numRuns: Number(FUZZ_RUNS) });
