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

/** The fewest digits of a version in a new name. */
export const VERSION_WIDTH = 3;

const LAST_BLOCKS = ["resource", "state", "version", "extension"] as const;
const ITEM_BLOCKS = ["project", "type", "item", "step", ...LAST_BLOCKS] as const;
const GENERAL_BLOCKS = ["project", "type", "step", "item", ...LAST_BLOCKS] as const;

const blocksOf = (type = ""): readonly FileNameBlock[] =>
  /g/i.test(type) ? GENERAL_BLOCKS : ITEM_BLOCKS;

export function parseFileName(scheme: Scheme, name: string): Result<FileName> {
  return readName(scheme, name, {
    cutter: scheme.cutter,
    blocksOf: ([, _project, type]) => blocksOf(type),
    example: "project_type_item_step.extension",
  });
}

/** `old` is the name that the fields were read from, whose spelling is kept. */
function spell(fields: FileFields, old: FileName | undefined): string {
  const { project, type, item, step, resource, state, version, extension } = fields;
  const typeAsTyped = old && old.type === type ? old.source.split("_")[1] : type;
  const ids = type === "G" ? [step, item] : [item, step];
  const oldDigits = old?.spans.version;
  const width = oldDigits ? oldDigits.end - oldDigits.start : VERSION_WIDTH;
  const versionBlock = version == null ? "" : (state ?? "") + String(version).padStart(width, "0");
  const stem = joinBlocks(project, typeAsTyped, ...ids, resource, versionBlock);
  return extension ? `${stem}.${extension}` : stem;
}

export function formatFileName(scheme: Scheme, given: FileFields): string {
  const fields = { ...given };
  const blocks = blocksOf(fields.type);
  const required = blocks.slice(0, 3);
  if (fields.state) required.push("version");
  return writeName(scheme, fields, {
    blocks,
    required,
    parse: parseFileName,
    spell: (old) => spell(fields, old),
  });
}
