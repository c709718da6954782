import { isUtf8 } from "node:buffer";

const HEX_DIGITS = Buffer.from("0123456789abcdef");
const BACKSLASH = 0x5c;
const LETTER_X = 0x78;

/** Reads UTF-8 that arrives in pieces, and writes each bad byte as `\xNN`. */
export class Decoder {
  #unfinished: Buffer = Buffer.alloc(0);

  decode(chunk: Buffer): string {
    const bytes = this.#unfinished.length ? Buffer.concat([this.#unfinished, chunk]) : chunk;
    const end = bytes.length - unfinishedLength(bytes);
    this.#unfinished = bytes.subarray(end);
    return textOf(bytes.subarray(0, end));
  }

  /** Gives the bytes of a character that was begun and never finished. */
  end(): string {
    return textOf(this.#unfinished);
  }
}

const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;

/** The length of the character that a byte starts, or 0 if it can start none. */
function announcedLength(lead: number): number {
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  if (lead < 0xe0) return 2;
  return lead < 0xf0 ? 3 : 4;
}

/** How many bytes at the end begin a character that the next read may finish. */
function unfinishedLength(bytes: Buffer): number {
  for (let count = 1; count <= Math.min(3, bytes.length); count++) {
    const byte = bytes[bytes.length - count] as number;
    if (!isContinuation(byte)) return announcedLength(byte) > count ? count : 0;
  }
  return 0;
}

/** The length of the valid character at an offset, or 0 if there is none. */
function characterLength(bytes: Buffer, offset: number): number {
  const lead = bytes[offset] as number;
  const length = announcedLength(lead);
  if (length < 2) return length;
  for (let index = 1; index < length; index++) {
    if (!isContinuation(bytes[offset + index] ?? 0)) return 0;
  }
  const second = bytes[offset + 1] as number;
  const isOverlong = (lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90);
  const isSurrogate = lead === 0xed && second >= 0xa0;
  const isPastUnicode = lead === 0xf4 && second >= 0x90;
  return isOverlong || isSurrogate || isPastUnicode ? 0 : length;
}

function textOf(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  const escaped = Buffer.allocUnsafe(bytes.length * "\\xNN".length);
  let size = 0;
  for (let offset = 0; offset < bytes.length; ) {
    const end = offset + characterLength(bytes, offset);
    if (end === offset) {
      const bad = bytes[offset++] as number;
      escaped[size++] = BACKSLASH;
      escaped[size++] = LETTER_X;
      escaped[size++] = HEX_DIGITS[bad >> 4] as number;
      escaped[size++] = HEX_DIGITS[bad & 0xf] as number;
    }
    while (offset < end) escaped[size++] = bytes[offset++] as number;
  }
  return escaped.toString("utf8", 0, size);
}
