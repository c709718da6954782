// The other way round: where a working file, its next version and its next publish belong.
import type { FileFields } from "../file-name.js";
import { type FolderOptions, joinPath } from "../folders.js";
import { NamingError, problem } from "../problem.js";
import type { Unread } from "./history.js";
import { type Listing, partsOf } from "./listing.js";
import { locate } from "./locate.js";
import { type ProjectOptions, rulesFor } from "./options.js";
import { PUBLISHED, phaseOfStep, VERSIONS } from "./tree.js";
import type { Resource, WorkingFolder } from "./working-folder.js";

/** What a name does not say about where its working file lies. */
export interface PathOptions extends FolderOptions, Omit<ProjectOptions, "folder"> {
  /** An asset's group; or a general step's phase, by default the one where the application has it. */
  readonly group?: string;
  /** Makes a general item a template, with a working folder of its own in its step's `Templates`. */
  readonly template?: boolean;
}

/** How the next version or publish is named. */
export interface NextOptions extends ProjectOptions {
  /** Its state. The default is that of the latest version. */
  readonly state?: string;
}

/** The path of a working file, which has no version. Throws a `NamingError`. */
export function workingFilePath(fields: FileFields, options: PathOptions = {}): string {
  const { naming } = rulesFor(options);
  const { root, template } = options;
  const isGeneral = fields.type === "G";
  if (template && !isGeneral) {
    throw new NamingError(problem("unknown-type", "type", "of a template must be G"));
  }
  if (template && !fields.item) {
    throw new NamingError(problem("missing-block", "item", "of a template is missing"));
  }
  const group = options.group ?? (isGeneral ? phaseOfStep(fields.step ?? "") : undefined);
  const { working } = naming.folderPaths(fields, { root, group });
  const folder = template ? `${working}/Templates/${naming.formatFolderName(fields)}` : working;
  return `${folder}/${naming.formatFileName({ ...fields, state: undefined, version: undefined })}`;
}

/**
 * The path for the next version of a working file, a restored file or a version. `file` is a path
 * of the listing, and need not exist yet. Throws a `NamingError` if the latest cannot be told.
 */
export function nextVersionPath(file: string, listing: Listing, options: NextOptions = {}): string {
  const { naming, name, original, working, resource, subfolder } = locate(file, listing, options);
  refuseDoubt(working, resource, "version");
  const latest = resource?.versions.latest;
  const own = name.version ?? naming.readRestored(name.source) ?? 0;
  const version = Math.max(own, latest?.version ?? 0) + 1;
  const state = options.state ?? name.state ?? latest?.state;
  return joinPath(subfolder(VERSIONS), naming.setVersion(original.source, version, state));
}

/**
 * The path of the folder for a file's next publish, which is named after its latest version. If that
 * is published already, it is named after the version to come. Throws as `nextVersionPath` does.
 */
export function nextPublishPath(file: string, listing: Listing, options: NextOptions = {}): string {
  const { naming, original, working, resource, subfolder } = locate(file, listing, options);
  refuseDoubt(working, resource, "version");
  refuseDoubt(working, resource, "publish");
  const latest = resource?.versions.latest;
  const state = options.state ?? latest?.state;
  const pathOf = (version: number): string =>
    joinPath(
      subfolder(PUBLISHED),
      naming.formatPublishName({ resource: original.resource, version, state }),
    );

  // The items of a general step share `_published`, so another's publish may have the name.
  const publishes = working.resources.flatMap((each) => each.publishes.all);
  const taken = new Set(publishes.map(({ path }) => lastPart(path).toLowerCase()));
  let version = Math.max(latest?.version ?? 0, (resource?.publishes.latest?.version ?? 0) + 1);
  while (taken.has(lastPart(pathOf(version)).toLowerCase())) version++;
  return pathOf(version);
}

const lastPart = (path: string): string => partsOf(path).at(-1) ?? "";

function refuseDoubt(
  working: WorkingFolder,
  resource: Resource | undefined,
  kind: Unread["kind"],
): void {
  const history = kind === "version" ? resource?.versions : resource?.publishes;
  if (history && !history.doubtful) return;
  const doubt = working.unread.find((each) => each.kind === kind && each.mightBeNewer);
  if (!doubt) return;
  const complaint = `cannot be told, as ${doubt.path} might be the latest ${kind}. Rename it, or add its state to states (--states)`;
  throw new NamingError(problem("ambiguous", "version", complaint));
}
