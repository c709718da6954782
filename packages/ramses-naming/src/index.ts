export type { ParsedPath } from "./any-name.js";
export {
  folderPaths,
  formatFileName,
  formatFolderName,
  formatMasterMedia,
  formatPublishName,
  latestVersion,
  markRestored,
  nextVersion,
  parseFileName,
  parseFolderName,
  parseMasterMedia,
  parsePath,
  parsePublishName,
  patterns,
  readRestored,
  readVersion,
  sameName,
  setVersion,
  states,
  stripRestored,
  stripVersion,
  toId,
  validateId,
  validateName,
  validateResource,
} from "./defaults.js";
export type { FileFields, FileName, FolderFields, ItemType } from "./file-name.js";
export type { FolderName, FolderOptions, FolderPaths } from "./folders.js";
export type { Parsed } from "./layout.js";
export type { MasterMedia, MasterMediaFields } from "./master-media.js";
export { createNaming, type Naming } from "./naming.js";
export { applicationNaming, type NamingOptions } from "./options.js";
export type { Patterns } from "./patterns.js";
export {
  type Block,
  type FileNameBlock,
  type MasterMediaBlock,
  NamingError,
  type Problem,
  type ProblemCode,
  type Result,
  type Span,
} from "./problem.js";
export type { PublishFields, PublishName } from "./publish-name.js";
