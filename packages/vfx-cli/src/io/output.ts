import { stdout, write } from "./stdout.js";
import { visible } from "./terminal.js";

const BATCH_LENGTH = 1 << 16;

/**
 * Writes results to standard output in constant memory, waiting for a slow reader.
 * The lines go out as they are: pass what came from outside through `visible` or `jsonLine`.
 */
export async function printLines(lines: Iterable<string>, terminator = "\n"): Promise<void> {
  let batch = "";
  try {
    for (const line of lines) {
      batch += line + terminator;
      if (batch.length < BATCH_LENGTH) continue;
      await write(batch);
      batch = "";
    }
  } finally {
    // What came before a failure is still shown.
    if (batch) await write(batch);
  }
}

/** A result for standard output: exact for a pipe, and `visible` on a terminal. */
export function exactUnlessTerminal(text: string): string {
  return stdout.isTTY ? visible(text) : text;
}

/** Writes a message to standard error, with its control characters made visible. */
export function printMessage(lines: readonly string[]): void {
  process.stderr.write(`${lines.map(visible).join("\n")}\n`);
}
