import { type Bytes, isZeros, malformed, zerosFor } from "./bytes.js";
import { type Chunk, chunkAt, chunkCountOf, impossibleZerosOf } from "./exr-chunks.js";
import { type Headers, type Part, readHeaders } from "./exr-header.js";
import type { Picture } from "./finding.js";

const OFFSET_BYTES = 8;
const OFFSETS_AT_ONCE = 8192;

/** One entry of an offset table. */
interface ChunkPlace {
  readonly part: Part;
  readonly partNumber: number;
  readonly index: number;
  readonly offset: number;
}

/** Data in a chunk, with its size in the file and before compression. */
interface Block {
  readonly storedBytes: number;
  readonly plainBytes: number;
}

/** An EXR file is whole if its tables list every chunk, and the chunk that lies last is whole. */
export async function readExr(bytes: Bytes): Promise<Picture> {
  const headers = await readHeaders(bytes);
  await checkChunk(bytes, await findLastChunk(bytes, headers), headers.isMultipart);
  const { width, height } = headers.parts[0].displayWindow;
  return { resolution: { width, height } };
}

/** Chunks may be written in any order, so every offset is read. */
async function findLastChunk(bytes: Bytes, { parts, end }: Headers): Promise<ChunkPlace> {
  const tablesEnd = parts.reduce((sum, part) => sum + chunkCountOf(part) * OFFSET_BYTES, end);
  bytes.mustReach(tablesEnd);
  let last: ChunkPlace = { part: parts[0], partNumber: 0, index: 0, offset: 0 };
  let position = end;
  for (const [partNumber, part] of parts.entries()) {
    const count = chunkCountOf(part);
    for (let first = 0; first < count; first += OFFSETS_AT_ONCE) {
      const length = Math.min(OFFSETS_AT_ONCE, count - first);
      const table = await bytes.read(position, length * OFFSET_BYTES);
      position += table.length;
      for (let entry = 0; entry < length; entry++) {
        const offset = readSize(table, entry * OFFSET_BYTES);
        // A writer fills the table in last, so this is the mark of a crashed render.
        if (offset === 0) throw zerosFor("its offset table");
        if (offset < tablesEnd) throw malformed("offset table");
        if (offset > last.offset) last = { part, partNumber, index: first + entry, offset };
      }
    }
  }
  return last;
}

async function checkChunk(bytes: Bytes, place: ChunkPlace, isMultipart: boolean): Promise<void> {
  const { part, partNumber, index, offset } = place;
  const chunk = chunkAt(part, index);
  // A chunk starts with a leader, which says what it is and then how large it is.
  const label = isMultipart ? [partNumber, ...chunk.coordinates] : chunk.coordinates;
  const leader = await bytes.read(offset, label.length * 4 + (part.isDeep ? 24 : 4));
  if (isZeros(leader)) throw zerosFor("its last pixels");
  const sizes = leader.subarray(label.length * 4);
  const blocks = part.isDeep
    ? deepBlocksOf(sizes, chunk)
    : [{ storedBytes: sizes.readUInt32LE(), plainBytes: chunk.plainBytes }];
  const isLabelled = label.every((number, at) => leader.readInt32LE(at * 4) === number);
  const lacksSize = blocks.some((block) => !block.storedBytes !== !block.plainBytes);
  if (!isLabelled || lacksSize) throw malformed("last chunk");
  const end = blocks.reduce((sum, block) => sum + block.storedBytes, offset + leader.length);
  bytes.mustReach(end);

  // What compression would not shrink is stored plainly, and there zeros are black pixels.
  const last = blocks.findLast((block) => block.storedBytes > 0);
  if (!last || last.storedBytes >= last.plainBytes) return;
  const zeros = impossibleZerosOf(part);
  if (zeros <= last.storedBytes && isZeros(await bytes.read(end - zeros, zeros))) {
    throw zerosFor("its last pixels");
  }
}

/** A deep chunk holds a count of four bytes for each pixel, and then the samples. */
const deepBlocksOf = (sizes: Buffer, chunk: Chunk): Block[] => [
  { storedBytes: readSize(sizes, 0), plainBytes: chunk.pixels * 4 },
  { storedBytes: readSize(sizes, 8), plainBytes: readSize(sizes, 16) },
];

/** A 64-bit size. One that is too large to be exact is also larger than any file. */
const readSize = (buffer: Buffer, offset: number): number =>
  buffer.readUInt32LE(offset) + buffer.readUInt32LE(offset + 4) * 2 ** 32;
