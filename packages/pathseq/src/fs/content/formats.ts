import { type Bytes, cutShort, isZeros, zerosFor } from "./bytes.js";
import { readDpx } from "./dpx.js";
import { readExr } from "./exr.js";
import { Finding, type Picture } from "./finding.js";
import { readJpeg } from "./jpeg.js";
import { readPng } from "./png.js";

interface Format {
  readonly name: string;
  readonly extensions: RegExp;
  /** The ways in which its files start, as Latin-1 text. */
  readonly signatures: readonly string[];
  readonly read: (bytes: Bytes) => Promise<Picture>;
}

const FORMATS: readonly Format[] = [
  { name: "EXR", extensions: /\.[ems]xr$/i, signatures: ["v/1\x01"], read: readExr },
  { name: "DPX", extensions: /\.dpx$/i, signatures: ["SDPX", "XPDS"], read: readDpx },
  { name: "PNG", extensions: /\.png$/i, signatures: ["\x89PNG\r\n\x1a\n"], read: readPng },
  { name: "JPEG", extensions: /\.jpe?g$/i, signatures: ["\xff\xd8\xff"], read: readJpeg },
];

/** TIFF, Cineon, WebP, GIF and BMP. Such a file may be whole under a wrong extension. */
const OTHER_SIGNATURES = ["II*", "MM\0", "\x80*_\xd7", "\xd7_*\x80", "RIFF", "GIF8", "BM"];

/** Reads a file by the format that it starts with, or throws a `Finding`. */
export async function readPicture(bytes: Bytes, path: string): Promise<Picture> {
  const head = await bytes.readUpTo(0, 8);
  const text = head.toString("latin1");
  const starts = (signature: string): boolean => text.startsWith(signature);
  const format = FORMATS.find(({ signatures }) => signatures.some(starts));
  if (format) return format.read(bytes);

  const named = FORMATS.find(({ extensions }) => extensions.test(path));
  if (!named || OTHER_SIGNATURES.some(starts)) {
    throw new Finding("unknown-format", "Only EXR, DPX, PNG and JPEG files can be judged.");
  }
  if (!bytes.size) throw new Finding("empty", "The file is empty.");
  if (isZeros(head)) throw zerosFor("its header");
  if (named.signatures.some((signature) => signature.startsWith(text))) throw cutShort();
  throw new Finding("malformed", `The file does not start as ${named.name} files do.`);
}
