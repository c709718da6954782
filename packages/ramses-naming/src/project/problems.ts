import { joinPath } from "../folders.js";
import { type Contents, type Folder, type Listing, open } from "./listing.js";
import { type ProjectOptions, type Rules, rulesFor } from "./options.js";
import { enter, enterRoot, enterTop, type Fault, fileFault, type Place } from "./place.js";
import { phaseNamed } from "./tree.js";

/** Something that is misnamed or misplaced, or a folder that cannot be read. */
export interface ProjectProblem extends Fault {
  /** The file or folder, as a path of the listing. The top folder is `""`. */
  readonly path: string;
}

/** A folder that is still to be checked. */
interface Visit {
  readonly folder: Folder;
  readonly place: Place;
  /** The names beside it, which a suggestion for its own must not repeat. */
  readonly taken: Set<string>;
}

/**
 * Finds what is misnamed or misplaced in a project, a part of one, or a folder of projects. It works
 * as it is iterated, and gives the problems of each folder together.
 */
export function findProblems(
  listing: Listing,
  options?: ProjectOptions,
): Generator<ProjectProblem> {
  return problemsUnder(open(listing), rulesFor(options));
}

export function* problemsUnder(top: Folder, rules: Rules): Generator<ProjectProblem> {
  const { place, fault } = enterTop(rules);
  if (fault) yield { path: top.path, ...fault };
  const named = { ...top, name: rules.ancestry.at(-1) ?? "" };
  const waiting: Visit[] = [{ folder: named, place, taken: new Set() }];
  for (let visit = waiting.pop(); visit; visit = waiting.pop()) {
    const below = yield* problemsIn(visit, rules);
    for (const each of below.reverse()) waiting.push(each);
  }
}

/** Yields the problems of one folder, and returns the folders in it. */
function* problemsIn(visit: Visit, rules: Rules): Generator<ProjectProblem, Visit[]> {
  const { name, path, list } = visit.folder;
  const contents = list();
  if (contents.failure !== undefined) {
    yield { path, code: "unreadable", message: `The folder cannot be read: ${contents.failure}.` };
  }
  const isRoot = contents.folders.some((folder) => phaseNamed(folder.name));
  const { place, fault: rootFault } = isRoot
    ? enterRoot(name)
    : { place: visit.place, fault: undefined };
  if (rootFault) yield { path, ...withFreeSuggestion(rootFault, visit.taken) };

  const { taken, clashes } = compareNames(contents);
  const below: Visit[] = [];
  for (const file of contents.files) {
    const fault = fileFault(rules, place, file);
    if (fault) yield { path: joinPath(path, file), ...withFreeSuggestion(fault, taken) };
  }
  for (const folder of contents.folders) {
    const { place: inner, fault } = enter(rules, place, folder.name);
    if (fault) yield { path: folder.path, ...withFreeSuggestion(fault, taken) };
    below.push({ folder, place: inner, taken });
  }
  for (const [later, first] of clashes) {
    const message = `The name differs only in case from ${first}. Rename or remove one.`;
    yield { path: joinPath(path, later), code: "case-clash", message };
  }
  return below;
}

/** The names in lower case, and each that a file system without case would take for an earlier one. */
function compareNames({ files, folders }: Contents): {
  taken: Set<string>;
  clashes: Map<string, string>;
} {
  const firstSpellings = new Map<string, string>();
  const clashes = new Map<string, string>();
  for (const name of [...files, ...folders.map((folder) => folder.name)].sort()) {
    const first = firstSpellings.get(name.toLowerCase());
    if (first === undefined) firstSpellings.set(name.toLowerCase(), name);
    else clashes.set(name, first);
  }
  return { taken: new Set(firstSpellings.keys()), clashes };
}

/** Following a suggestion must overwrite nothing, so each name is offered once, and only if free. */
function withFreeSuggestion(fault: Fault, taken: Set<string>): Fault {
  const name = fault.suggestion?.toLowerCase();
  if (name === undefined) return fault;
  if (taken.has(name)) return { ...fault, suggestion: undefined };
  taken.add(name);
  return fault;
}
