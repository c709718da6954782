import { joinBlocks, type Parsed, readName, writeName } from "./layout.js";
import type { Scheme } from "./patterns.js";
import type { FileNameBlock, Result } from "./problem.js";

/** An asset, a shot, or a general item. */
export type ItemType = "A" | "S" | "G";

/** The fields of an item's folder, or with a step, of a working folder. */
export interface FolderFields {
  /** The project's ID. */
  readonly project: string;
  /** The kind of item. */
  readonly type: ItemType;
  /** The ID of the asset or shot. In a general name it is optional, and follows the step. */
  readonly item?: string;
  /** The production step's ID, which a general name must have. */
  readonly step?: string;
  /** A name to take the letter case of the type and the width of the version from. */
  readonly source?: string;
}

/** The fields of a file name. */
export interface FileFields extends FolderFields {
  /** What tells the file from others of its step, such as `walk cycle`. */
  readonly resource?: string;
  /** The state of the version, such as `WIP`. */
  readonly state?: string;
  /** The version's number. */
  readonly version?: number;
  /** All that follows the first dot, such as `0001.exr`. */
  readonly extension?: string;
}

/** A file name, taken apart. */
export type FileName = FileFields & Parsed<FileNameBlock>;

const blocksOf = (type = ""): FileNameBlock[] => [
  "project",
  "type",
  ...(/g/i.test(type) ? (["step", "item"] as const) : (["item", "step"] as const)),
  "resource",
  "state",
  "version",
  "extension",
];

export const parseFileName = (scheme: Scheme, name: string): Result<FileName> =>
  readName(scheme, name, scheme.cutter, blocksOf, "project_type_item_step.extension");

export const formatFileName = (scheme: Scheme, given: FileFields): string => {
  const fields = { ...given };
  const { project, type, item, step, resource, state, version, extension } = fields;
  const blocks = blocksOf(type);
  const required = blocks.slice(0, 3).concat(state ? "version" : []);
  return writeName(scheme, fields, blocks, required, parseFileName, (old) => {
    const digits = old.spans?.version;
    const name = joinBlocks(
      project,
      old.type === type ? old.source?.split("_")[1] : type,
      type === "G" ? joinBlocks(step, item) : joinBlocks(item, step),
      resource,
      version != null &&
        (state ?? "") + String(version).padStart(digits ? digits.end - digits.start : 3, "0"),
    );
    return extension ? `${name}.${extension}` : name;
  });
};
