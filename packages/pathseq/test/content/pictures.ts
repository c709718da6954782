// Small image files made by hand, so that the readers are tested without another program.
import { deflateSync } from "node:zlib";
import { Bytes } from "../../src/fs/content/bytes.js";
import { judge } from "../../src/fs/content/inspect.js";

/** Judges a file in memory. `onRead` is told the size of each read. */
export function judgeBuffer(buffer, path, onRead = (_length) => {}) {
  const bytes = new Bytes(buffer.length, async (offset, length) => {
    onRead(length);
    return buffer.subarray(offset, offset + length);
  });
  return judge(bytes, path);
}

export const zeroedFrom = (buffer, place) => Buffer.from(buffer).fill(0, place);

const join = (...parts) => Buffer.concat(parts.flat().map((part) => Buffer.from(part, "latin1")));
const ints = (...numbers) => Buffer.from(Int32Array.from(numbers).buffer);
const longs = (...numbers) => Buffer.from(BigInt64Array.from(numbers, BigInt).buffer);
const bigEndian = (...numbers) => ints(...numbers).swap32();

/** One channel of half floats. Each part is `{ compression, tile, deep }`, and has one level. */
export function exr({ width = 40, height = 20, parts = [{}] } = {}) {
  const isMultipart = parts.length > 1;
  const flags = isMultipart ? 0x1000 : parts[0].deep ? 0x800 : parts[0].tile ? 0x200 : 0;
  const headers = parts.map((part) => exrHeader(width, height, part));
  const head = join("v/1\x01", ints(2 | flags), headers, isMultipart ? "\0" : "");
  const chunks = parts.flatMap((part, number) =>
    exrChunks(width, height, part).map((chunk) => join(isMultipart ? ints(number) : "", chunk)),
  );
  let end = head.length + 8 * chunks.length;
  const offsets = chunks.map((chunk) => {
    end += chunk.length;
    return end - chunk.length;
  });
  return join(head, longs(...offsets), chunks);
}

function exrHeader(width, height, { compression = "zips", tile, deep }) {
  const attribute = (name, type, value) => join(`${name}\0${type}\0`, ints(value.length), value);
  const type = deep ? (tile ? "deeptile" : "deepscanline") : tile ? "tiledimage" : "scanlineimage";
  return join(
    attribute("channels", "chlist", join("Y\0", ints(1, 0, 1, 1), "\0")),
    attribute("compression", "compression", { none: "\0", zips: "\x02", future: "c" }[compression]),
    attribute("dataWindow", "box2i", ints(0, 0, width - 1, height - 1)),
    attribute("displayWindow", "box2i", ints(0, 0, width - 1, height - 1)),
    attribute("type", "string", type),
    tile ? attribute("tiles", "tiledesc", join(ints(tile, tile), "\0")) : "",
    "\0",
  );
}

function exrChunks(width, height, { compression = "zips", tile, deep }) {
  const chunks = [];
  for (let y = 0; y < height; y += tile ?? 1) {
    for (let x = 0; x < width; x += tile ?? width) {
      const pixels = tile ? Math.min(tile, width - x) * Math.min(tile, height - y) : width;
      const plain = Buffer.alloc(2 * pixels, compression === "none" ? 0 : 60);
      const data = compression === "none" ? plain : deflateSync(plain);
      const label = tile ? ints(x / tile, y / tile, 0, 0) : ints(y);
      const counts = deflateSync(Buffer.alloc(4 * pixels, 1));
      const deepSizes = longs(counts.length, data.length, plain.length);
      const sizes = deep ? join(deepSizes, counts) : ints(data.length);
      chunks.push(join(label, sizes, data));
    }
  }
  return chunks;
}

/** RGB at 10 bits, filled to 32. */
export function dpx({ width = 40, height = 30, statesSize = true, fill = 0x55 } = {}) {
  const file = Buffer.alloc(2048 + 4 * width * height, fill).fill(0, 0, 2048);
  file.write("SDPX");
  file.writeUInt32BE(2048, 4);
  file.writeUInt32BE(statesSize ? file.length : 0xffffffff, 16);
  file.writeUInt16BE(1, 770);
  bigEndian(width, height).copy(file, 772);
  file.set([50, 0, 0, 10, 0, 1], 800);
  return file;
}

export function png({ width = 40, height = 20 } = {}) {
  const chunk = (type, data, checksum = "\x01\x02\x03\x04") =>
    join(bigEndian(data.length), type, data, checksum);
  return join(
    "\x89PNG\r\n\x1a\n",
    chunk("IHDR", join(bigEndian(width, height), "\x08\0\0\0\0")),
    chunk("IDAT", deflateSync(Buffer.alloc((width + 1) * height, 1), { level: 0 })),
    chunk("IEND", "", "\xaeB`\x82"),
  );
}

/** With a thumbnail, which has a closing marker of its own. */
export function jpeg({ width = 40, height = 20 } = {}) {
  const short = (number) => bigEndian(number).subarray(2);
  const segment = (marker, data) => join("\xff", marker, short(data.length + 2), data);
  return join(
    "\xff\xd8",
    segment("\xe1", "Exif\0\0\xff\xd8thumbnail\xff\xd9"),
    segment("\xc4", "tables"),
    segment("\xc0", join("\x08", short(height), short(width), "\x01\x01\x11\0")),
    segment("\xda", "\x01\x01\0\0\x3f\0"),
    "pixels\xff\0".repeat((width * height) / 8),
    "\xff\xd9",
  );
}
