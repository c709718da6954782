import { createNaming } from "./naming.js";

const naming = createNaming();

/** The default states: NO, STB, TODO, WIP, OK, PUB and V. */
export const states = naming.states;
/** The specification's seven patterns, for the default states. */
export const patterns = naming.patterns;
/** Takes a file name apart, or says which block is wrong. It takes a name, not a path. */
export const parseFileName = naming.parseFileName;
/** Builds a file name. Throws a `NamingError` unless it would read back the same. */
export const formatFileName = naming.formatFileName;
/** Takes apart the name of an item's folder or of a working folder. */
export const parseFolderName = naming.parseFolderName;
/** Builds a folder's name from the project, type, item and step. Throws a `NamingError`. */
export const formatFolderName = naming.formatFolderName;
/** Takes a master-media name apart, or says which block is wrong. */
export const parseMasterMedia = naming.parseMasterMedia;
/** Builds a master-media name. Throws a `NamingError` unless it would read back the same. */
export const formatMasterMedia = naming.formatMasterMedia;
/** Takes apart the name of a folder in `_published`, such as `Sculpt_002_OK`. */
export const parsePublishName = naming.parsePublishName;
/** Builds the name of a folder in `_published`. Throws a `NamingError`. */
export const formatPublishName = naming.formatPublishName;
/** Reads the last part of a path as a name of whichever kind it is. */
export const parsePath = naming.parsePath;
/** Checks the ID of an item or a step. */
export const validateId = naming.validateId;
/** Checks a name as a user interface shows it, which is no part of a file name. */
export const validateName = naming.validateName;
/** Checks a resource as it is read, where any white space is allowed. */
export const validateResource = naming.validateResource;
/** Turns free text into a valid ID that is not taken: `Épée du roi` gives `EpeeDuRoi`. */
export const toId = naming.toId;
/** Whether two names, IDs or states are the same to Ramses, which ignores case. */
export const sameName = naming.sameName;
/** The version of a file name, if it is a valid name and has one. */
export const readVersion = naming.readVersion;
/** The name without its state and version. Throws a `NamingError`. */
export const stripVersion = naming.stripVersion;
/** Sets the version, keeping its width and state; a first one is `V001`. Throws a `NamingError`. */
export const setVersion = naming.setVersion;
/** As `setVersion`, with the number that follows the name's own, or 1. */
export const nextVersion = naming.nextVersion;
/** The first name with the highest version, in one state or in any. Skips invalid names. */
export const latestVersion = naming.latestVersion;
/** The version that a file was restored from: 3 if its resource ends in `+restored-v3+`. */
export const readRestored = naming.readRestored;
/** The name that a version takes when it is restored. Throws a `NamingError`. */
export const markRestored = naming.markRestored;
/** The name without the mark of a restored file. Throws a `NamingError`. */
export const stripRestored = naming.stripRestored;
/** The working, version, preview and publish folders of a step. Throws a `NamingError`. */
export const folderPaths = naming.folderPaths;
