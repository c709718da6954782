export type { Conversion, Loss } from "./conversion.js";
export { formatNotation, type Notation, parseNotation } from "./notations.js";
export { formatOpenJDRange, parseOpenJDRange } from "./openjd.js";
export { readSequence } from "./pasted/read.js";
export { expandViews } from "./pasted/views.js";
