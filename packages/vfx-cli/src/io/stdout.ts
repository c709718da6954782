// Opening `process.stdout` on a pipe is a seventh of a short command's time. So a pipe or a file is
// written to directly, and the stream is kept for terminals, Windows and pipes that will not wait.
import { once } from "node:events";
import { fstatSync, writeSync } from "node:fs";
import { ExitStatus } from "./exit.js";

const STDOUT = 1;

const openStream = (): NodeJS.WriteStream => process.stdout.on("error", endAfter);

let stream =
  process.platform === "win32" || fstatSync(STDOUT).isCharacterDevice() ? openStream() : undefined;

/** What is known of standard output. */
export const stdout = { isTTY: stream?.isTTY === true };

/** Writes to standard output, and waits for a slow reader. */
export async function write(text: string): Promise<void> {
  const rest = stream ? text : writeDirectly(Buffer.from(text));
  if (rest.length === 0) return;
  stream ??= openStream();
  if (!stream.write(rest)) await once(stream, "drain");
}

/** Gives what a full pipe would not take. */
function writeDirectly(bytes: Buffer): Buffer {
  let written = 0;
  try {
    while (written < bytes.length) written += writeSync(STDOUT, bytes, written);
  } catch (caught) {
    const error = caught as NodeJS.ErrnoException;
    if (error.code !== "EAGAIN") endAfter(error);
  }
  return bytes.subarray(written);
}

/** `vfx … | head` closes the pipe early, which is no failure. */
function endAfter(error: NodeJS.ErrnoException): never {
  if (error.code === "EPIPE") process.exit();
  process.stderr.write(`error: cannot write the output: ${error.message}\n`);
  process.exit(ExitStatus.problems);
}
