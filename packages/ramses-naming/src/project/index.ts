export type { History, Publish, Unread, Version } from "./history.js";
export { type Item, type Project, readProject, type Step } from "./items.js";
export { isPassedOver, type ListFolder, type Listing } from "./listing.js";
export type { ProjectOptions } from "./options.js";
export {
  type NextOptions,
  nextPublishPath,
  nextVersionPath,
  type PathOptions,
  workingFilePath,
} from "./paths.js";
export type { Fault } from "./place.js";
export { findProblems, type ProjectProblem } from "./problems.js";
export {
  type Standing,
  type StatusCell,
  type StatusRow,
  type StatusTable,
  statusTables,
} from "./status.js";
export {
  type Resource,
  readWorkingFolder,
  type WorkingFolder,
  type WorkingFolderOptions,
} from "./working-folder.js";
