import { once } from "node:events";
import { openSync } from "node:fs";
import { connect, createServer, Socket } from "node:net";
import type { Pipe } from "./pipe.js";

/** A pipe for one action, made through a Unix socket or a named pipe of Windows. */
export async function openSocketPair(address: string): Promise<Pipe> {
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
    return pipeOf(reader, writer);
  } finally {
    server.close();
  }
}

function pipeOf(reader: Socket, writer: Socket): Pipe {
  return {
    reader,
    writer,
    isFree: false,
    listen({ receive, end }) {
      writer.destroy();
      reader.on("data", receive).on("end", end).on("error", end).on("close", end).unref();
    },
    noteExit() {},
    close() {
      writer.destroy();
      reader.destroy();
    },
  };
}
