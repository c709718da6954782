export { type FoundInput, findInputs, type InputStatus } from "./find-inputs.js";
export { readBundle } from "./read-bundle.js";
