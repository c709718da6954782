import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { systemPath } from "../bytes.js";
import type { Pace } from "./disk.js";

const BLOCK_BYTES = 1 << 18;

/** Whether two files have the same content. */
export async function sameBytes(first: string, second: string, pace: Pace): Promise<boolean> {
  const one = openSync(systemPath(first), "r");
  try {
    const other = openSync(systemPath(second), "r");
    try {
      return await compare(one, other, pace);
    } finally {
      closeSync(other);
    }
  } finally {
    closeSync(one);
  }
}

async function compare(one: number, other: number, pace: Pace): Promise<boolean> {
  const { size } = fstatSync(one);
  if (size !== fstatSync(other).size) return false;
  const length = Math.min(size + 1, BLOCK_BYTES);
  const [ours, theirs] = [Buffer.allocUnsafe(length), Buffer.allocUnsafe(length)];
  for (;;) {
    const block = fill(ours, one);
    if (!block.equals(fill(theirs, other))) return false;
    if (block.length < length) return true;
    await pace();
  }
}

/** Reads until the buffer is full or the file ends. */
function fill(buffer: Buffer, descriptor: number): Buffer {
  let filled = 0;
  while (filled < buffer.length) {
    const count = readSync(descriptor, buffer, filled, buffer.length - filled, null);
    if (!count) break;
    filled += count;
  }
  return buffer.subarray(0, filled);
}
