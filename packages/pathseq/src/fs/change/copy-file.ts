import { constants, copyFileSync, type Stats, statSync, utimesSync } from "node:fs";
import { copyFile } from "node:fs/promises";
import { systemPath } from "../bytes.js";
import { flush, type Pace } from "./disk.js";
import { sameBytes } from "./same-bytes.js";

/** A smaller file is copied sooner than another thread could be asked to. */
const LARGE_BYTES = 1 << 20;
/** Never over another file, and by sharing blocks where the file system can. */
const MODE = constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE;

/**
 * Copies a file with its times, and gives the stats of what was copied. With `verify`, the copy is
 * flushed to the disk and compared with its source.
 */
export async function copyWhole(
  from: string,
  to: string,
  verify: boolean,
  pace: Pace,
): Promise<Stats> {
  const [source, copy] = [systemPath(from), systemPath(to)];
  const stats = statSync(source);
  if (!stats.isFile()) throw new Error("it is not a plain file");
  if (stats.size < LARGE_BYTES) copyFileSync(source, copy, MODE);
  else await copyFile(source, copy, MODE);
  utimesSync(copy, secondsOf(stats.atimeMs), secondsOf(stats.mtimeMs));
  mustBeUnchanged(from, stats);
  if (statSync(copy).size !== stats.size) throw new Error("the copy is not whole");
  if (verify) {
    flush(to);
    if (!(await sameBytes(from, to, pace))) throw new Error("the copy differs from its source");
  }
  return stats;
}

/** As text, since Node takes a negative number for the present time. */
const secondsOf = (milliseconds: number): string => String(milliseconds / 1000);

/** Throws if the file was written to, as by a render that still runs. */
export function mustBeUnchanged(path: string, before: Stats): void {
  const now = statSync(systemPath(path));
  if (now.size !== before.size || now.mtimeMs !== before.mtimeMs) {
    throw new Error("another program has changed it meanwhile");
  }
}
