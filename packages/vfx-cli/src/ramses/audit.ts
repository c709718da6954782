import { realpathSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import type { Naming } from "@org/ramses-naming";
import { describeSystemError, InputError } from "../io/exit.js";
import { type Finding, findingsIn } from "./findings.js";
import { type Entry, list } from "./listing.js";
import { enter, enterRoot, type Fault, fileFault, isPhase, OUTSIDE, type Place } from "./place.js";

/** The place of a folder, from the names of those above it, so that part of a project can be checked. */
function placeOf(naming: Naming, path: string): [Place, Fault?] {
  const [parent, name] = [dirname(path), basename(path)];
  if (parent === path) return [OUTSIDE];
  const [above] = isPhase(name) ? enterRoot(basename(parent)) : placeOf(naming, parent);
  return enter(naming, above, name);
}

const holds = (outer: string, inner: string): boolean =>
  join(inner, sep).startsWith(join(outer, sep));

/** One walk of a tree. It only reads. */
export class Audit {
  /** How many files have been checked so far. */
  fileCount = 0;
  /** The real paths of the folder that was asked for, and of the links that led out of it. */
  private readonly trees: string[] = [];

  constructor(private readonly naming: Naming) {}

  *findings(folder: string): Generator<Finding> {
    let entries: Entry[];
    try {
      entries = list(folder);
      this.trees.push(realpathSync(folder));
    } catch (error) {
      throw new InputError(`cannot read ${folder}: ${describeSystemError(error)}.`);
    }
    const [place, fault] = placeOf(this.naming, resolve(folder));
    if (fault) yield { path: folder, ...fault };
    yield* this.walk(folder, entries, place);
  }

  private *walk(folder: string, entries: readonly Entry[], outer: Place): Generator<Finding> {
    const isRoot = entries.some(({ name, isFolder }) => isFolder && isPhase(name));
    const [place, rootFault] = isRoot ? enterRoot(basename(resolve(folder))) : [outer];
    if (rootFault) yield { path: folder, ...rootFault };

    const faults = new Map<string, Fault>();
    const subfolders = new Map<Entry, Place>();
    for (const entry of entries) {
      const [inner, fault] = entry.isFolder
        ? enter(this.naming, place, entry.name)
        : [undefined, fileFault(this.naming, place, entry.name)];
      if (inner) subfolders.set(entry, inner);
      else this.fileCount++;
      if (fault) faults.set(entry.name, fault);
    }
    yield* findingsIn(folder, entries, faults);

    for (const [{ name, isLink }, inner] of subfolders) {
      const path = join(folder, name);
      let below: Entry[];
      try {
        if (isLink && !this.claim(realpathSync(path))) continue;
        below = list(path);
      } catch (error) {
        yield {
          path,
          code: "unreadable",
          message: `The folder cannot be read: ${describeSystemError(error)}.`,
        };
        continue;
      }
      yield* this.walk(path, below, inner);
    }
  }

  /** Whether to follow a link: only to a tree that is apart from all those walked, so loops end. */
  private claim(target: string): boolean {
    if (this.trees.some((tree) => holds(tree, target) || holds(target, tree))) return false;
    this.trees.push(target);
    return true;
  }
}
