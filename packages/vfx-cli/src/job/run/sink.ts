import { stdout, takeOverOutput } from "../../io/output.js";
import { clearProgress } from "../../io/progress.js";

const BATCH_LENGTH = 1 << 16;
/** After an interrupt, how long a reader that takes nothing may hold up the end of the run. */
const PATIENCE_MS = 1000;

/** Standard output for a run. It never blocks, since timeouts and signals must still be heard. */
export class Sink {
  /** Why nothing more can be written, if that is so. */
  error: NodeJS.ErrnoException | undefined;
  readonly #stream = takeOverOutput();
  #batch = "";
  /** Set while the reader has yet to take the last batch. */
  #wait: { readonly promise: Promise<void>; readonly resolve: () => void } | undefined;
  #patienceMs: number | undefined;
  #patience: NodeJS.Timeout | undefined;
  #isDropping = false;

  constructor(onBroken: () => void) {
    this.#stream.on("error", (error) => {
      this.error ??= error;
      this.#endWait();
      onBroken();
    });
  }

  /** Gives a promise if the reader is behind, which the caller must wait for before adding more. */
  add(text: string): Promise<void> | undefined {
    if (this.error || this.#isDropping) return undefined;
    this.#batch += text;
    return this.#batch.length < BATCH_LENGTH ? undefined : this.flush();
  }

  /** Resolves when the reader has taken everything, or has been given up on. */
  async flush(): Promise<void> {
    while (this.#wait) await this.#wait.promise;
    if (this.#batch === "" || this.error || this.#isDropping) return;
    let resolve = (): void => {};
    const promise = new Promise<void>((settle) => {
      resolve = settle;
    });
    this.#wait = { promise, resolve };
    if (stdout.isTTY) clearProgress();
    this.#stream.write(this.#batch, () => {
      this.#isDropping = false;
      this.#endWait();
    });
    this.#batch = "";
    this.#limitWait();
    await promise;
  }

  /** Writes what there is, unless the reader is still busy. */
  tick(): void {
    if (!this.#wait) void this.flush();
  }

  /** From now on, text is dropped while the reader is stalled. */
  hurry(patienceMs = PATIENCE_MS): void {
    this.#patienceMs = patienceMs;
    this.#limitWait();
  }

  #limitWait(): void {
    if (!this.#wait || this.#patienceMs === undefined) return;
    clearTimeout(this.#patience);
    this.#patience = setTimeout(() => {
      this.#isDropping = true;
      this.#endWait();
    }, this.#patienceMs);
  }

  #endWait(): void {
    clearTimeout(this.#patience);
    this.#wait?.resolve();
    this.#wait = undefined;
  }
}
