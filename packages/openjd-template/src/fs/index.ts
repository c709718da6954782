export type { JobPath } from "../summary/types.js";
export { type FoundInput, findInputs, type InputStatus } from "./find-inputs.js";
export { readBundle } from "./read-bundle.js";
