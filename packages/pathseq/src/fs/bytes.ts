// Outside Windows a name is bytes, and those of an old Latin-1 name are not UTF-8. Each byte that
// cannot be decoded is held as a lone surrogate, U+DC80 to U+DCFF, so that the name still finds its file.
import { isUtf8 } from "node:buffer";
import type { Dirent } from "node:fs";
import { readdir } from "node:fs/promises";

const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;
const LONGEST_CHARACTER = 4;
/** What Node puts in place of such a byte, in a listing or in a command's argument. */
export const REPLACEMENT = "\ufffd";

/**
 * A path as the functions of `node:fs` need it. That is the path itself, unless it came from a
 * listing and is not UTF-8 on disk: then it is its bytes.
 */
export function systemPath(path: string): string | Buffer {
  if (!ESCAPED_BYTE.test(path) || process.platform === "win32") return path;
  const isByte = (index: number): boolean => index % 2 === 1;
  const pieces = path
    .split(ESCAPED_BYTE)
    .map((piece, index) =>
      isByte(index) ? Buffer.of(piece.charCodeAt(0) - ESCAPE_BASE) : Buffer.from(piece),
    );
  return Buffer.concat(pieces);
}

/** The bytes of a path from a listing, which are exact even if its name is not UTF-8 on disk. */
export const bytesOfPath = (path: string): Uint8Array => Buffer.from(systemPath(path));

/** The text that Node makes of this path's bytes, which is how it arrives as an argument. */
export const asArgument = (path: string): string => String(systemPath(path));

export function decodeName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let name = "";
  for (let start = 0; start < bytes.length; ) {
    let length = 1;
    while (length <= LONGEST_CHARACTER && !isUtf8(bytes.subarray(start, start + length))) length++;
    if (length <= LONGEST_CHARACTER) {
      name += bytes.toString("utf8", start, start + length);
      start += length;
    } else name += String.fromCharCode(ESCAPE_BASE + (bytes[start++] as number));
  }
  return name;
}

/** What is in a folder, under names that `systemPath` can turn back. */
export async function readFolder(folder: string): Promise<Dirent[]> {
  const path = systemPath(folder);
  const entries = await readdir(path, { withFileTypes: true });
  if (!entries.some(({ name }) => name.includes(REPLACEMENT))) return entries;
  const exact = await readdir(path, { withFileTypes: true, encoding: "buffer" });
  return exact.map((entry) =>
    Object.assign(entry, { name: decodeName(entry.name as unknown as Buffer) }),
  );
}

export const readNames = async (folder: string): Promise<string[]> =>
  (await readFolder(folder)).map(({ name }) => name);
