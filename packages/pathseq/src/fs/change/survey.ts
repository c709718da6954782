import { accessSync, constants, type Dirent, readdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { decodeName, REPLACEMENT, systemPath } from "../bytes.js";
import { prefixIn, prefixOf } from "../folder.js";
import { codeOf, entryAt, folderIdentity, foldName } from "./disk.js";

const FEW_QUESTIONS = 100;

/** One name in one folder. All paths that lead to it, however spelled, give the same object. */
export interface Place {
  readonly folder: Folder;
  /** As the disk spells it, if something is there. */
  readonly name: string;
  readonly kind: "file" | "link" | "folder" | "special" | "vacant";
  /** What the plan takes from here, and what it brings here. */
  leaving: Transfer | undefined;
  arriving: Transfer | undefined;
}

/** A copy or a move that is being planned. */
export interface Transfer {
  readonly from: string;
  readonly to: string;
  readonly source: Place;
  readonly target: Place;
  /** It is yet to be given its turn. */
  isWaiting: boolean;
}

export class Folder {
  readonly places = new Map<string, Place>();
  /** Why it cannot be listed. A folder that is yet to be made is merely empty. */
  readonly error: unknown;
  #byFoldedName: Map<string, Place> | undefined;
  #questions = 0;

  constructor(readonly prefix: string) {
    try {
      for (const entry of listEntries(prefix || ".")) this.#add(entry.name, kindOf(entry));
    } catch (error) {
      if (codeOf(error) !== "ENOENT") this.error = error;
    }
  }

  place(name: string): Place {
    return this.places.get(name) ?? this.#spelledOtherwise(name) ?? this.#add(name, "vacant");
  }

  #add(name: string, kind: Place["kind"]): Place {
    const place = { folder: this, name, kind, leaving: undefined, arriving: undefined };
    this.places.set(name, place);
    return place;
  }

  /** The file that this name opens because the file system ignores case or the form of accents. */
  #spelledOtherwise(name: string): Place | undefined {
    // Asking the disk about a few names is quicker than folding all that it holds.
    if (++this.#questions <= FEW_QUESTIONS && !isTaken(this.prefix + name)) return undefined;
    this.#byFoldedName ??= new Map(
      [...this.places.values()]
        .filter(({ kind }) => kind !== "vacant")
        .map((place) => [foldName(place.name), place]),
    );
    const twin = this.#byFoldedName.get(foldName(name));
    return twin && isTaken(this.prefix + name) ? twin : undefined;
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

function isTaken(path: string): boolean {
  try {
    return !!entryAt(path);
  } catch {
    // Such a name cannot be written either, which is reported with its reason.
    return false;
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
function listEntries(folder: string): Dirent[] {
  const entries = readdirSync(systemPath(folder), { withFileTypes: true });
  if (!entries.some(({ name }) => name.includes(REPLACEMENT))) return entries;
  const options = { withFileTypes: true, encoding: "buffer" } as const;
  const exact = readdirSync(Buffer.from(systemPath(folder)), options);
  return exact.map((entry) =>
    Object.assign(entry, { name: decodeName(entry.name as unknown as Buffer) }),
  );
}

function kindOf(entry: Dirent): Place["kind"] {
  if (entry.isFile()) return "file";
  if (entry.isSymbolicLink()) return "link";
  return entry.isDirectory() ? "folder" : "special";
}
