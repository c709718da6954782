import { type Bytes, isZeros, malformed, zerosFor } from "./bytes.js";
import type { Picture } from "./finding.js";

const SIGNATURE_BYTES = 8;
/** A chunk's length, type and checksum. */
const CHUNK_OVERHEAD = 12;
const END_CHUNK = Buffer.from("0000000049454e44ae426082", "hex");

/** A PNG file is whole if it has its closing chunk. */
export async function readPng(bytes: Bytes): Promise<Picture> {
  const header = await bytes.read(SIGNATURE_BYTES, 16);
  if (isZeros(header)) throw zerosFor("its header");
  if (header.toString("latin1", 4, 8) !== "IHDR") throw malformed("header");
  const resolution = { width: header.readUInt32BE(8), height: header.readUInt32BE(12) };
  const tail = await bytes.read(bytes.size - END_CHUNK.length, END_CHUNK.length);
  if (!tail.equals(END_CHUNK)) await findEndChunk(bytes);
  return { resolution };
}

/** Some programs put data after the closing chunk, so this steps from chunk to chunk. */
async function findEndChunk(bytes: Bytes): Promise<void> {
  for (let offset = SIGNATURE_BYTES; ; ) {
    const chunk = await bytes.read(offset, CHUNK_OVERHEAD);
    if (chunk.equals(END_CHUNK)) return;
    const type = chunk.subarray(4, 8);
    if (isZeros(type)) throw zerosFor("its last pixels");
    if (!/^[a-z]{4}$/i.test(type.toString("latin1"))) throw malformed("chunk");
    offset += CHUNK_OVERHEAD + chunk.readUInt32BE(0);
  }
}
