import { validate, withMending } from "./blocks.js";
import { type FolderFields, formatFileName, parseFileName } from "./file-name.js";
import type { Parsed } from "./layout.js";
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

export const parseFolderName = (scheme: Scheme, source: string): Result<FolderName> =>
  withMending("name", source, (name) => {
    const result = parseFileName(scheme, name);
    if (!result.ok) return result;
    const { item, step } = result.value.spans;
    const end = Math.max(item?.end ?? 0, step?.end ?? 0);
    const extra = problem(
      "malformed",
      "name",
      "of a folder must end with an ID",
      end,
      name.length,
      name.slice(0, end),
    );
    return end < name.length ? refusal(extra) : result;
  });

export const formatFolderName = (scheme: Scheme, fields: FolderFields): string => {
  const { project, type, item, step, source } = { ...fields };
  return formatFileName(scheme, { project, type, item, step, source });
};

export const folderPaths = (
  scheme: Scheme,
  fields: FolderFields,
  options?: FolderOptions,
): FolderPaths => {
  const { project, type, step = "" } = { ...fields };
  const { root = project, group = type === "G" ? "02-PROD" : "" } = { ...options };
  const folder = (changes: Partial<FolderFields>): string =>
    formatFolderName(scheme, { ...fields, ...changes });
  const path =
    type === "G"
      ? folder({ item: undefined })
      : `${folder({ step: undefined })}/${folder({ step })}`;
  const parent =
    type === "S"
      ? "05-SHOTS"
      : (type === "A" ? "04-ASSETS/" : "") + unwrap(validate(scheme, "group", group));
  const working = `${root}${/^$|[/\\]$/.test(root) ? "" : "/"}${parent}/${path}`;
  return {
    working,
    versions: `${working}/_versions`,
    preview: `${working}/_preview`,
    published: `${working}/_published`,
  };
};
