import { once } from "node:events";
import { fstatSync, writeSync } from "node:fs";
import { ExitStatus } from "./exit.js";
import { clearProgress } from "./progress.js";
import { visible } from "./terminal.js";

const STDOUT = 1;
const BATCH_LENGTH = 1 << 16;

const openStream = (): NodeJS.WriteStream => process.stdout.on("error", endAfter);

// Without `bigint`, Node keeps a pipe's stats in a buffer that its module loader reads too, and the
// loader then stops following symbolic links, which pnpm's layout needs.
const isDevice = (): boolean => fstatSync(STDOUT, { bigint: true }).isCharacterDevice();

// Opening `process.stdout` on a pipe is a seventh of a short command's time. So a pipe or a file is
// written to directly, and the stream is kept for terminals, Windows and pipes that will not wait.
let stream = process.platform === "win32" || isDevice() ? openStream() : undefined;

/** What is known of standard output. */
export const stdout = { isTTY: stream?.isTTY === true };

/** Writes to standard output, and waits for a slow reader. */
export async function write(text: string | Uint8Array): Promise<void> {
  if (stdout.isTTY) clearProgress();
  const rest = stream ? text : writeDirectly(Buffer.from(text));
  if (rest.length === 0) return;
  stream ??= openStream();
  if (!stream.write(rest)) await once(stream, "drain");
}

/**
 * Standard output as a stream whose errors are the caller's to handle. It is for a command that
 * must neither block nor be ended on the spot, because it has processes to stop first.
 */
export function takeOverOutput(): NodeJS.WriteStream {
  stream = process.stdout.off("error", endAfter);
  return stream;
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
  printMessage([`error: cannot write the output: ${error.message}`]);
  process.exit(ExitStatus.problems);
}

/**
 * Writes results to standard output in constant memory, waiting for a slow reader.
 * The lines go out as they are: pass what came from outside through `visible` or `jsonLine`.
 * `encode` is for names that are not UTF-8, whose exact bytes a pipe must get.
 */
export async function printLines(
  lines: Iterable<string>,
  terminator = "\n",
  encode: (batch: string) => string | Uint8Array = (batch) => batch,
): Promise<void> {
  let batch = "";
  try {
    for (const line of lines) {
      batch += line + terminator;
      if (batch.length < BATCH_LENGTH) continue;
      await write(encode(batch));
      batch = "";
    }
  } finally {
    // What came before a failure is still shown.
    if (batch) await write(encode(batch));
  }
}

/** A result for standard output: exact for a pipe, and `visible` on a terminal. */
export function exactUnlessTerminal(text: string): string {
  return stdout.isTTY ? visible(text) : text;
}

/** Writes a message to standard error, with its control characters made visible. */
export function printMessage(lines: readonly string[]): void {
  printPaintedMessage(lines.map(visible));
}

/** Writes lines to standard error as they are, for text that is `visible` already and has colours. */
export function printPaintedMessage(lines: readonly string[]): void {
  clearProgress();
  process.stderr.write(`${lines.join("\n")}\n`);
}
