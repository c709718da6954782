// Either form of listing as one tree of folders, without what a project does not name.
import { joinPath } from "../folders.js";

/**
 * Gives the names in one folder, with a `/` after each that is a folder. The top folder is `""`,
 * and the others are paths from it, joined with `/`. It may throw if a folder cannot be read.
 */
export type ListFolder = (folder: string) => Iterable<string>;

/** The paths in a tree, with either kind of slash, or a function that lists it folder by folder. */
export type Listing = Iterable<string> | ListFolder;

export interface Folder {
  readonly name: string;
  readonly path: string;
  readonly list: () => Contents;
}

/** What a folder holds, in the order of the names. */
export interface Contents {
  readonly files: readonly string[];
  readonly folders: readonly Folder[];
  /** Why the folder could not be read. */
  readonly failure?: string;
}

const BOOKKEEPING =
  /^(?:_trash|_config|_data|_ramses_data\.json)$|\.ramses(?:-journal|-wal|-shm)?$/i;
const HIDDEN = /^\.(?!\.$)/;
const LEFT_BY_SYSTEMS =
  /^(?:Thumbs\.db|desktop\.ini|__MACOSX|@eaDir|\$RECYCLE\.BIN|System Volume Information|lost\+found)$/i;

/** Whether a file or folder is Ramses' bookkeeping, hidden, or left by a system, and so ignored. */
export function isPassedOver(name: string): boolean {
  return BOOKKEEPING.test(name) || HIDDEN.test(name) || LEFT_BY_SYSTEMS.test(name);
}

function contentsOf(files: string[], folders: Folder[]): Contents {
  return {
    files: files.filter((name) => !isPassedOver(name)).sort(),
    folders: folders
      .filter(({ name }) => !isPassedOver(name))
      .sort((a, b) => (a.name < b.name ? -1 : 1)),
  };
}

function listedFolder(listFolder: ListFolder, name: string, path: string): Folder {
  const list = (): Contents => {
    let entries: string[];
    try {
      entries = [...listFolder(path)];
    } catch (error) {
      return {
        files: [],
        folders: [],
        failure: error instanceof Error ? error.message : String(error),
      };
    }
    const files = entries.filter((entry) => !entry.endsWith("/"));
    const folders = entries
      .filter((entry) => entry.endsWith("/"))
      .map((entry) => entry.slice(0, -1));
    return contentsOf(
      files,
      folders.map((each) => listedFolder(listFolder, each, joinPath(path, each))),
    );
  };
  return { name, path, list };
}

/** A name in a list of paths. It is known to be a folder once it has `children`. */
interface Branch {
  children?: Map<string, Branch>;
  /** Whether a path of the list ends with it, and with no slash. */
  isListedBare?: boolean;
}

/** The names in a path. The slashes that start an absolute one count as its first name. */
export function partsOf(path: string): string[] {
  const withSlashes = path.replaceAll("\\", "/");
  const start = withSlashes.match(/^\/{1,2}/) ?? [];
  return [...start, ...withSlashes.split("/").filter((part) => part !== "" && part !== ".")];
}

function treeOf(paths: Iterable<string>): Folder {
  const top: Branch = { children: new Map() };
  // `find` and `dir /b` list each folder, but with no slash. An empty one then looks like a file.
  let listsFoldersBare = false;
  for (const path of paths) {
    let branch = top;
    for (const name of partsOf(path)) {
      branch.children ??= new Map();
      if (branch.isListedBare && branch !== top) listsFoldersBare = true;
      const child = branch.children.get(name) ?? {};
      branch.children.set(name, child);
      branch = child;
    }
    if (/[/\\]$/.test(path)) branch.children ??= new Map();
    else branch.isListedBare = true;
    if (branch.children && branch.isListedBare && branch !== top) listsFoldersBare = true;
  }

  const folderOf = ({ children }: Branch, name: string, path: string): Folder => ({
    name,
    path,
    list() {
      const files: string[] = [];
      const folders: Folder[] = [];
      for (const [each, child] of children ?? []) {
        const isFolder = child.children || (listsFoldersBare && !each.includes("."));
        if (isFolder) folders.push(folderOf(child, each, joinPath(path, each)));
        else files.push(each);
      }
      return contentsOf(files, folders);
    },
  });
  return folderOf(top, "", "");
}

/** The top folder of a listing. */
export function open(listing: Listing): Folder {
  if (typeof listing === "function") return listedFolder(listing, "", "");
  // A text is iterable too, and would be read as one path for each of its letters.
  if (typeof listing === "string" || !listing?.[Symbol.iterator]) {
    throw new TypeError("A listing is an array of paths, or a function that lists a folder.");
  }
  return treeOf(listing);
}

/** The same folder, which lists itself and each folder in it only once, however often it is asked. */
export function remembered(folder: Folder): Folder {
  let contents: Contents | undefined;
  const listOnce = (): Contents => {
    const listed = folder.list();
    return { ...listed, folders: listed.folders.map(remembered) };
  };
  return { ...folder, list: () => (contents ??= listOnce()) };
}
