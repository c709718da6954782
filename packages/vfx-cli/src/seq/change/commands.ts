import { type Command, Option } from "commander";
import { withReadingOptions } from "../flags.js";

const SOURCE = "a sequence such as a.####.exr, or single files";

const withCommonOptions = (command: Command): Command =>
  withReadingOptions(command).option("--json", "print one JSON object a line");

function withRenumbering(command: Command, start: string, offset: string): Command {
  return command
    .addOption(new Option("--start <frame>", start).conflicts("offset"))
    .option("--offset <number>", offset);
}

function addTransfer(seq: Command, action: "copy" | "move", description: string): Command {
  const command = seq
    .command(action)
    .description(description)
    .usage("[options] <source...> <destination>")
    .argument("<paths...>", `the source (${SOURCE}), then a folder or a new pattern`);
  return withRenumbering(command, "the number of the first frame", "add this to each number")
    .option("-n, --dry-run", "print the plan and change nothing")
    .option("-f, --force", "overwrite files at the destination")
    .action(async (paths, flags) => (await import("./transfer.js")).transfer(action, paths, flags));
}

export function addChangeCommands(seq: Command): void {
  withCommonOptions(
    addTransfer(seq, "copy", "Copy frames to a folder or a new name, all of them or none.")
      .option("--hold", "fill each gap with a copy of the frame before")
      .option("--verify", "compare each copy with its source"),
  );

  withCommonOptions(addTransfer(seq, "move", "Move, rename or renumber frames, all or none."));

  withCommonOptions(
    seq
      .command("remove")
      .description("Remove frames, all of them or none.")
      .argument("<sequence...>", SOURCE)
      .option("-n, --dry-run", "print the plan and change nothing")
      .option("-y, --yes", "do not ask"),
  ).action(async (paths, flags) => (await import("./remove.js")).remove(paths, flags));

  const diff = seq
    .command("diff")
    .description("Compare the numbers and sizes of two sequences, and exit with 1 if they differ.")
    .usage("[options] <first...> <second>")
    .argument("<paths...>", `the first (${SOURCE}), then a sequence or a folder`)
    .option("--content", "compare every byte");
  withCommonOptions(
    withRenumbering(
      diff,
      "the second starts at this frame",
      "the second's numbers are higher by this",
    ),
  ).action(async (paths, flags) => (await import("./diff.js")).diff(paths, flags));

  seq
    .command("recover")
    .description("Show, finish or undo a copy, move or removal that was killed.")
    .argument("[path]", "the destination folder, or one journal in it", ".")
    .addOption(new Option("--finish", "do the steps that remain").conflicts("undo"))
    .option("--undo", "take back the steps that were done")
    .option("-f, --force", "go on although its process may still be running")
    .option("--json", "print one JSON object a line")
    .action(async (path, flags) => (await import("./recover.js")).recover(path, flags));
}
