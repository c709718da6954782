import { type ParsedPath, parsePath } from "./any-name.js";
import { sameName } from "./blocks.js";
import {
  type FileFields,
  type FileName,
  type FolderFields,
  formatFileName,
  parseFileName,
} from "./file-name.js";
import {
  type FolderName,
  type FolderOptions,
  type FolderPaths,
  folderPaths,
  formatFolderName,
  parseFolderName,
} from "./folders.js";
import { toId } from "./ids.js";
import {
  formatMasterMedia,
  type MasterMedia,
  type MasterMediaFields,
  parseMasterMedia,
} from "./master-media.js";
import { validate } from "./mending.js";
import type { NamingOptions } from "./options.js";
import { createScheme, type Patterns, type Scheme } from "./patterns.js";
import { NamingError, problem, type Result, unwrap } from "./problem.js";
import {
  formatPublishName,
  type PublishFields,
  type PublishName,
  parsePublishName,
} from "./publish-name.js";
import * as versions from "./versions.js";

/** The functions of this package, for one studio's options. They work without `this`. */
export interface Naming {
  /** The default states, then the studio's. */
  readonly states: readonly string[];
  /** The specification's patterns, built from `states`. */
  readonly patterns: Patterns;
  /** Takes a file name apart, or says which block is wrong. It takes a name, not a path. */
  parseFileName(name: string): Result<FileName>;
  /** Builds a file name. Throws a `NamingError` unless it would read back the same. */
  formatFileName(fields: FileFields): string;
  /** Takes apart the name of an item's folder or of a working folder. */
  parseFolderName(name: string): Result<FolderName>;
  /** Builds a folder's name from the project, type, item and step. Throws a `NamingError`. */
  formatFolderName(fields: FolderFields): string;
  /** Takes a master-media name apart, or says which block is wrong. */
  parseMasterMedia(name: string): Result<MasterMedia>;
  /** Builds a master-media name. Throws a `NamingError` unless it would read back the same. */
  formatMasterMedia(fields: MasterMediaFields): string;
  /** Takes apart the name of a folder in `_published`, such as `Sculpt_002_OK`. */
  parsePublishName(name: string): Result<PublishName>;
  /** Builds the name of a folder in `_published`. Throws a `NamingError`. */
  formatPublishName(fields: PublishFields): string;
  /** Reads the last part of a path as a name of whichever kind it is. */
  parsePath(path: string): ParsedPath;
  /** Checks the ID of an item or a step. */
  validateId(text: string): Result<string>;
  /** Checks a name as a user interface shows it, which is no part of a file name. */
  validateName(text: string): Result<string>;
  /** Checks a resource as it is read, where any white space is allowed. */
  validateResource(text: string): Result<string>;
  /** Turns free text into a valid ID that is none of `taken`, by ending it with a number. */
  toId(text: string, taken: Iterable<string> | undefined): string;
  /** Turns free text into a valid ID: `Épée du roi` gives `EpeeDuRoi`. */
  toId(text: string): string;
  /** Whether two names, IDs or states are the same to Ramses, which ignores case. */
  sameName(a: string, b: string): boolean;
  /** The version of a file name, if it is a valid name and has one. */
  readVersion(name: string): number | undefined;
  /** The name without its state and version. Throws a `NamingError`. */
  stripVersion(name: string): string;
  /** Sets the version, keeping its width and state; a first one is `V001`. Throws a `NamingError`. */
  setVersion(name: string, version: number, state?: string): string;
  /** As `setVersion`, with the number that follows the name's own, or 1. */
  nextVersion(name: string, state?: string): string;
  /** The first name with the highest version, in one state or in any. Skips invalid names. */
  latestVersion(names: Iterable<string>, state?: string): string | undefined;
  /** The version that a file was restored from: 3 if its resource ends in `+restored-v3+`. */
  readRestored(name: string): number | undefined;
  /** The name that a version takes when it is restored. Throws a `NamingError`. */
  markRestored(name: string): string;
  /** The name without the mark of a restored file. Throws a `NamingError`. */
  stripRestored(name: string): string;
  /** The working, version, preview and publish folders of a step. Throws a `NamingError`. */
  folderPaths(fields: FolderFields, options?: FolderOptions): FolderPaths;
}

const DEFAULT_STATES = ["NO", "STB", "TODO", "WIP", "OK", "PUB", "V"];
const MAX_STATES = 256;

function schemeFor(first?: NamingOptions, second?: NamingOptions): Scheme {
  const states = DEFAULT_STATES.concat(first?.states ?? [], second?.states ?? []);
  if (states.length > MAX_STATES) {
    const complaint = `list is too long. Use ${MAX_STATES} at most`;
    throw new NamingError(problem("too-long", "state", complaint));
  }
  const scheme = createScheme({
    states: Object.freeze(states),
    steps: [first?.steps ?? [], second?.steps ?? []].flat(),
    numericIds: Boolean(second?.numericIds ?? first?.numericIds),
    restoredFiles: Boolean(second?.restoredFiles ?? first?.restoredFiles),
  });
  for (const state of scheme.states) unwrap(validate(scheme, "state", state));
  for (const step of scheme.steps) unwrap(validate(scheme, "step", step));
  return scheme;
}

/**
 * The same functions for two sets of options together, such as `applicationNaming` and a studio's
 * own. Their lists are joined. Throws a `NamingError` if a state or a step is no ID.
 */
export function createNaming(
  options: NamingOptions | undefined,
  more: NamingOptions | undefined,
): Naming;
/** The same functions for a studio's options. Throws a `NamingError` if a state or a step is no ID. */
export function createNaming(options?: NamingOptions): Naming;
export function createNaming(options?: NamingOptions, more?: NamingOptions): Naming {
  const scheme = schemeFor(options, more);
  const bind =
    <Args extends unknown[], Value>(run: (scheme: Scheme, ...args: Args) => Value) =>
    (...args: Args): Value =>
      run(scheme, ...args);
  return {
    states: scheme.states,
    patterns: scheme.patterns,
    parseFileName: bind(parseFileName),
    formatFileName: bind(formatFileName),
    parseFolderName: bind(parseFolderName),
    formatFolderName: bind(formatFolderName),
    parseMasterMedia: bind(parseMasterMedia),
    formatMasterMedia: bind(formatMasterMedia),
    parsePublishName: bind(parsePublishName),
    formatPublishName: bind(formatPublishName),
    parsePath: bind(parsePath),
    validateId: (text) => validate(scheme, "id", text),
    validateName: (text) => validate(scheme, "name", text),
    validateResource: (text) => validate(scheme, "resource", text),
    toId: bind(toId),
    sameName,
    readVersion: bind(versions.readVersion),
    stripVersion: bind(versions.stripVersion),
    setVersion: bind(versions.setVersion),
    nextVersion: bind(versions.nextVersion),
    latestVersion: bind(versions.latestVersion),
    readRestored: bind(versions.readRestored),
    markRestored: bind(versions.markRestored),
    stripRestored: bind(versions.stripRestored),
    folderPaths: bind(folderPaths),
  };
}
