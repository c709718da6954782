import { ExitStatus, InputError } from "../io/exit.js";
import { expandGlobs } from "../io/glob.js";
import { printMessage } from "../io/output.js";

export function fail(message: string): void {
  printMessage([`error: ${message}`]);
  process.exitCode = ExitStatus.problems;
}

/** Runs a command on each folder that its arguments name. A failure in one does not stop the rest. */
export async function forEachFolder(
  args: readonly string[],
  run: (folder: string) => Promise<void>,
): Promise<void> {
  for (const folder of await expandGlobs(args)) {
    try {
      await run(folder);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fail(error.message);
    }
  }
}
