// A folder on disk as the library's listing. Nothing here changes anything.
import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { isPassedOver, type ListFolder } from "@org/ramses-naming/project";
import { describeSystemError, InputError } from "../io/exit.js";
import { printMessage } from "../io/output.js";

/** A real path as the file system compares it. */
const keyOf = (path: string): string => (process.platform === "win32" ? path.toLowerCase() : path);

const kindOf = (entry: Dirent): "file" | "folder" => (entry.isDirectory() ? "folder" : "file");

function holds(outer: string, inner: string): boolean {
  return keyOf(join(inner, sep)).startsWith(keyOf(join(outer, sep)));
}

export class DiskTree {
  /** How many files have been listed so far. */
  fileCount = 0;
  private readonly realTop: string;
  /** The real paths of the top folder, and of those that links have led to. */
  private readonly trees = new Set<string>();
  /** The real paths of the links that were followed. None is followed twice, so every walk ends. */
  private readonly followed = new Set<string>();

  /** With `eachFolderOnce`, a link is not followed to a folder that is listed under another path. */
  constructor(
    private readonly top: string,
    private readonly options: { readonly eachFolderOnce?: boolean } = {},
  ) {
    try {
      readdirSync(top);
      this.realTop = realpathSync(top);
    } catch (error) {
      throw new InputError(`cannot read ${top}: ${describeSystemError(error)}.`);
    }
    this.trees.add(keyOf(this.realTop));
  }

  /** The top folder's whole path, whose names say where it lies in a project. */
  get folder(): string {
    return resolve(this.top);
  }

  /** A path of the listing, as the user would write it. */
  pathOf(listed: string): string {
    return listed === "" ? this.top : join(this.top, listed);
  }

  readonly list: ListFolder = (listed) => {
    const folder = this.pathOf(listed);
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      // Node has replaced the bytes that it could not decode, so the name leads nowhere.
      const isGarbled = listed.includes("\ufffd");
      throw new Error(isGarbled ? "its name is not valid UTF-8" : describeSystemError(error));
    }
    const names: string[] = [];
    for (const entry of entries) {
      if (isPassedOver(entry.name)) continue;
      const kind = entry.isSymbolicLink() ? this.kindOfLink(folder, entry.name) : kindOf(entry);
      if (kind === "file") this.fileCount++;
      if (kind) names.push(kind === "file" ? entry.name : `${entry.name}/`);
    }
    return names;
  };

  /** What a link is listed as, or nothing if it is left out. */
  private kindOfLink(folder: string, name: string): "file" | "folder" | undefined {
    const link = join(folder, name);
    let objection: string | undefined;
    try {
      if (!statSync(link).isDirectory()) return "file";
      objection = this.follow(realpathSync(folder), name, realpathSync(link));
    } catch (error) {
      // It may stand for a volume that is not mounted. As a folder, it is reported as unreadable.
      if (!name.includes(".")) return "folder";
      printMessage([`warning: the link ${link} is broken: ${describeSystemError(error)}.`]);
      return "file";
    }
    if (!objection) return "folder";
    printMessage([`warning: the link ${link} is not followed, as ${objection}.`]);
    return undefined;
  }

  /** Records that a link is followed, or else says why it is not. */
  private follow(realFolder: string, name: string, target: string): string | undefined {
    const link = join(realFolder, name);
    if (holds(target, realFolder) || holds(target, this.realTop)) {
      return "it leads to a folder above itself";
    }
    if (this.followed.has(link)) return "it has been followed already";
    if (this.options.eachFolderOnce && this.isListedAnyway(target)) {
      return `${target} is checked under another path`;
    }
    this.followed.add(link);
    this.trees.add(keyOf(target));
    return undefined;
  }

  /** Whether a folder lies in a tree that is being listed, and not behind a name that is passed over. */
  private isListedAnyway(target: string): boolean {
    for (let path = target; !this.trees.has(keyOf(path)); path = dirname(path)) {
      if (path === dirname(path) || isPassedOver(basename(path))) return false;
    }
    return true;
  }
}
