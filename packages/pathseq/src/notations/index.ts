export type { Conversion, Loss } from "./conversion.js";
export { formatNotation, type Notation, parseNotation } from "./notations.js";
export { formatOpenJDRange, parseOpenJDRange } from "./openjd.js";
