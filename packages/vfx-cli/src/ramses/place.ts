// Where a folder lies in a project, and what that demands of the names in it.
import {
  createNaming,
  type FileName,
  type Naming,
  type Result,
  type Span,
} from "@org/ramses-naming";

const IDENTITY = ["project", "type", "item", "step"] as const;

type IdentityBlock = (typeof IDENTITY)[number];

/** What the subfolders of a folder are. */
type Role = "phases" | "groups" | "items" | "steps" | "free";

export interface Place {
  readonly subfolders: Role;
  /** The kind of name that its files have, if not a plain file name. */
  readonly files?: "versions" | "master-media";
  /** The type of the item folders in it. */
  readonly itemType?: string;
  /** What the folders above say of each block, outermost first. Where they differ, any will do. */
  readonly expected: { readonly [B in IdentityBlock]?: readonly string[] };
}

export interface Fault {
  readonly code: string;
  readonly message: string;
  readonly block?: string;
  readonly span?: Span;
  readonly suggestion?: string;
}

export const OUTSIDE: Place = { subfolders: "free", expected: {} };

const PHASES = new Map<string, Omit<Place, "expected">>([
  ["00-ADMIN", { subfolders: "free" }],
  ["01-PRE-PROD", { subfolders: "items", itemType: "G" }],
  ["02-PROD", { subfolders: "items", itemType: "G" }],
  ["03-POST-PROD", { subfolders: "items", itemType: "G" }],
  ["04-ASSETS", { subfolders: "groups", itemType: "A" }],
  ["05-SHOTS", { subfolders: "items", itemType: "S" }],
  ["06-EXPORT", { subfolders: "free", files: "master-media" }],
]);

export const isPhase = (name: string): boolean => PHASES.has(name.toUpperCase());

/** The place of a project's root, and the fault of a name that is no project's ID. */
export function enterRoot(name: string): [Place, Fault?] {
  // Unlike other IDs, a project's may start like a version.
  const result = createNaming({ numericIds: true }).validateId(name);
  if (result.ok) return [{ subfolders: "phases", expected: { project: [name] } }];
  const message = `A project's folder is named by its ID. ${result.error.message}`;
  return [
    { subfolders: "phases", expected: {} },
    { ...result.error, block: "project", message },
  ];
}

/** The place of a subfolder, and the fault of its name. */
export function enter(naming: Naming, parent: Place, name: string): [Place, Fault?] {
  const { subfolders, itemType, expected } = parent;
  const phase = subfolders === "phases" && PHASES.get(name.toUpperCase());
  if (phase) return [{ ...phase, expected }];
  if (name.toLowerCase() === "_versions")
    return [{ subfolders: "free", files: "versions", expected }];

  const mustFit = subfolders === "items" || subfolders === "steps";
  const result: Result<FileName> = mustFit
    ? naming.parseFolderName(name)
    : naming.parseFileName(name);
  if (!result.ok) {
    if (subfolders === "groups") return [{ subfolders: "items", itemType, expected }];
    const holdsSteps = subfolders === "items" && itemType !== "G";
    const place: Place = {
      subfolders: holdsSteps ? "steps" : "free",
      files: parent.files,
      expected,
    };
    // Ramses' own `_preview` and `_published` may stand beside working folders.
    return mustFit && !/^_(preview|published)$/i.test(name) ? [place, result.error] : [place];
  }

  const { value } = result;
  const demanded = itemType ? { ...expected, type: [itemType] } : expected;
  const inherited = { ...demanded };
  for (const block of IDENTITY) {
    const own = value[block];
    if (own) inherited[block] = [...(inherited[block] ?? []), own];
  }
  const place: Place = {
    subfolders: value.step ? "free" : "steps",
    files: parent.files,
    expected: inherited,
  };
  const noStep = subfolders === "steps" && !value.step;
  const message =
    "The step is missing. A working folder is named like its item, then _ and a step.";
  const fault = noStep ? { code: "missing-block", block: "step", message } : undefined;
  return [place, disagreement(naming, demanded, value) ?? fault];
}

export function fileFault(
  naming: Naming,
  { files, expected }: Place,
  name: string,
): Fault | undefined {
  if (files === "master-media") {
    const media = naming.parseMasterMedia(name);
    return media.ok
      ? disagreement(naming, { project: expected.project }, media.value)
      : media.error;
  }
  const result = naming.parseFileName(name);
  if (!result.ok) return result.error;
  const unversioned = files === "versions" && result.value.version === undefined;
  const message =
    "The version is missing. If the name ends in a state of your own, add it with --states.";
  const fault = unversioned ? { code: "missing-block", block: "version", message } : undefined;
  return disagreement(naming, expected, result.value) ?? fault;
}

type Identified = {
  readonly spans: Pick<FileName["spans"], IdentityBlock>;
} & { readonly [B in IdentityBlock]?: string };

function disagreement(
  naming: Naming,
  expected: Place["expected"],
  name: Identified,
): Fault | undefined {
  let wrong = IDENTITY.filter((block) =>
    expected[block]?.every((text) => !naming.sameName(text, name[block] ?? "")),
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
