// Finds a file's working folder in a listing, and its resource there.
import { sameName } from "../blocks.js";
import type { FileName } from "../file-name.js";
import { joinPath } from "../folders.js";
import type { Naming } from "../naming.js";
import { NamingError, problem, unwrap } from "../problem.js";
import { type Folder, type Listing, open, partsOf, remembered } from "./listing.js";
import { type ProjectOptions, rulesFor } from "./options.js";
import { isReserved, VERSIONS } from "./tree.js";
import { describe, ownerOf, type Resource, shelve, type WorkingFolder } from "./working-folder.js";

interface Location {
  readonly naming: Naming;
  readonly name: FileName;
  /** The name without the mark of a restored file. */
  readonly original: FileName;
  readonly working: WorkingFolder;
  readonly resource: Resource | undefined;
  /** The path of `_versions` or `_published`, as the listing spells it if it is there. */
  readonly subfolder: (name: string) => string;
}

export function locate(file: string, listing: Listing, options: ProjectOptions): Location {
  const { naming, ancestry } = rulesFor(options);
  const parts = partsOf(file);
  const name = unwrap(naming.parseFileName(parts.pop() ?? ""));
  const reserved = parts.findLastIndex(isReserved);
  if (reserved >= 0) parts.splice(reserved);
  const original =
    name.version === undefined
      ? unwrap(naming.parseFileName(naming.stripRestored(name.source)))
      : name;

  const top = { ...remembered(open(listing)), name: ancestry.at(-1) ?? "" };
  const folder = parts.reduce(
    (parent, part) => childOf(parent, part) ?? newFolder(parent, part),
    top,
  );
  if (!childOf(folder, VERSIONS)) {
    // A function may list a whole disk, so it is not searched.
    const searched = typeof listing === "function" ? [top] : foldersUnder(top);
    refuseVersionsElsewhere(naming, original, searched);
  }

  const shelves = shelve(naming, folder, ownerOf(naming, folder));
  const working = describe(folder, shelves);
  const resourceName = shelves.resourceOf(original);
  return {
    naming,
    name,
    original,
    working,
    resource: working.resources.find((each) => sameName(each.name, resourceName)),
    subfolder: (wanted) => childOf(folder, wanted)?.path ?? joinPath(folder.path, wanted),
  };
}

/** Letter case is ignored, as on Windows, unless a folder has the very name. */
function childOf(folder: Folder, name: string): Folder | undefined {
  const { folders, failure } = folder.list();
  if (failure !== undefined) {
    const complaint = `cannot be told, as ${folder.path || "the folder"} cannot be read: ${failure}`;
    throw new NamingError(problem("ambiguous", "version", complaint));
  }
  return (
    folders.find((each) => each.name === name) ?? folders.find((each) => sameName(each.name, name))
  );
}

function newFolder(parent: Folder, name: string): Folder {
  return { name, path: joinPath(parent.path, name), list: () => ({ files: [], folders: [] }) };
}

function* foldersUnder(top: Folder): Generator<Folder> {
  const waiting = [top];
  for (let folder = waiting.pop(); folder; folder = waiting.pop()) {
    yield folder;
    for (const child of folder.list().folders) waiting.push(child);
  }
}

/** A path that starts in another folder than the listing would seem new, and get version 1 again. */
function refuseVersionsElsewhere(naming: Naming, file: FileName, folders: Iterable<Folder>): void {
  const [stem = ""] = naming.stripVersion(file.source).split(".");
  const isItsVersion = (name: string): boolean =>
    sameName(name.slice(0, name.lastIndexOf("_")), stem) && naming.readVersion(name) !== undefined;
  for (const folder of folders) {
    const versions = childOf(folder, VERSIONS);
    if (!versions?.list().files.some(isItsVersion)) continue;
    const complaint = `has its versions in ${versions.path}, not beside it. Give its path as the listing has it`;
    throw new NamingError(problem("ambiguous", "name", complaint));
  }
}
