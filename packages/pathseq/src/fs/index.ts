export {
  type CheckOptions,
  checkSequence,
  type FrameReport,
  type SequenceReport,
} from "./check.js";
export * from "./content/index.js";
export { type FoundSequence, findSequence, sequenceOfFile } from "./find.js";
export type { DiskOptions } from "./folder.js";
export {
  type FolderListing,
  type ListOptions,
  listFolder,
  type WalkOptions,
  walkTree,
} from "./list.js";
