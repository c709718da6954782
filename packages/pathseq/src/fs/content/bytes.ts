import { Finding } from "./finding.js";

/** One read of this size holds the header and the offset table of most frames. */
const WINDOW_BYTES = 16_384;

/** Gives `length` bytes from `offset` on, or fewer if the file has shrunk. */
export type ReadAt = (offset: number, length: number) => Promise<Buffer>;

/** The bytes of a file, fetched on demand. Asking for bytes past its end finds it cut short. */
export class Bytes {
  readonly size: number;
  readonly #readAt: ReadAt;
  #window: Buffer = Buffer.alloc(0);
  #windowStart = 0;

  constructor(size: number, readAt: ReadAt) {
    this.size = size;
    this.#readAt = readAt;
  }

  /** Finds the file cut short unless it has at least `end` bytes. */
  mustReach(end: number): void {
    if (end > this.size) throw cutShort();
  }

  async read(offset: number, length: number): Promise<Buffer> {
    this.mustReach(offset + length);
    const windowEnd = this.#windowStart + this.#window.length;
    if (offset < this.#windowStart || offset + length > windowEnd) {
      const wanted = Math.min(Math.max(length, WINDOW_BYTES), this.size - offset);
      this.#window = await this.#readAt(offset, wanted);
      this.#windowStart = offset;
      if (this.#window.length < length) throw cutShort();
    }
    const start = offset - this.#windowStart;
    return this.#window.subarray(start, start + length);
  }

  /** As `read`, but the file may end sooner. */
  readUpTo(offset: number, length: number): Promise<Buffer> {
    return this.read(offset, Math.max(0, Math.min(length, this.size - offset)));
  }
}

export const isZeros = (bytes: Uint8Array): boolean => bytes.every((byte) => byte === 0);

export const cutShort = (): Finding => new Finding("cut-short", "The file is cut short.");

export const zerosFor = (part: string): Finding =>
  new Finding("zeros", `The file has zeros in place of ${part}.`);

export const malformed = (part: string): Finding =>
  new Finding("malformed", `The file has an invalid ${part}.`);
