import type { Socket } from "node:net";

/** More than any pipe holds, so this much has all that a process wrote before it exited. */
const PIPE_CAPACITY = 2 ** 21;

/** Reads a pipe no faster than its chunks are taken, so that a slow reader slows the action. */
export class PipeReader {
  /** Resolves when no more will be read. */
  readonly ended: Promise<void>;
  readonly #socket: Socket;
  readonly #chunks: Buffer[] = [];
  #readAhead = 0;
  hasEnded = false;
  #onEnd = (): void => {};
  #wake = (): void => {};

  constructor(socket: Socket) {
    this.#socket = socket;
    this.ended = new Promise((resolve) => {
      this.#onEnd = resolve;
    });
    const end = (): void => this.stop();
    socket.on("data", (chunk: Buffer) => this.#receive(chunk));
    socket.on("end", end).on("error", end).on("close", end).resume();
  }

  /** The next chunk, or nothing at the end. */
  async next(): Promise<Buffer | undefined> {
    if (this.#chunks.length === 0 && !this.hasEnded) {
      this.#socket.resume();
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    return this.#chunks.shift();
  }

  /** Empties the pipe without waiting for `next`, to learn whether anything else still holds it. */
  readAhead(): void {
    this.#readAhead = PIPE_CAPACITY;
    this.#socket.resume();
  }

  /** Drops whatever comes from now on. Closing the pipe would kill a process that writes to it. */
  stop(): void {
    this.hasEnded = true;
    this.#socket.resume().unref();
    this.#onEnd();
    this.#wake();
  }

  #receive(chunk: Buffer): void {
    if (this.hasEnded) return;
    this.#chunks.push(chunk);
    this.#readAhead -= chunk.length;
    if (this.#readAhead <= 0) this.#socket.pause();
    this.#wake();
  }
}
