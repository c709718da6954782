// What a number in a name is, when it is not a frame.

import type { Group } from "../grouping/families.js";
import { extensionOf, isVersion } from "../grouping/frame.js";
import { ascendingRuns } from "../numbers/runs.js";
import { nameStart } from "../paths/pattern.js";

const MOVIES = "mov mp4 m4v mxf avi mkv webm mpg mpeg mts m2ts wmv flv ogv qt r3d braw crm";
const SOUND = "wav bwf aif aiff mp3 m4a aac flac ogg opus wma caf";
const SCENES =
  "ma mb nk nknc nkind hrox hip hipnc hiplc blend blend1 blend2 c4d max aep aepx prproj drp comp " +
  "katana gfr ztl zpr spp sbs sbsar mra lxo lws xstage tvpp kra sfx 3de sni uasset umap unity";
const DOCUMENTS = "pdf doc docx xls xlsx ppt pptx edl otio aaf zip rar 7z";
/** Formats that hold a whole clip or a whole scene, so that a number counts files and not frames. */
const WHOLE_FILES = /* @__PURE__ */ new Set(
  [MOVIES, SOUND, SCENES, DOCUMENTS].join(" ").split(" "),
);

/** Words for a version, the states that Ramses writes before one, and other things that are counted. */
const LABEL =
  /(?<![\p{L}\p{M}])(?:(?:ver|vers|version|rev|lod)[._-]?|wip|pub|todo|stb|first|cbb|rtk|rdr|ok|chk|take)$/iu;
/** Longer than any label. */
const LABEL_LENGTH = 12;
const LABEL_WIDTH = 3;
const UNIT = /^(?:k|p|px|d|bit|fps|mm|x\d+)(?![a-z])/i;
const SMALLEST_TEXTURE = 128;

const TEXTURE_FORMAT = /^\.(?:tx|tex|rat|tdl|b2r|rstexbin)$/i;
const TEXTURE_MAP = /udim|base_?colou?r|roughness|metallic|metalness|displacement|bump/i;
const FIRST_TILE = 1001;
const LAST_TILE = 1999;
const TILES_IN_ROW = 10;

export const holdsWholeWork = (path: string): boolean =>
  WHOLE_FILES.has(extensionOf(path).slice(1).toLowerCase());

/**
 * Whether a number of `width` digits after `head` is a version of any spelling, as in `_v012` and
 * `_WIP002`. A longer number is a frame, as in `plate_rev.1001.exr`.
 */
export const isLabel = (head: string, width: number): boolean =>
  isVersion(head) || (width <= LABEL_WIDTH && LABEL.test(head.slice(-LABEL_LENGTH)));

/** Whether the number between these is a measure, as in `4k`, `16bit` and `1920x1080`. */
export const isMeasure = (head: string, tail: string): boolean =>
  UNIT.test(tail) || /\d{3}x$/i.test(head.slice(-4));

/** Whether the number between these is the column or the row of a tile such as `u1_v2`. */
export const isTileIndex = (head: string, tail: string): boolean =>
  /(?<![a-z])u$/i.test(head.slice(-2)) && /^_v\d/i.test(tail);

/** Whether the numbers are sizes: they have a unit, or are like `wood_1024` and `wood_4096`. */
export function holdsSizes({ head, tail, units, pad }: Group): boolean {
  // Sizes of three digits or more are never neighbours, so `0001p` and `0002p` are frames.
  if (isMeasure(head, tail))
    return pad.width < 3 || ascendingRuns(units).every(({ count }) => count === 1n);
  const isTextureSize = (size: number | bigint): boolean =>
    size >= SMALLEST_TEXTURE && Number.isInteger(Math.log2(Number(size)));
  return !pad.places && units.every(isTextureSize) && new Set(units).size > 1;
}

/**
 * Whether the numbers are UDIM tiles. Frames start at 1001 too, and to take them for tiles would
 * hide their gaps, so the name must say that it is a texture and the numbers must look the part.
 */
export function holdsUdims({ head, tail, units, pad }: Group): boolean {
  if (pad.text !== "####") return false;
  const isTextureFormat = TEXTURE_FORMAT.test(extensionOf(tail));
  if (!isTextureFormat && !TEXTURE_MAP.test(head.slice(nameStart(head)) + tail)) return false;
  // In `t.1001.1002.tx`, an animated texture, the tile comes first.
  if (/(?<!\d)1\d{3}[._]$/.test(head.slice(-6))) return false;
  const tiles = new Set(units.map(Number));
  let run = 0;
  for (const tile of [...tiles].sort((a, b) => a - b)) {
    const continuesRun = tiles.has(tile - 1);
    run = continuesRun ? run + 1 : 1;
    if (tile < FIRST_TILE || tile > LAST_TILE || run > 2 * TILES_IN_ROW) return false;
    // A render pass may be named as a map is, so there each gap must end where a row starts.
    if (!isTextureFormat && !continuesRun && tile % TILES_IN_ROW !== 1) return false;
  }
  // Such a pass without a gap may as well be frames.
  return isTextureFormat || run < tiles.size;
}
