import { isUtf8 } from "node:buffer";
import { closeSync, openSync, readSync } from "node:fs";
import { describeSystemError, InputError } from "./exit.js";

const CHUNK_BYTES = 1 << 16;

/** The text of a file in UTF-8 or UTF-16, without its byte-order mark. `-` is standard input. */
export async function readText(path: string, maxBytes: number): Promise<string> {
  const name = path === "-" ? "standard input" : path;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : chunksOf(path)) {
      size += chunk.length;
      if (size > maxBytes) break;
      chunks.push(chunk);
    }
  } catch (error) {
    throw new InputError(`cannot read ${name}: ${describeSystemError(error)}.`);
  }
  if (size > maxBytes) {
    throw new InputError(`${name} is larger than the limit of ${maxBytes / 1e6} MB.`);
  }
  return decode(Buffer.concat(chunks), name);
}

// A pipe or a device has no size to ask for, so the limit is checked while reading.
function* chunksOf(path: string): Generator<Buffer> {
  const file = openSync(path, "r");
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const length = readSync(file, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}

function decode(bytes: Buffer, name: string): string {
  const start = bytes.toString("hex", 0, 4);
  if (start === "fffe0000" || start === "0000feff") {
    throw new InputError(`${name} is in UTF-32. Save it as UTF-8.`);
  }
  const encoding = utf16Kind(start);
  if (encoding) {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      throw new InputError(`${name} starts as UTF-16 but is not valid UTF-16. Save it as UTF-8.`);
    }
  }
  if (isUtf8(bytes)) return bytes.toString("utf8", start.startsWith("efbbbf") ? 3 : 0);
  const line = firstInvalidLine(bytes);
  throw new InputError(
    `${name} is not valid UTF-8 at line ${line}; it may be in a Windows code page. Save it as UTF-8.`,
  );
}

/** By the byte-order mark, or else by the zero bytes of two ASCII characters. */
function utf16Kind(start: string): string | undefined {
  if (/^fffe|^(?:(?!00)..00){2}/.test(start)) return "utf-16le";
  if (/^feff|^(?:00(?!00)..){2}/.test(start)) return "utf-16be";
  return undefined;
}

function firstInvalidLine(bytes: Buffer): number {
  for (let line = 1, start = 0; ; line++) {
    const end = bytes.indexOf("\n", start);
    if (end < 0 || !isUtf8(bytes.subarray(start, end))) return line;
    start = end + 1;
  }
}
