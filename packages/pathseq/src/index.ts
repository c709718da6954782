export { type Collection, type CollectOptions, collectSequences } from "./collect.js";
export type { FileNum } from "./decimal.js";
export { SequenceError, type SequenceErrorCode, type Span } from "./error.js";
export { FileNumSequence, type FileNums, type Progression } from "./file-num-sequence.js";
export type { Layout } from "./name-parts.js";
export { formatFileNum } from "./pad.js";
export { BasePathSequence, LoosePathSequence, PathSequence } from "./path-sequence.js";
