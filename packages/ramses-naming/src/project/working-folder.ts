import { sameName } from "../blocks.js";
import type { FolderFields } from "../file-name.js";
import { joinPath } from "../folders.js";
import type { Naming } from "../naming.js";
import {
  type History,
  historyOf,
  mightBeNewer,
  oldestFirst,
  type Publish,
  type Unread,
  type Version,
} from "./history.js";
import { type Folder, type Listing, open, remembered } from "./listing.js";
import { type ProjectOptions, rulesFor } from "./options.js";
import { namesIn, type Shelf, Shelves } from "./shelves.js";
import { PREVIEW, PUBLISHED, VERSIONS } from "./tree.js";

/** One working file, in any extension, with all that was made from it. */
export interface Resource {
  /**
   * What the file's name adds to its folder's, such as `Sculpt`, or `""` for the main file. A file
   * that is named after another item or step has its whole name here, without version or extension.
   */
  readonly name: string;
  /** The paths of the working files. */
  readonly files: readonly string[];
  /** The paths of the restored files that lie beside them. */
  readonly restored: readonly string[];
  /** Its versions. */
  readonly versions: History<Version>;
  /** Its publishes. */
  readonly publishes: History<Publish>;
}

/** What the folder of one step of one item holds. */
export interface WorkingFolder {
  /** The folder, as a path of the listing. */
  readonly path: string;
  /** Its resources in the order of their names, so the main one is first. */
  readonly resources: readonly Resource[];
  /** The paths of the files and folders that lie directly in `_preview`. */
  readonly previews: readonly string[];
  /** What lies in `_versions` or `_published`, but has no number that can be read. */
  readonly unread: readonly Unread[];
}

/** How one working folder is read. */
export interface WorkingFolderOptions extends ProjectOptions {
  /** Leaves out the versions and publishes that are in any other state. */
  readonly state?: string;
}

/**
 * Reads the listing of one working folder. If the option `folder` ends in `_versions` or
 * `_published`, the listing is taken to be of that folder alone.
 */
export function readWorkingFolder(listing: Listing, options?: WorkingFolderOptions): WorkingFolder {
  const { naming, ancestry } = rulesFor(options);
  const top: Folder = { ...remembered(open(listing)), name: ancestry.at(-1) ?? "" };
  const { failure } = top.list();
  if (failure !== undefined) throw new Error(`The folder cannot be read: ${failure}.`);
  const folder: Folder = isHistory(top)
    ? { name: ancestry.at(-2) ?? "", path: "", list: () => ({ files: [], folders: [top] }) }
    : top;
  return describe(folder, shelve(naming, folder, ownerOf(naming, folder)), options?.state);
}

export function isHistory({ name }: Folder): boolean {
  return sameName(name, VERSIONS) || sameName(name, PUBLISHED);
}

/** There may be several, where the file system tells `_versions` from `_Versions`. */
function subfolders(folder: Folder, name: string): Folder[] {
  return folder.list().folders.filter((each) => sameName(each.name, name));
}

/** The item and step of a working folder: from its name, or else from its first file that has them. */
export function ownerOf(naming: Naming, folder: Folder): FolderFields | undefined {
  const own = naming.parseFolderName(folder.name);
  if (own.ok && own.value.step) return own.value;
  for (const each of [...subfolders(folder, VERSIONS), folder]) {
    for (const name of each.list().files) {
      const file = naming.parseFileName(name);
      if (!file.ok || !file.value.step) continue;
      const { project, type, item, step } = file.value;
      return { project, type, step, item: type === "G" ? undefined : item };
    }
  }
  return undefined;
}

export function shelve(naming: Naming, folder: Folder, owner: FolderFields | undefined): Shelves {
  const shelves = new Shelves(naming, owner);
  shelves.addWorkingFiles(folder);
  for (const versions of subfolders(folder, VERSIONS)) shelves.addVersions(versions);
  for (const published of subfolders(folder, PUBLISHED)) shelves.addPublishes(published);
  return shelves;
}

/** Settles the latest of each shelf. What cannot be read, and is on no shelf, puts all in doubt. */
export function describe(folder: Folder, shelves: Shelves, state?: string): WorkingFolder {
  const { strayVersions, strayPublishes } = shelves;
  const unread: Unread[] = [];
  for (const { path, isHarmless } of strayVersions) {
    unread.push({ path, kind: "version", mightBeNewer: !isHarmless });
  }
  for (const { path, isHarmless } of strayPublishes) {
    unread.push({ path, kind: "publish", mightBeNewer: !isHarmless });
  }
  const doubtsAllVersions = strayVersions.some(({ isHarmless }) => !isHarmless);
  const doubtsAllPublishes = strayPublishes.some(({ isHarmless }) => !isHarmless);

  const resources: Resource[] = [];
  for (const shelf of shelves.all.sort(byName)) {
    const versions = oldestFirst(shelf.versions, state);
    let isDoubtful = doubtsAllVersions;
    for (const guess of shelf.guesses) {
      const isWanted = state === undefined || sameName(guess.state, state);
      const isThreat = isWanted && mightBeNewer(guess, versions.at(-1));
      unread.push({ path: guess.path, kind: "version", mightBeNewer: isThreat });
      isDoubtful ||= isThreat;
    }
    resources.push({
      name: shelf.name,
      files: shelf.files,
      restored: shelf.restored,
      versions: historyOf(versions, isDoubtful),
      publishes: historyOf(oldestFirst(shelf.publishes, state), doubtsAllPublishes),
    });
  }
  const previews = subfolders(folder, PREVIEW).flatMap((preview) =>
    namesIn(preview).map((name) => joinPath(preview.path, name)),
  );
  return { path: folder.path, resources, previews, unread };
}

function byName(a: Shelf, b: Shelf): number {
  return a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1;
}
