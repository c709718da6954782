import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { ExitStatus, InputError, UsageError } from "./io/exit.js";
import { printMessage, write } from "./io/output.js";
import { clearProgress } from "./io/progress.js";

type AddCommands = (program: Command) => void;

/** Each group only declares its flags. A command's code and libraries load when it runs. */
const GROUPS = new Map<string, () => Promise<AddCommands>>([
  ["job", async () => (await import("./job/commands.js")).addJobCommands],
  ["expr", async () => (await import("./expr/commands.js")).addExprCommands],
  ["seq", async () => (await import("./seq/commands.js")).addSeqCommands],
  ["ramses", async () => (await import("./ramses/commands.js")).addRamsesCommands],
]);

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
  // The help, and the suggestion for a misspelt group, need all of them.
  const asked = GROUPS.get(args[0] ?? "");
  for (const load of asked ? [asked] : GROUPS.values()) (await load())(program);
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
