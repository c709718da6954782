import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { addExprCommands } from "./expr/commands.js";
import { ExitStatus, InputError, UsageError } from "./io/exit.js";
import { printMessage, write } from "./io/output.js";
import { clearProgress } from "./io/progress.js";
import { addJobCommands } from "./job/commands.js";
import { addRamsesCommands } from "./ramses/commands.js";
import { addSeqCommands } from "./seq/commands.js";

/** Runs `vfx` with the arguments that follow its name, and sets the exit status. */
export async function main(args: readonly string[]): Promise<void> {
  const program = new Command("vfx")
    .description("Job templates, expressions, file sequences and Ramses names.")
    .version(manifest.version)
    // Otherwise the program takes the `--version` of `vfx ramses name` for its own.
    .enablePositionalOptions()
    .configureOutput({
      writeOut: write,
      outputError: (text) => printMessage(text.trimEnd().split("\n")),
    })
    .exitOverride();
  addJobCommands(program);
  addExprCommands(program);
  addSeqCommands(program);
  addRamsesCommands(program);
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    process.exitCode = report(error);
  } finally {
    clearProgress();
  }
}

function report(error: unknown): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode ? ExitStatus.usage : ExitStatus.fine;
  if (!(error instanceof InputError || error instanceof UsageError)) throw error;
  printMessage([`error: ${error.message}`, ...error.details]);
  return error instanceof UsageError ? ExitStatus.usage : ExitStatus.problems;
}
