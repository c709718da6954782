// Asks the system about many files, in the way that is quickest where they are.
import { type Stats, stat, statSync } from "node:fs";
import { systemPath } from "./bytes.js";

/** What the system says of a path: its stats, that nothing is there, or why it cannot tell. */
export type Examined = Stats | undefined | Error;

/** These codes mean that a link leads nowhere. */
const NOTHING_THERE = new Set(["ENOENT", "ENOTDIR", "ELOOP"]);
const CALLS_AT_ONCE = 256;
/** A call that takes longer than this on average has waited for a disk or a network. */
const QUICK_CALL_MS = 0.1;
/** Quick calls are timed so many at once, since reading the clock has a price too. */
const CALLS_TIMED_TOGETHER = 32;
/** One slow timing may be a busy machine. So many in a row are slow storage. */
const SLOW_TIMINGS = 3;
/** After slow calls, so many batches go side by side before a direct call is tried again. */
const BATCHES_BEFORE_RETRY = 16;

const outcomeOf = (error: NodeJS.ErrnoException): Examined =>
  NOTHING_THERE.has(error.code ?? "") ? undefined : error;

export const isStats = (examined: Examined): examined is Stats =>
  examined !== undefined && !(examined instanceof Error);

function examineNow(path: string): Examined {
  try {
    return statSync(systemPath(path));
  } catch (error) {
    return outcomeOf(error as Error);
  }
}

export function examine(path: string): Promise<Examined> {
  return new Promise((resolve) => {
    try {
      stat(systemPath(path), (error, stats) => resolve(error ? outcomeOf(error) : stats));
    } catch (error) {
      resolve(error as Error);
    }
  });
}

/**
 * On a local disk, a synchronous call is several times as fast as one through Node's threads. On a
 * network, where each call waits, calls side by side are faster. With `blocking`, this times its
 * calls and takes the way that pays.
 */
export class Examiner {
  readonly #blocking: boolean;
  readonly #signal: AbortSignal | undefined;
  #slowBatchesLeft = 0;
  /** Starts at 1, so that the first call is timed alone. */
  #slowTimings = 1;

  constructor(options: { readonly blocking?: boolean; readonly signal?: AbortSignal } | undefined) {
    this.#blocking = !!options?.blocking;
    this.#signal = options?.signal;
  }

  /** Visits the paths in order. */
  async each(
    paths: readonly string[],
    visit: (examined: Examined, index: number) => void,
  ): Promise<void> {
    let index = 0;
    while (index < paths.length) {
      const batch = paths.slice(index, index + CALLS_AT_ONCE);
      const done = this.#quickly(batch, (examined) => visit(examined, index++));
      if (done < batch.length) {
        for (const examined of await Promise.all(batch.slice(done).map(examine)))
          visit(examined, index++);
      }
      this.#signal?.throwIfAborted();
    }
  }

  /** Examines paths for as long as the calls are quick, and gives how many it did. */
  #quickly(paths: readonly string[], visit: (examined: Examined) => void): number {
    if (!this.#blocking || this.#slowBatchesLeft-- > 0) return 0;
    let done = 0;
    while (done < paths.length && this.#slowBatchesLeft <= 0) {
      const count = Math.min(paths.length - done, this.#slowTimings ? 1 : CALLS_TIMED_TOGETHER);
      const start = performance.now();
      for (const end = done + count; done < end; done++) visit(examineNow(paths[done] as string));
      const wasSlow = performance.now() - start > count * QUICK_CALL_MS;
      this.#slowTimings = wasSlow ? this.#slowTimings + 1 : 0;
      if (this.#slowTimings >= SLOW_TIMINGS) this.#slowBatchesLeft = BATCHES_BEFORE_RETRY;
    }
    return done;
  }
}
