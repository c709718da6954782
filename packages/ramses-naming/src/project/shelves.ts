// Sorts what a working folder holds onto a shelf for each resource.
import { sameName } from "../blocks.js";
import type { FileName, FolderFields } from "../file-name.js";
import { joinPath } from "../folders.js";
import { joinBlocks } from "../layout.js";
import type { Naming } from "../naming.js";
import type { Guess, Publish, Version } from "./history.js";
import type { Folder } from "./listing.js";

export interface Shelf {
  readonly name: string;
  readonly files: string[];
  readonly restored: string[];
  readonly versions: Version[];
  readonly publishes: Publish[];
  /** Files that cannot be read, but that plainly belong here. */
  readonly guesses: (Guess & { readonly path: string })[];
}

/** Something that cannot be read, and that belongs on no one shelf. */
interface Stray {
  readonly path: string;
  readonly isHarmless: boolean;
}

/** A name that ends in a word and a number as wide as Ramses writes it: `…_RVW005`. */
const LIKE_A_VERSION = /^(.*)_([a-z+-]*)(\d{3,})$/is;
/** What people leave beside their scenes. */
const NOTE = /^readme$|\.(?:txt|md|rtf|pdf|log|json|xml|ini|csv|url|lnk|png|jpe?g)$/i;

const extensionOf = (name: string): string => name.slice(name.lastIndexOf(".") + 1).toLowerCase();

/** The blocks of a name before its version, which say what it is a version of. */
function stemOf({
  project,
  type,
  item,
  step,
  resource,
}: FolderFields & { resource?: string }): string {
  const ids = type === "G" ? [step, item] : [item, step];
  return joinBlocks(project, type, ...ids, resource);
}

export class Shelves {
  readonly strayVersions: Stray[] = [];
  readonly strayPublishes: Stray[] = [];
  private readonly byName = new Map<string, Shelf>();
  private readonly extensions = new Set<string>();

  /** `owner` is what the working folder is named after, if that is known. */
  constructor(
    private readonly naming: Naming,
    private readonly owner: FolderFields | undefined,
  ) {}

  get all(): Shelf[] {
    return [...this.byName.values()];
  }

  /** What a file's name adds to its folder's. A file of another item keeps its whole name. */
  resourceOf(file: FileName): string {
    const stem = stemOf(file);
    const start = this.owner ? `${stemOf(this.owner)}_` : "";
    return sameName(`${stem}_`.slice(0, start.length), start) ? stem.slice(start.length) : stem;
  }

  addWorkingFiles(folder: Folder): void {
    for (const name of folder.list().files) {
      const file = this.read(name);
      const path = joinPath(folder.path, name);
      if (!file || this.addIfVersion(file, path)) continue;
      this.extensions.add(extensionOf(name));
      const isRestored =
        file.resource !== undefined && this.naming.readRestored(name) !== undefined;
      const original = isRestored ? this.read(this.naming.stripRestored(name)) : undefined;
      if (original) this.shelf(this.resourceOf(original)).restored.push(path);
      else this.shelf(this.resourceOf(file)).files.push(path);
    }
  }

  addVersions(folder: Folder): void {
    const { files, folders, failure } = folder.list();
    if (failure !== undefined) this.strayVersions.push({ path: folder.path, isHarmless: false });
    const isUnread = (name: string): boolean => {
      const file = this.read(name);
      return !file || !this.addIfVersion(file, joinPath(folder.path, name));
    };
    const unreadFiles = files.filter(isUnread);
    // Some programs save a document as a folder.
    const unreadFolders = folders.filter(({ name }) => isUnread(name));
    for (const name of unreadFiles) {
      const isNote = NOTE.test(name) && !this.extensions.has(extensionOf(name));
      this.addUnreadVersion(name, joinPath(folder.path, name), isNote);
    }
    for (const { name, path } of unreadFolders)
      this.addUnreadVersion(name, path, !/[.\d]/.test(name));
  }

  addPublishes(published: Folder): void {
    const { files, folders, failure } = published.list();
    if (failure !== undefined)
      this.strayPublishes.push({ path: published.path, isHarmless: false });
    for (const folder of folders) {
      const name = this.naming.parsePublishName(folder.name);
      if (!name.ok) {
        this.strayPublishes.push({ path: folder.path, isHarmless: false });
        continue;
      }
      const { resource = "", version, state } = name.value;
      const { path } = folder;
      const inside = namesIn(folder);
      const publish = { path, version, state, files: inside.map((each) => joinPath(path, each)) };
      this.shelfOfPublish(resource, inside).publishes.push(publish);
    }
    for (const name of files) {
      this.strayPublishes.push({ path: joinPath(published.path, name), isHarmless: true });
    }
  }

  private read(name: string): FileName | undefined {
    const result = this.naming.parseFileName(name);
    return result.ok ? result.value : undefined;
  }

  private shelf(name: string): Shelf {
    let shelf = this.byName.get(name.toLowerCase());
    if (!shelf) {
      shelf = { name, files: [], restored: [], versions: [], publishes: [], guesses: [] };
      this.byName.set(name.toLowerCase(), shelf);
    }
    return shelf;
  }

  private addIfVersion(file: FileName, path: string): boolean {
    const { version, state, source } = file;
    if (version === undefined) return false;
    this.extensions.add(extensionOf(source));
    this.shelf(this.resourceOf(file)).versions.push({ path, version, state });
    return true;
  }

  private addUnreadVersion(name: string, path: string, seemsHarmless: boolean): void {
    const [beforeExtension = ""] = name.split(".");
    const [, stem = "", state = "", digits] = LIKE_A_VERSION.exec(beforeExtension) ?? [];
    const file = this.read(stem);
    if (file && file.version === undefined) {
      this.shelf(this.resourceOf(file)).guesses.push({ path, state, version: Number(digits) });
      return;
    }
    const isNamedLikeWork = /^[^_]+_[ASG]_/i.test(name);
    this.strayVersions.push({ path, isHarmless: seemsHarmless && !isNamedLikeWork });
  }

  /**
   * A general step's folder may hold several items, as `TI_G_EDIT_Teaser` and `TI_G_EDIT_Film`.
   * The name of a publish leaves out the item, so there only the files in it tell whose it is.
   */
  private shelfOfPublish(resource: string, names: readonly string[]): Shelf {
    if (this.owner?.type !== "G" || this.owner.item) return this.shelf(resource);
    const candidates = names
      .flatMap((name) => this.read(name) ?? [])
      .filter((file) => sameName(file.resource ?? "", resource))
      .map((file) => this.resourceOf(file))
      .filter((name) => this.byName.has(name.toLowerCase()));
    const isPlain = candidates.some((name) => sameName(name, resource));
    return this.shelf(isPlain ? resource : (candidates[0] ?? resource));
  }
}

export function namesIn(folder: Folder): string[] {
  const { files, folders } = folder.list();
  return [...files, ...folders.map(({ name }) => name)];
}
