export { readBundle } from "./read-bundle.js";
