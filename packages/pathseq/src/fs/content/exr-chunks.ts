// The pixels of an EXR part are stored in chunks: groups of rows, or tiles.
import type { Box, Part, Tiling } from "./exr-header.js";
import { Finding } from "./finding.js";

interface Compression {
  readonly rowsInChunk: number;
  /** Its output never ends in this many zeros. */
  readonly impossibleZeros: number;
  /** Only half floats are compressed, and other channels are stored as they are. */
  readonly halvesOnly?: boolean;
}

/** A zlib stream ends in a checksum of four bytes, which is zero once in four billion times. */
const ZLIB = 4;

/** By their number in the header. */
const COMPRESSIONS: readonly Compression[] = [
  { rowsInChunk: 1, impossibleZeros: Infinity }, // none
  { rowsInChunk: 1, impossibleZeros: 8 }, // RLE, which would write them as a run
  { rowsInChunk: 1, impossibleZeros: ZLIB }, // ZIPS
  { rowsInChunk: 16, impossibleZeros: ZLIB }, // ZIP
  { rowsInChunk: 32, impossibleZeros: 128 }, // PIZ, which would write them as a run
  { rowsInChunk: 16, impossibleZeros: ZLIB }, // PXR24
  { rowsInChunk: 32, impossibleZeros: 16, halvesOnly: true }, // B44: no block starts with zero
  { rowsInChunk: 32, impossibleZeros: 16, halvesOnly: true }, // B44A
  { rowsInChunk: 32, impossibleZeros: ZLIB }, // DWAA
  { rowsInChunk: 256, impossibleZeros: ZLIB }, // DWAB
];

function compressionOf(part: Part): Compression {
  const compression = COMPRESSIONS[part.compression];
  if (compression) return compression;
  throw new Finding("unknown-format", `The EXR compression ${part.compression} is unknown.`);
}

/** How many zeros at the end of a compressed chunk prove that it is damaged. */
export function impossibleZerosOf(part: Part): number {
  const { impossibleZeros, halvesOnly } = compressionOf(part);
  const storesPlainSamples = halvesOnly && part.channels.some((each) => each.sampleBytes !== 2);
  return storesPlainSamples ? Infinity : impossibleZeros;
}

export interface Chunk {
  /** The numbers that it starts with: its first row, or its tile's column, row and level. */
  readonly coordinates: readonly number[];
  readonly pixels: number;
  /** The size of its pixels before compression, unless they are deep. */
  readonly plainBytes: number;
}

/** One size of a tiled picture, and how many tiles it has across and down. */
interface Level {
  readonly number: readonly [x: number, y: number];
  readonly width: number;
  readonly height: number;
  readonly columns: number;
  readonly rows: number;
}

export function chunkCountOf(part: Part): number {
  const { dataWindow, tiling } = part;
  if (!tiling) return Math.ceil(dataWindow.height / compressionOf(part).rowsInChunk);
  return levelsOf(dataWindow, tiling).reduce((sum, level) => sum + level.columns * level.rows, 0);
}

/** The chunk that the offset table lists at `index`. */
export function chunkAt(part: Part, index: number): Chunk {
  const { dataWindow, tiling } = part;
  if (tiling) return tileAt(part, tiling, index);
  const { rowsInChunk } = compressionOf(part);
  const rowsBefore = index * rowsInChunk;
  const y = dataWindow.y + rowsBefore;
  const height = Math.min(rowsInChunk, dataWindow.height - rowsBefore);
  const plainBytes = plainBytesOf(part, { ...dataWindow, y, height });
  return { coordinates: [y], pixels: dataWindow.width * height, plainBytes };
}

function tileAt(part: Part, tiling: Tiling, index: number): Chunk {
  let place = index;
  for (const level of levelsOf(part.dataWindow, tiling)) {
    if (place < level.columns * level.rows) {
      const [column, row] = [place % level.columns, Math.floor(place / level.columns)];
      const width = Math.min(tiling.width, level.width - column * tiling.width);
      const height = Math.min(tiling.height, level.height - row * tiling.height);
      const plainBytes = plainBytesOf(part, { x: 0, y: 0, width, height });
      return { coordinates: [column, row, ...level.number], pixels: width * height, plainBytes };
    }
    place -= level.columns * level.rows;
  }
  throw new RangeError(`There is no tile ${index}.`);
}

/** In the order of the offset table. */
function levelsOf(picture: Box, tiling: Tiling): Level[] {
  const round = tiling.roundsUp ? Math.ceil : Math.floor;
  const halvingsOf = (size: number): number[] =>
    Array.from({ length: round(Math.log2(size)) + 1 }, (_, index) => index);
  const levelAt = (x: number, y: number): Level => {
    const width = Math.max(1, round(picture.width / 2 ** x));
    const height = Math.max(1, round(picture.height / 2 ** y));
    const [columns, rows] = [Math.ceil(width / tiling.width), Math.ceil(height / tiling.height)];
    return { number: [x, y], width, height, columns, rows };
  };
  switch (tiling.levels) {
    case "one":
      return [levelAt(0, 0)];
    case "mipmap":
      return halvingsOf(Math.max(picture.width, picture.height)).map((each) => levelAt(each, each));
    case "ripmap":
      return halvingsOf(picture.height).flatMap((y) =>
        halvingsOf(picture.width).map((x) => levelAt(x, y)),
      );
  }
}

function plainBytesOf({ channels }: Part, { x, y, width, height }: Box): number {
  const samples = (start: number, length: number, sampling: number): number =>
    Math.ceil((start + length) / sampling) - Math.ceil(start / sampling);
  return channels.reduce(
    (sum, { sampleBytes, xSampling, ySampling }) =>
      sum + sampleBytes * samples(x, width, xSampling) * samples(y, height, ySampling),
    0,
  );
}
