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

// The lazy language lets a last block that ends in "st" be the subtitles. The look-ahead keeps
// the fraction of `23.976` from passing for an extension.
const CUTTER =
  /^([^_]*)_([^_+-]*)(?:-?|[+-]([^_]+))_([^_x]*)x([^_ip]*)([ip])?_(\d[^_.]*?(?:\.\d*)?)(?!\.\d+$)(?:fps)?(?:_([^_.]*))??(?:_([^_.]+)st)?\.(.*)$/dis;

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

export const parseMasterMedia = (scheme: Scheme, name: string): Result<MasterMedia> =>
  readName(scheme, name, CUTTER, () => BLOCKS, "project_codec_1920x1080_24fps.extension");

export const formatMasterMedia = (scheme: Scheme, given: MasterMediaFields): string => {
  const fields = { ...given };
  const {
    project,
    codec,
    colorSpace,
    width,
    height,
    scan,
    frameRate,
    language,
    subtitles,
    extension,
  } = fields;
  const required = ["project", "codec", "width", "height", "frameRate", "extension"] as const;
  return writeName(scheme, fields, BLOCKS, required, parseMasterMedia, () => {
    const name = joinBlocks(
      project,
      // The specification's dash, unless the colour space holds one of its own.
      colorSpace ? codec + (/-/.test(colorSpace) ? "+" : "-") + colorSpace : codec,
      `${width}x${height}${scan ?? ""}_${frameRate}fps`,
      language,
      subtitles && `${subtitles}st`,
    );
    return `${name}.${extension}`;
  });
};
