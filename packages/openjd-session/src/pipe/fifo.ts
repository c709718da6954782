import { spawnSync } from "node:child_process";
import { closeSync, constants, openSync, readSync, realpathSync } from "node:fs";
import { Socket, type SocketConstructorOpts } from "node:net";
import { PIPE_CAPACITY, type Pipe, type PipeListener } from "./pipe.js";

/** Node has no call for this, and the smallest containers lack the program. */
export function makeFifo(path: string): boolean {
  const env = { PATH: `/usr/bin:/bin:${process.env.PATH ?? ""}` };
  return spawnSync("mkfifo", [path], { env, stdio: "ignore" }).status === 0;
}

/** A true pipe, which serves one action after another until a background process keeps hold of it. */
export class Fifo implements Pipe {
  readonly reader: Socket;
  readonly path: string;
  isFree = true;
  readonly #fd: number;
  readonly #buffer = Buffer.allocUnsafe(1 << 16);
  /** While we hold this open, the reader does not see the end between two actions. */
  #writer: number | undefined;
  #listener: PipeListener | undefined;

  constructor(path: string) {
    this.path = realpathSync(path);
    this.#fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    this.#writer = openSync(path, constants.O_WRONLY);
    // With `onread` the socket holds no bytes back, so `noteExit` can read on from where it is.
    const onread = { buffer: this.#buffer, callback: (size: number) => this.#pass(size) };
    const options = { fd: this.#fd, readable: true, writable: false, onread };
    const end = (): void => this.#listener?.end();
    this.reader = new Socket(options as SocketConstructorOpts).on("error", end).on("close", end);
    this.reader.resume().unref();
  }

  get writer(): number {
    return this.#writer as number;
  }

  listen(listener: PipeListener): void {
    this.isFree = false;
    this.#listener = listener;
  }

  noteExit(): void {
    this.#closeWriter();
    if (this.reader.destroyed || !this.#readToEnd()) return;
    this.#listener?.end();
    this.#listener = undefined;
    try {
      this.#writer = openSync(this.path, constants.O_WRONLY);
      this.isFree = true;
    } catch {
      // An action has emptied the temporary folder, so the next one gets a new pipe.
    }
  }

  close(): void {
    this.#closeWriter();
    this.reader.destroy();
  }

  /** Tells whether it came to the end, which it does unless another process holds the pipe. */
  #readToEnd(): boolean {
    try {
      for (let total = 0; total < PIPE_CAPACITY; ) {
        const size = readSync(this.#fd, this.#buffer);
        if (size === 0) return true;
        this.#pass(size);
        total += size;
      }
    } catch {
      // It is empty and still open.
    }
    return false;
  }

  #pass(size: number): void {
    this.#listener?.receive(Buffer.from(this.#buffer.subarray(0, size)));
  }

  #closeWriter(): void {
    if (this.#writer !== undefined) closeSync(this.#writer);
    this.#writer = undefined;
  }
}
