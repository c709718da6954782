import { type Examiner, isStats } from "./examine.js";

/** What the system says of a list of files. The lists hold their positions in it. */
export interface Tally {
  /** Not there after all, as a broken link is not. */
  readonly absent: number[];
  readonly empty: number[];
  /** There by name, but the system would say no more. */
  readonly unexamined: number[];
  /** Why not, for the first of those. */
  cause?: Error;
  bytes: number;
  /** When the newest was last written, in milliseconds since 1970. */
  modified?: number;
}

export async function tally(paths: readonly string[], examiner: Examiner): Promise<Tally> {
  const result: Tally = { absent: [], empty: [], unexamined: [], bytes: 0 };
  let modified = -Infinity;
  await examiner.each(paths, (examined, index) => {
    if (isStats(examined)) {
      if (examined.size === 0) result.empty.push(index);
      result.bytes += examined.size;
      modified = Math.max(modified, examined.mtimeMs);
    } else if (examined) {
      result.unexamined.push(index);
      result.cause ??= examined;
    } else result.absent.push(index);
  });
  if (modified > -Infinity) result.modified = modified;
  return result;
}
