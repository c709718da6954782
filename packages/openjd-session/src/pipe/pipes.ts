import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describeSystemError, SessionError } from "../errors.js";
import { Fifo, makeFifo } from "./fifo.js";
import type { Pipe } from "./pipe.js";
import { openSocketPair } from "./socket-pair.js";

/** Makes the pipes of one session. */
export class Pipes {
  /** Apart from the working directory, since an action that copied or searched a FIFO would hang. */
  #folder: string | undefined;
  /** Linux cannot open `/dev/stderr` when it is a socket, and many scripts write to it. */
  #usesFifo = process.platform === "linux";
  /** The last pipe, and earlier ones that background processes still hold. */
  #open: Pipe[] = [];

  async take(): Promise<Pipe> {
    const last = this.#open.at(-1);
    if (last?.isFree && !last.reader.destroyed) return last;
    try {
      const pipe = await this.#create();
      this.#open = [...this.#open.filter(({ reader }) => !reader.destroyed), pipe];
      return pipe;
    } catch (error) {
      const message = `A pipe for the output cannot be made: ${describeSystemError(error)}.`;
      throw new SessionError("no-pipe", message);
    }
  }

  close(): void {
    for (const pipe of this.#open) pipe.close();
    this.#removeFolder();
  }

  #create(): Pipe | Promise<Pipe> {
    if (process.platform === "win32") {
      return openSocketPair(`\\\\.\\pipe\\openjd-${crypto.randomUUID()}`);
    }
    this.#removeFolder();
    this.#folder = mkdtempSync(join(tmpdir(), "OpenJD-pipe-"));
    const path = join(this.#folder, "output");
    this.#usesFifo &&= makeFifo(path);
    return this.#usesFifo ? new Fifo(path) : openSocketPair(path);
  }

  #removeFolder(): void {
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
  }
}
