import { accessSync, constants, type Dirent, readdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { decodeName, REPLACEMENT, systemPath } from "../bytes.js";
import { prefixIn, prefixOf } from "../folder.js";
import { codeOf, entryAt, folderIdentity, foldName } from "./disk.js";

/** One name in one folder. All paths that lead to it, however spelled, give the same object. */
export interface Place {
  readonly folder: Folder;
  /** As the disk spells it, if something is there. */
  readonly name: string;
  readonly kind: "file" | "link" | "folder" | "special" | "vacant";
}

export class Folder {
  readonly places = new Map<string, Place>();
  /** Why it cannot be listed. A folder that is yet to be made is merely empty. */
  readonly error: unknown;
  #byFoldedName: Map<string, Place> | undefined;

  constructor(readonly prefix: string) {
    try {
      for (const [name, entry] of listEntries(prefix || ".")) {
        this.places.set(name, { folder: this, name, kind: kindOf(entry) });
      }
    } catch (error) {
      if (codeOf(error) !== "ENOENT") this.error = error;
    }
  }

  place(name: string): Place {
    let place = this.places.get(name);
    if (!place) {
      place = this.#spelledOtherwise(name) ?? { folder: this, name, kind: "vacant" };
      this.places.set(name, place);
    }
    return place;
  }

  /** The file that this name opens because the file system ignores case or the form of accents. */
  #spelledOtherwise(name: string): Place | undefined {
    this.#byFoldedName ??= new Map(
      [...this.places.values()].map((place) => [foldName(place.name), place]),
    );
    const twin = this.#byFoldedName.get(foldName(name));
    return twin && entryAt(this.prefix + name) ? twin : undefined;
  }

  /** Why names cannot be added or removed here, or else in the folder in which it would be made. */
  writeError(): unknown {
    for (let folder = this.prefix || "."; ; folder = dirname(folder)) {
      try {
        accessSync(systemPath(folder), constants.W_OK);
        return undefined;
      } catch (error) {
        if (codeOf(error) !== "ENOENT" || dirname(folder) === folder) return error;
      }
    }
  }
}

/** What the folders of a plan hold. Each is listed once. */
export class Survey {
  readonly #byPrefix = new Map<string, Folder>();
  readonly #byIdentity = new Map<string, Folder>();

  place(path: string): Place {
    const prefix = prefixOf(path);
    return this.folder(prefix).place(path.slice(prefix.length));
  }

  folder(prefix: string): Folder {
    let folder = this.#byPrefix.get(prefix);
    if (!folder) {
      const identity = identityOf(prefix);
      folder = this.#byIdentity.get(identity) ?? new Folder(prefix);
      this.#byIdentity.set(identity, folder);
      this.#byPrefix.set(prefix, folder);
    }
    return folder;
  }
}

function identityOf(prefix: string): string {
  try {
    return folderIdentity(prefix);
  } catch {
    return prefixIn(resolve(prefix));
  }
}

/** Names are read as bytes only if one of them is not UTF-8, since that is slower. */
function listEntries(folder: string): [string, Dirent][] {
  const entries = readdirSync(systemPath(folder), { withFileTypes: true });
  if (!entries.some(({ name }) => name.includes(REPLACEMENT))) {
    return entries.map((entry) => [entry.name, entry]);
  }
  const options = { withFileTypes: true, encoding: "buffer" } as const;
  const raw = readdirSync(Buffer.from(systemPath(folder)), options);
  return raw.map((entry) => [decodeName(entry.name), entry as unknown as Dirent]);
}

function kindOf(entry: Dirent): Place["kind"] {
  if (entry.isFile()) return "file";
  if (entry.isSymbolicLink()) return "link";
  return entry.isDirectory() ? "folder" : "special";
}
