import { type Bytes, isZeros, malformed, zerosFor } from "./bytes.js";
import { Finding, type Picture } from "./finding.js";

/** Where the fields stand in the header. */
const HEADER = { pixelsStart: 4, fileSize: 16, elementCount: 770, width: 772, height: 776 };
const ELEMENTS_START = 780;
/** Where the fields stand in the description of one element, which is one layer of the picture. */
const ELEMENT = { descriptor: 20, bits: 23, packing: 24, encoding: 26, pixelsStart: 28 };
const ELEMENT_BYTES = 72;
const MAX_ELEMENTS = 8;
const HEADER_BYTES = 1664;
/** What a field holds if its writer left it unset. */
const UNSET = 0xffff_ffff;
const TAIL_BYTES = 4096;

/** The samples in a pixel, by descriptor. Any other descriptor has at least one. */
const SAMPLES: Readonly<Record<number, number>> = {
  50: 3, // RGB
  51: 4, // RGBA
  52: 4, // ABGR
  100: 2, // CbYCrY
  101: 3, // CbYACrYA
  102: 3, // CbYCr
  103: 4, // CbYCrA
};

/** A DPX file is whole if it is as long as its header says. */
export async function readDpx(bytes: Bytes): Promise<Picture> {
  const header = await bytes.read(0, HEADER_BYTES);
  const view = new DataView(header.buffer, header.byteOffset, header.length);
  const littleEndian = header.toString("latin1", 0, 4) === "XPDS";
  const short = (offset: number): number => view.getUint16(offset, littleEndian);
  const long = (offset: number): number => {
    const value = view.getUint32(offset, littleEndian);
    return value === UNSET ? 0 : value;
  };
  const [width, height] = [long(HEADER.width), long(HEADER.height)];
  const elementCount = short(HEADER.elementCount);
  if (!width || !height || !elementCount) throw zerosFor("its header");
  if (elementCount > MAX_ELEMENTS) throw malformed("header");

  // Some writers state no size, and others state it last, so the pixels are counted as well.
  const statedSize = long(HEADER.fileSize);
  bytes.mustReach(statedSize);
  for (let index = 0; index < elementCount; index++) {
    const element = ELEMENTS_START + index * ELEMENT_BYTES;
    const isRunLengthEncoded = short(element + ELEMENT.encoding) === 1;
    if (isRunLengthEncoded) {
      if (statedSize) continue;
      throw new Finding("unknown-format", "The DPX file is compressed and states no size.");
    }
    const samples = width * height * (SAMPLES[view.getUint8(element + ELEMENT.descriptor)] ?? 1);
    const isPacked = short(element + ELEMENT.packing) === 0;
    const bits = storedBits(view.getUint8(element + ELEMENT.bits), isPacked);
    const start = long(element + ELEMENT.pixelsStart) || long(HEADER.pixelsStart);
    bytes.mustReach(start + Math.floor((samples * bits) / 8));
  }
  const tail = await bytes.readUpTo(Math.max(HEADER_BYTES, bytes.size - TAIL_BYTES), TAIL_BYTES);
  return { resolution: { width, height }, endsInZeros: isZeros(tail) };
}

/** Unless they are packed, three 10-bit samples fill 32 bits, and a 12-bit sample fills 16. */
function storedBits(bits: number, isPacked: boolean): number {
  if (isPacked) return bits;
  return bits === 10 ? 32 / 3 : bits === 12 ? 16 : bits;
}
