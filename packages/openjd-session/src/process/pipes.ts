// An action's stdout and stderr must be one pipe, or a secret on one could overtake the line that
// declares it on the other. Node can only give a child a separate socket for each.
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, constants, existsSync, mkdtempSync, openSync, rmSync } from "node:fs";
import { connect, createServer, Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describeSystemError, SessionError } from "../errors.js";

export interface Pipe {
  readonly reader: Socket;
  /** The end to give to the child. */
  readonly writer: number | Socket;
  /** Closes our own copy of that end, so that the pipe ends when the child's copies are closed. */
  closeWriter(): void;
}

/** Makes the pipes of one session. */
export class Pipes {
  /** Apart from the working directory, since an action that copied or searched a FIFO would hang. */
  #folder: string | undefined;
  /** Linux cannot open `/dev/stderr` when it is a socket, and many scripts write to it. */
  #usesFifo = process.platform === "linux";
  /** The last reader, and earlier ones whose pipes are still held by background processes. */
  #readers: Socket[] = [];

  async open(): Promise<Pipe> {
    try {
      const pipe = await this.#create();
      this.#readers = [...this.#readers.filter((reader) => !reader.destroyed), pipe.reader];
      return pipe;
    } catch (error) {
      const message = `A pipe for the output cannot be made: ${describeSystemError(error)}.`;
      throw new SessionError("no-pipe", message);
    }
  }

  close(): void {
    for (const reader of this.#readers) reader.destroy();
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
  }

  #create(): Pipe | Promise<Pipe> {
    if (process.platform === "win32") {
      return openSocketPair(`\\\\.\\pipe\\openjd-${crypto.randomUUID()}`);
    }
    // One FIFO serves action after action, unless something still holds it or has removed it.
    if (this.#folder && this.#usesFifo && this.#readers.at(-1)?.readableEnded) {
      const path = join(this.#folder, "output");
      if (existsSync(path)) return openFifo(path);
    }
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
    this.#folder = mkdtempSync(join(tmpdir(), "OpenJD-pipe-"));
    const path = join(this.#folder, "output");
    this.#usesFifo &&= makeFifo(path);
    return this.#usesFifo ? openFifo(path) : openSocketPair(path);
  }
}

/** Node has no call for this. The smallest containers lack the program, and get a socket. */
function makeFifo(path: string): boolean {
  const env = { PATH: `/usr/bin:/bin:${process.env.PATH ?? ""}` };
  return spawnSync("mkfifo", [path], { env, stdio: "ignore" }).status === 0;
}

function openFifo(path: string): Pipe {
  const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  const writer = openSync(path, constants.O_WRONLY);
  const reader = new Socket({ fd, readable: true, writable: false });
  return { reader, writer, closeWriter: () => closeSync(writer) };
}

async function openSocketPair(address: string): Promise<Pipe> {
  const isWindows = process.platform === "win32";
  const server = createServer({ pauseOnConnect: true });
  try {
    await once(server.listen(address), "listening");
    // On Windows `connect` gives an overlapped handle, which many programs cannot write to.
    const writer = isWindows
      ? new Socket({ fd: openSync(address, "r+"), readable: false, writable: true })
      : connect(address);
    const [[reader]] = await Promise.all([
      once(server, "connection"),
      isWindows || once(writer, "connect"),
    ]);
    return { reader, writer, closeWriter: () => writer.destroy() };
  } finally {
    server.close();
  }
}
