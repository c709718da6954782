import { type Bytes, cutShort, isZeros, malformed, zerosFor } from "./bytes.js";
import { Finding, type Picture, type Resolution } from "./finding.js";

const MARKER = 0xff;
const START_OF_SCAN = 0xda;
const END_OF_IMAGE = Buffer.from([MARKER, 0xd9]);
/** How far from the end of the file the closing marker is looked for. */
const TAIL_BYTES = 65_536;

/** The markers from C0 to CF, but for three that start tables. */
const startsFrame = (kind: number): boolean =>
  kind >> 4 === 0xc && kind !== 0xc4 && kind !== 0xc8 && kind !== 0xcc;

/** A JPEG file is whole if its closing marker follows its pixels. */
export async function readJpeg(bytes: Bytes): Promise<Picture> {
  // The segments are stepped over, since a thumbnail in one has a closing marker of its own.
  let resolution: Resolution | undefined;
  let offset = 2;
  for (let kind = 0; kind !== START_OF_SCAN; ) {
    const segment = await bytes.read(offset, 4);
    if (isZeros(segment)) throw zerosFor("its header");
    kind = segment.readUInt8(1);
    if (segment[0] !== MARKER || kind === MARKER) {
      // Decoders pass over fill bytes, and over what a careless writer left between segments.
      offset++;
      kind = 0;
      continue;
    }
    if (startsFrame(kind)) {
      const frame = await bytes.read(offset + 5, 4);
      resolution = { width: frame.readUInt16BE(2), height: frame.readUInt16BE(0) };
    }
    offset += 2 + segment.readUInt16BE(2);
  }
  if (!resolution) throw malformed("header");
  await findEndOfImage(bytes, offset);
  return { resolution };
}

async function findEndOfImage(bytes: Bytes, pixelsStart: number): Promise<void> {
  bytes.mustReach(pixelsStart + END_OF_IMAGE.length);
  if (END_OF_IMAGE.equals(await bytes.read(bytes.size - 2, 2))) return;
  // Padding or a camera's notes may follow the marker, which cannot occur among the pixels.
  const tail = await bytes.readUpTo(Math.max(pixelsStart, bytes.size - TAIL_BYTES), TAIL_BYTES);
  if (tail.includes(END_OF_IMAGE)) return;
  if (isZeros(tail.subarray(-16))) throw zerosFor("its last pixels");
  if (tail.length < TAIL_BYTES || !hasReservedMarker(tail)) throw cutShort();
  throw new Finding("unknown-format", "The file ends in data that is not JPEG, such as a video.");
}

const hasReservedMarker = (tail: Buffer): boolean =>
  tail.some((byte, index) => tail[index - 1] === MARKER && byte > 0x01 && byte < 0xc0);
