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
/** What a busy machine may add to one batch. */
const SLACK_MS = 1;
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

  constructor(options: { readonly blocking?: boolean; readonly signal?: AbortSignal } | undefined) {
    this.#blocking = !!options?.blocking;
    this.#signal = options?.signal;
  }

  /** Visits the paths in order. */
  async each(
    paths: Iterable<string>,
    visit: (examined: Examined, index: number) => void,
  ): Promise<void> {
    let index = 0;
    for (const batch of batchesOf(paths)) {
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
    const start = performance.now();
    let done = 0;
    for (const path of paths) {
      visit(examineNow(path));
      done++;
      // Reading the clock has a price too, so it is done after 1, 2, 4, 8… calls.
      const isPowerOfTwo = (done & (done - 1)) === 0;
      if (isPowerOfTwo && performance.now() - start > SLACK_MS + done * QUICK_CALL_MS) {
        this.#slowBatchesLeft = BATCHES_BEFORE_RETRY;
        break;
      }
    }
    return done;
  }
}

function* batchesOf(paths: Iterable<string>): Generator<string[]> {
  let batch: string[] = [];
  for (const path of paths) {
    if (batch.push(path) < CALLS_AT_ONCE) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}
