export type { Notation } from "../notations/notations.js";
export { bytesOfPath } from "./bytes.js";
export * from "./change/index.js";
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
export { type Located, type LocatedSequence, locateSequences } from "./locate.js";
export type { Frame, MatchOptions } from "./match.js";
export { surveyListing, surveyPaths } from "./survey/survey.js";
export type { Entry, FileEntry, SequenceEntry, Survey, SurveyOptions } from "./survey/types.js";
export type { TargetOptions } from "./target.js";
export type { TreeOptions } from "./walk.js";
