import { sameName } from "../blocks.js";
import type { FolderFields, ItemType } from "../file-name.js";
import type { Naming } from "../naming.js";
import type { Unread } from "./history.js";
import { type Folder, type Listing, open, remembered } from "./listing.js";
import { type ProjectOptions, rulesFor } from "./options.js";
import { type ProjectProblem, problemsUnder } from "./problems.js";
import { isReserved, phaseNamed } from "./tree.js";
import { describe, isHistory, ownerOf, shelve, type WorkingFolder } from "./working-folder.js";

/** One step of an item, with what its working folder holds. */
export interface Step extends WorkingFolder {
  /** The step's ID, such as `Mod`. */
  readonly id: string;
}

/** An asset, a shot, a template, or the general work of a project. */
export interface Item {
  /** The project's ID. */
  readonly project: string;
  /** The kind of item. */
  readonly type: ItemType;
  /** The item's ID. The general steps that name no item, such as the edit, share an item with none. */
  readonly id?: string;
  /** An asset's group, such as `Main Characters`. */
  readonly group?: string;
  /** The folder that holds its working folders. For a general item it is the project's root. */
  readonly path: string;
  /** Its steps, in the order of their paths. */
  readonly steps: readonly Step[];
}

/** All that a listing says of a project, as plain data. */
export interface Project {
  /** The items, in the order of their paths. */
  readonly items: readonly Item[];
  /** What is misnamed or misplaced, as `findProblems` gives it. */
  readonly problems: readonly ProjectProblem[];
  /** What has no number that can be read, also in working folders whose item cannot be told. */
  readonly unread: readonly Unread[];
}

/** A folder that is still to be read, and what lies above it. */
interface Visit {
  readonly folder: Folder;
  readonly parent: string;
  /** The path of the project's root, or of the top folder if the root is not in the listing. */
  readonly root: string;
  readonly group?: string;
}

const ASSETS = "04-ASSETS";

/** Reads a project, a part of one, or a folder of projects. */
export function readProject(listing: Listing, options?: ProjectOptions): Project {
  const rules = rulesFor(options);
  const top = remembered(open(listing));
  const catalogue = new Catalogue(rules.naming);
  for (const visit of visitsUnder(top, rules.ancestry)) catalogue.add(visit);
  return {
    items: catalogue.items,
    problems: [...problemsUnder(top, rules)],
    unread: catalogue.unread,
  };
}

/** Every folder that could be an item's or a step's, each before those in it. */
function* visitsUnder(top: Folder, ancestry: readonly string[]): Generator<Visit> {
  const assets = ancestry.findLastIndex((name) => sameName(name, ASSETS));
  const waiting: Visit[] = [
    {
      folder: { ...top, name: ancestry.at(-1) ?? "" },
      parent: "..",
      root: top.path,
      group: assets < 0 ? undefined : ancestry[assets + 1],
    },
  ];
  for (let visit = waiting.pop(); visit; visit = waiting.pop()) {
    yield visit;
    const parent = visit.folder;
    for (const folder of parent.list().folders.toReversed()) {
      if (isReserved(folder.name)) continue;
      const root = phaseNamed(folder.name) ? parent.path : visit.root;
      const group = sameName(parent.name, ASSETS) ? folder.name : visit.group;
      waiting.push({ folder, parent: parent.path, root, group });
    }
  }
}

/** Gathers the working folders under their items. */
class Catalogue {
  readonly unread: Unread[] = [];
  private readonly byKey = new Map<string, Item & { steps: Step[] }>();

  constructor(private readonly naming: Naming) {}

  get items(): Item[] {
    return [...this.byKey.values()];
  }

  add(visit: Visit): void {
    const { folder } = visit;
    const name = this.naming.parseFolderName(folder.name);
    const namesStep = name.ok && name.value.step !== undefined;
    if (name.ok && !namesStep) this.item(name.value, folder.path, visit.group);
    if (namesStep || folder.list().folders.some(isHistory)) this.addStep(visit);
  }

  private addStep({ folder, parent, root, group }: Visit): void {
    const owner = ownerOf(this.naming, folder);
    const working = describe(folder, shelve(this.naming, folder, owner));
    for (const each of working.unread) this.unread.push(each);
    if (!owner?.step) return;
    const item = this.item(owner, owner.type === "G" ? root : parent, group);
    item.steps.push({ id: owner.step, ...working });
  }

  private item(
    { project, type, item: id }: FolderFields,
    path: string,
    group?: string,
  ): Item & { steps: Step[] } {
    const key = `${`${project}_${type}_${id ?? ""}`.toLowerCase()}/${path}`;
    let item = this.byKey.get(key);
    if (!item) {
      // An asset may lie directly in `04-ASSETS`, and is then not its own group.
      const hasGroup =
        type === "A" && group !== undefined && !this.naming.parseFolderName(group).ok;
      item = { project, type, id, group: hasGroup ? group : undefined, path, steps: [] };
      this.byKey.set(key, item);
    }
    return item;
  }
}
