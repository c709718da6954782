export { SequenceError, type SequenceErrorCode, type Span } from "./error.js";
export { collectSequences } from "./grouping/collect.js";
export type {
  Collection,
  CollectOptions,
  GroupingRules,
  Note,
} from "./grouping/options.js";
export type { FileNum } from "./numbers/decimal.js";
export { FileNumSequence, type FileNums, type Progression } from "./numbers/file-num-sequence.js";
export type { Layout } from "./paths/name-parts.js";
export { formatFileNum } from "./paths/pad.js";
export { BasePathSequence, LoosePathSequence, PathSequence } from "./paths/path-sequence.js";
