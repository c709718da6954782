import { type Bytes, cutShort, malformed, zerosFor } from "./bytes.js";
import { Finding } from "./finding.js";

const VERSION = 2;
const FLAGS = { tiled: 0x200, longNames: 0x400, deep: 0x800, multipart: 0x1000 };
const KNOWN_FLAGS = FLAGS.tiled | FLAGS.longNames | FLAGS.deep | FLAGS.multipart;
/** With its closing zero. */
const MAX_NAME_BYTES = 256;
/** Room for thousands of channels. */
const MAX_ATTRIBUTE_BYTES = 4e6;
const WANTED = new Set(["channels", "compression", "dataWindow", "displayWindow", "tiles", "type"]);

/** A rectangle of pixels. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Channel {
  readonly sampleBytes: number;
  /** The channel has a sample in each column and row whose number is a multiple of these. */
  readonly xSampling: number;
  readonly ySampling: number;
}

export interface Tiling {
  readonly width: number;
  readonly height: number;
  readonly levels: "one" | "mipmap" | "ripmap";
  /** Whether the size of a smaller level is rounded up. */
  readonly roundsUp: boolean;
}

/** What one header says about where its pixels are. */
export interface Part {
  readonly channels: readonly Channel[];
  readonly compression: number;
  readonly dataWindow: Box;
  readonly displayWindow: Box;
  readonly tiling: Tiling | undefined;
  readonly isDeep: boolean;
}

export interface Headers {
  readonly parts: readonly [Part, ...Part[]];
  readonly isMultipart: boolean;
  /** Where the first offset table starts. */
  readonly end: number;
}

type Attributes = Map<string, Buffer>;

export async function readHeaders(bytes: Bytes): Promise<Headers> {
  const flags = (await bytes.read(4, 4)).readInt32LE();
  if (!flags) throw zerosFor("its header");
  if ((flags & ~KNOWN_FLAGS) !== VERSION) {
    throw new Finding("unknown-format", "The file is of an unknown version of EXR.");
  }
  const isMultipart = (flags & FLAGS.multipart) !== 0;
  let [attributes, end] = await readAttributes(bytes, 8);
  const parts: [Part, ...Part[]] = [partOf(attributes, flags)];
  while (isMultipart) {
    [attributes, end] = await readAttributes(bytes, end);
    // An empty header closes the list.
    if (!attributes.size) break;
    parts.push(partOf(attributes, flags));
  }
  return { parts, isMultipart, end };
}

/** The attributes of one header that matter here, and where the header ends. */
async function readAttributes(bytes: Bytes, start: number): Promise<[Attributes, number]> {
  const attributes: Attributes = new Map();
  for (let offset = start; ; ) {
    const name = await readName(bytes, offset);
    offset += name.length + 1;
    if (!name) return [attributes, offset];
    offset += (await readName(bytes, offset)).length + 1;
    const size = (await bytes.read(offset, 4)).readUInt32LE();
    offset += 4;
    if (WANTED.has(name)) {
      if (size > MAX_ATTRIBUTE_BYTES) throw malformed("header");
      attributes.set(name, await bytes.read(offset, size));
    }
    offset += size;
  }
}

async function readName(bytes: Bytes, offset: number): Promise<string> {
  const text = await bytes.readUpTo(offset, MAX_NAME_BYTES);
  const end = text.indexOf(0);
  if (end < 0) throw text.length < MAX_NAME_BYTES ? cutShort() : malformed("header");
  return text.toString("latin1", 0, end);
}

function partOf(attributes: Attributes, flags: number): Part {
  const required = (name: string, size: number): Buffer => {
    const value = attributes.get(name);
    if (!value || value.length < size) throw malformed("header");
    return value;
  };
  // In a file of one flat part, the flag decides: a converter may have left a stale type.
  const hasType = (flags & (FLAGS.deep | FLAGS.multipart)) !== 0;
  const type = hasType ? required("type", 1).toString("latin1") : "";
  const isTiled = hasType ? type.includes("tile") : (flags & FLAGS.tiled) !== 0;
  return {
    channels: channelsOf(required("channels", 1)),
    compression: required("compression", 1).readUInt8(),
    dataWindow: boxOf(required("dataWindow", 16)),
    displayWindow: boxOf(required("displayWindow", 16)),
    tiling: isTiled ? tilingOf(required("tiles", 9)) : undefined,
    isDeep: type.startsWith("deep"),
  };
}

function channelsOf(list: Buffer): Channel[] {
  const HALF = 1;
  const channels: Channel[] = [];
  for (let offset = 0; list[offset]; offset += 16) {
    offset = list.indexOf(0, offset) + 1;
    if (!offset || offset + 16 > list.length) throw malformed("list of channels");
    const [xSampling, ySampling] = [list.readInt32LE(offset + 8), list.readInt32LE(offset + 12)];
    if (xSampling < 1 || ySampling < 1) throw malformed("list of channels");
    channels.push({ sampleBytes: list.readInt32LE(offset) === HALF ? 2 : 4, xSampling, ySampling });
  }
  return channels;
}

function boxOf(corners: Buffer): Box {
  const [x, y] = [corners.readInt32LE(0), corners.readInt32LE(4)];
  const [width, height] = [corners.readInt32LE(8) - x + 1, corners.readInt32LE(12) - y + 1];
  if (width < 1 || height < 1) throw malformed("header");
  return { x, y, width, height };
}

function tilingOf(description: Buffer): Tiling {
  const [width, height] = [description.readUInt32LE(0), description.readUInt32LE(4)];
  const mode = description.readUInt8(8);
  const levels = (["one", "mipmap", "ripmap"] as const)[mode & 0xf];
  if (!width || !height || !levels) throw malformed("header");
  return { width, height, levels, roundsUp: mode >> 4 === 1 };
}
