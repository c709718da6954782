import { type FolderFields, formatFileName, parseFileName } from "./file-name.js";
import type { Parsed } from "./layout.js";
import { validate, withMending } from "./mending.js";
import type { Scheme } from "./patterns.js";
import { problem, type Result, refusal, unwrap } from "./problem.js";

/** The name of an item's folder or of a working folder, taken apart. */
export type FolderName = FolderFields & Parsed<"project" | "type" | "item" | "step">;

/** What a name does not say about its place on disk. */
export interface FolderOptions {
  /** The project's folder. The default is the project's ID. */
  readonly root?: string;
  /** An asset's group, such as `Characters`; or a general step's phase, by default `02-PROD`. */
  readonly group?: string;
}

/** The folders of one step of an item, joined with `/`. */
export interface FolderPaths {
  /** Holds the working files. */
  readonly working: string;
  /** Holds their versions. */
  readonly versions: string;
  /** Holds the previews. */
  readonly preview: string;
  /** Holds a folder for each publish. */
  readonly published: string;
}

export function parseFolderName(scheme: Scheme, source: string): Result<FolderName> {
  return withMending("name", source, (name) => {
    const result = parseFileName(scheme, name);
    if (!result.ok) return result;
    const { item, step } = result.value.spans;
    const endOfIds = Math.max(item?.end ?? 0, step?.end ?? 0);
    if (endOfIds === name.length) return result;
    const extra = { start: endOfIds, end: name.length };
    const complaint = "of a folder must end with an ID";
    return refusal(problem("malformed", "name", complaint, extra, name.slice(0, endOfIds)));
  });
}

export function formatFolderName(scheme: Scheme, fields: FolderFields): string {
  const { project, type, item, step, source } = { ...fields };
  return formatFileName(scheme, { project, type, item, step, source });
}

/** The path of a working folder from the project's root. */
function workingFolder(scheme: Scheme, fields: FolderFields, group: string | undefined): string {
  const nameWith = (changes: Partial<FolderFields>): string =>
    formatFolderName(scheme, { ...fields, ...changes });
  const checked = (name: string): string => unwrap(validate(scheme, "group", name));
  if (fields.type === "G") {
    const stepFolder = nameWith({ item: undefined });
    return `${checked(group ?? "02-PROD")}/${stepFolder}`;
  }
  // An empty step is refused as missing, where an absent one would be left out.
  const path = `${nameWith({ step: undefined })}/${nameWith({ step: fields.step ?? "" })}`;
  return fields.type === "S" ? `05-SHOTS/${path}` : `04-ASSETS/${checked(group ?? "")}/${path}`;
}

export function folderPaths(
  scheme: Scheme,
  given: FolderFields,
  options?: FolderOptions,
): FolderPaths {
  const fields = { ...given };
  const { root = fields.project, group } = { ...options };
  const working = joinPath(root, workingFolder(scheme, fields, group));
  return {
    working,
    versions: `${working}/_versions`,
    preview: `${working}/_preview`,
    published: `${working}/_published`,
  };
}

/** Puts a `/` between them, unless the folder is empty or ends in a slash of either kind. */
export function joinPath(folder: string, name: string): string {
  const last = String(folder).at(-1);
  return last === undefined || last === "/" || last === "\\" ? folder + name : `${folder}/${name}`;
}
