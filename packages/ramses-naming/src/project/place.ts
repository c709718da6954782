// Where a folder lies in a project, and what that demands of the names in it.
import { sameName } from "../blocks.js";
import type { FileName, ItemType } from "../file-name.js";
import { createNaming } from "../naming.js";
import type { Block, ProblemCode, Span } from "../problem.js";
import type { Rules } from "./options.js";
import { PREVIEW, PUBLISHED, phaseNamed, type Role, VERSIONS } from "./tree.js";

const IDENTITY = ["project", "type", "item", "step"] as const;

type IdentityBlock = (typeof IDENTITY)[number];

/** What the folders above say of each block, outermost first. Where they differ, any will do. */
type Expected = { readonly [B in IdentityBlock]?: readonly string[] };

export interface Place {
  readonly subfolders: Role;
  /** The kind of name that its files have, if not a plain file name. */
  readonly files?: "versions" | "previews" | "master-media";
  /** The type of the item folders in it. */
  readonly itemType?: ItemType;
  readonly expected: Expected;
}

/** What is wrong with a name, or with where it lies. */
export interface Fault {
  /** The kind of problem, for programs. */
  readonly code:
    | ProblemCode
    | "wrong-project"
    | "wrong-type"
    | "wrong-item"
    | "wrong-step"
    | "case-clash"
    | "unreadable";
  /** The cause and the remedy, for people. */
  readonly message: string;
  /** The block that is wrong. */
  readonly block?: Block;
  /** The place in the name, which is the last part of the path. */
  readonly span?: Span;
  /** An acceptable name that nothing else in the folder has, if the fix is plain. */
  readonly suggestion?: string;
}

/** The place inside a folder, and the fault of the folder's own name. */
export interface Entrance {
  readonly place: Place;
  readonly fault?: Fault;
}

const OUTSIDE: Place = { subfolders: "free", expected: {} };

const NO_STEP: Fault = {
  code: "missing-block",
  block: "step",
  message: "The step is missing. A working folder is named like its item, then _ and a step.",
};
const NO_VERSION: Fault = {
  code: "missing-block",
  block: "version",
  message: "The version is missing. If the name ends in a state of your own, add it with --states.",
};

/** A drive, and the like in a list of paths, says nothing of the project that it holds. */
const NAMELESS = /^(?:\/*|\.\.|[a-z]:)$/i;

export function enterRoot(name: string): Entrance {
  const anyProject: Place = { subfolders: "phases", expected: {} };
  if (NAMELESS.test(name)) return { place: anyProject };
  // Unlike other IDs, a project's may start like a version.
  const id = createNaming({ numericIds: true }).validateId(name);
  if (id.ok) return { place: { subfolders: "phases", expected: { project: [name] } } };
  const message = `A project's folder is named by its ID. ${id.error.message}`;
  return { place: anyProject, fault: { ...id.error, block: "project", message } };
}

/** The place of the folder that is listed, from the names of those above it. */
export function enterTop(rules: Rules): Entrance {
  let entrance: Entrance = { place: OUTSIDE };
  let parent = "";
  for (const name of rules.ancestry) {
    const { place } = phaseNamed(name) ? enterRoot(parent) : entrance;
    entrance = enter(rules, place, name);
    parent = name;
  }
  return entrance;
}

export function enter(rules: Rules, parent: Place, name: string): Entrance {
  const { subfolders, files, expected } = parent;
  const phase = subfolders === "phases" ? phaseNamed(name) : undefined;
  if (phase) return { place: { ...phase, expected } };
  if (files === "previews") return { place: parent };
  if (subfolders === "publishes") {
    const publish = rules.naming.parsePublishName(name);
    return {
      place: { subfolders: "free", expected },
      fault: publish.ok ? undefined : publish.error,
    };
  }
  const reserved = reservedPlace(rules, parent, name);
  return reserved ? { place: reserved } : enterNamed(rules, parent, name);
}

/** The place inside one of the three folders that Ramses adds to a working folder. */
function reservedPlace({ isApplication }: Rules, parent: Place, name: string): Place | undefined {
  const free: Place = { subfolders: "free", files: parent.files, expected: parent.expected };
  if (sameName(name, VERSIONS)) return { ...free, files: "versions" };
  if (sameName(name, PUBLISHED)) return isApplication ? { ...free, subfolders: "publishes" } : free;
  if (sameName(name, PREVIEW)) return isApplication ? { ...free, files: "previews" } : free;
  return undefined;
}

function enterNamed({ naming }: Rules, parent: Place, name: string): Entrance {
  const { subfolders, files, itemType, expected } = parent;
  const mustFit = subfolders === "items" || subfolders === "steps";
  const result = mustFit ? naming.parseFolderName(name) : naming.parseFileName(name);
  if (!result.ok) {
    if (subfolders === "groups") return { place: { subfolders: "items", itemType, expected } };
    const holdsSteps = subfolders === "items" && itemType !== "G";
    const place: Place = { subfolders: holdsSteps ? "steps" : "free", files, expected };
    return { place, fault: mustFit ? result.error : undefined };
  }

  const { value } = result;
  const demanded = itemType ? { ...expected, type: [itemType] } : expected;
  const place: Place = {
    subfolders: value.step ? "free" : "steps",
    files,
    expected: withBlocksOf(value, demanded),
  };
  const lacksStep = subfolders === "steps" && !value.step;
  return { place, fault: disagreement(demanded, value) ?? (lacksStep ? NO_STEP : undefined) };
}

function withBlocksOf(name: FileName, expected: Expected): Expected {
  const inherited = { ...expected };
  for (const block of IDENTITY) {
    const own = name[block];
    const above = expected[block] ?? [];
    if (own && !above.includes(own)) inherited[block] = [...above, own];
  }
  return inherited;
}

export function fileFault(
  { naming }: Rules,
  { files, expected }: Place,
  name: string,
): Fault | undefined {
  if (files === "master-media") {
    const media = naming.parseMasterMedia(name);
    return media.ok ? disagreement({ project: expected.project }, media.value) : media.error;
  }
  const result = naming.parseFileName(name);
  if (files === "previews") return result.ok ? previewFault(expected, result.value) : undefined;
  if (!result.ok) return result.error;
  const lacksVersion = files === "versions" && result.value.version === undefined;
  return disagreement(expected, result.value) ?? (lacksVersion ? NO_VERSION : undefined);
}

/** An artist may give a preview any name. Only one that names another item has strayed. */
function previewFault({ project, type, item }: Expected, name: FileName): Fault | undefined {
  return disagreement({ project, type, item: name.type === "G" ? undefined : item }, name);
}

type Identified = { readonly [B in IdentityBlock]?: string } & {
  readonly spans: Pick<FileName["spans"], IdentityBlock>;
};

function disagreement(expected: Expected, name: Identified): Fault | undefined {
  let wrong = IDENTITY.filter((block) =>
    expected[block]?.every((text) => !sameName(text, name[block] ?? "")),
  );
  // The IDs of another type of name cannot be compared.
  if (wrong.includes("type")) wrong = wrong.slice(0, wrong.indexOf("type") + 1);
  const [block] = wrong;
  if (!block) return undefined;

  const sentences = wrong.map(
    (each) =>
      `The ${each} is ${name[each] ?? "missing"}, but its folder's is ${expected[each]?.[0]}.`,
  );
  return { code: `wrong-${block}`, block, message: sentences.join(" "), span: name.spans[block] };
}
