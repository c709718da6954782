import { PIPE_CAPACITY, type Pipe } from "./pipe.js";

/** Reads one action's output no faster than it is taken, so that a slow reader slows the action. */
export class PipeReader {
  hasEnded = false;
  /** Resolves when no more will be read. */
  readonly ended: Promise<void>;
  readonly #pipe: Pipe;
  readonly #chunks: Buffer[] = [];
  /** The bytes that may be read before they are asked for. */
  #allowance = 1 << 14;
  #onEnd = (): void => {};
  #wake = (): void => {};

  constructor(pipe: Pipe) {
    this.#pipe = pipe;
    this.ended = new Promise((resolve) => {
      this.#onEnd = resolve;
    });
    pipe.listen({ receive: (chunk) => this.#receive(chunk), end: () => this.stop() });
    this.#resume();
  }

  /** The next chunk, or nothing at the end. */
  async next(): Promise<Buffer | undefined> {
    if (this.#chunks.length === 0 && !this.hasEnded) {
      this.#resume();
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    return this.#chunks.shift();
  }

  /** Empties the pipe without waiting for `next`, to learn whether anything else still holds it. */
  noteExit(): void {
    this.#allowance = PIPE_CAPACITY;
    this.#resume();
    this.#pipe.noteExit();
  }

  /** Drops whatever comes from now on. Closing the pipe would kill a process that writes to it. */
  stop(): void {
    this.hasEnded = true;
    this.#resume();
    this.#onEnd();
    this.#wake();
  }

  #resume(): void {
    const { reader } = this.#pipe;
    if (reader.isPaused() && !reader.destroyed) reader.resume();
  }

  #receive(chunk: Buffer): void {
    if (this.hasEnded) return;
    this.#chunks.push(chunk);
    this.#allowance -= chunk.length;
    if (this.#allowance <= 0) this.#pipe.reader.pause();
    this.#wake();
  }
}
