import { joinBlocks, type Parsed, readName, writeName } from "./layout.js";
import type { Scheme } from "./patterns.js";
import type { MasterMediaBlock, Result } from "./problem.js";

/** The fields of the name of a project's exported film. */
export interface MasterMediaFields {
  /** The project's ID. */
  readonly project: string;
  /** Such as `h264`. */
  readonly codec: string;
  /** Such as `srgb` or `YUV444-rec709`. */
  readonly colorSpace?: string;
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
  /** Progressive or interlaced. */
  readonly scan?: "p" | "i";
  /** In frames per second. */
  readonly frameRate: number;
  /** The spoken language, such as `fr`. */
  readonly language?: string;
  /** The language of the subtitles, without its `st`. */
  readonly subtitles?: string;
  /** Without its first dot. */
  readonly extension: string;
  /** The name that the fields were read from, which is given back if none has changed. */
  readonly source?: string;
}

/** A master-media name, taken apart. */
export type MasterMedia = MasterMediaFields & Parsed<MasterMediaBlock>;

const CUTTER = new RegExp(
  [
    "^([^_]*)",
    "_([^_+-]*)(?:-?|[+-]([^_]+))",
    "_([^_x]*)x([^_ip]*)([ip])?",
    // The look-ahead keeps the fraction of `23.976` from passing for an extension.
    "_(\\d[^_.]*?(?:\\.\\d*)?)(?!\\.\\d+$)(?:fps)?",
    // The lazy language lets a last block that ends in "st" be the subtitles.
    "(?:_([^_.]*))??(?:_([^_.]+)st)?",
    "\\.(.*)$",
  ].join(""),
  "dis",
);

const BLOCKS: readonly MasterMediaBlock[] = [
  "project",
  "codec",
  "colorSpace",
  "width",
  "height",
  "scan",
  "frameRate",
  "language",
  "subtitles",
  "extension",
];

const REQUIRED = ["project", "codec", "width", "height", "frameRate", "extension"] as const;

export function parseMasterMedia(scheme: Scheme, name: string): Result<MasterMedia> {
  return readName(scheme, name, {
    cutter: CUTTER,
    blocksOf: () => BLOCKS,
    example: "project_codec_1920x1080_24fps.extension",
  });
}

function spell(fields: MasterMediaFields): string {
  const { codec, colorSpace, width, height, scan, frameRate, subtitles } = fields;
  // The specification's dash, unless the colour space holds one of its own.
  const separator = String(colorSpace).includes("-") ? "+" : "-";
  const stem = joinBlocks(
    fields.project,
    colorSpace ? codec + separator + colorSpace : codec,
    `${width}x${height}${scan ?? ""}`,
    `${frameRate}fps`,
    fields.language,
    subtitles && `${subtitles}st`,
  );
  return `${stem}.${fields.extension}`;
}

export function formatMasterMedia(scheme: Scheme, given: MasterMediaFields): string {
  const fields = { ...given };
  return writeName(scheme, fields, {
    blocks: BLOCKS,
    required: REQUIRED,
    parse: parseMasterMedia,
    spell: () => spell(fields),
  });
}
