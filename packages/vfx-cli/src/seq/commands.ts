import { type Command, Option } from "commander";

const NOTATIONS = ["pathseq", "printf", "houdini", "fileseq", "brackets", "openjd"];

const notationOption = (flag: string, description: string): Option =>
  new Option(`${flag} <notation>`, description).choices(NOTATIONS);

/** The flags of the commands that find sequences among names. */
function withSearchOptions(command: Command): Command {
  return command
    .option("-r, --recursive", "look in the folders below too")
    .option("-a, --all", "include hidden files and folders")
    .option("--no-follow-links", "do not enter symbolic links to folders")
    .option("--versions", "count a version (key_v001.png) as a frame")
    .option("--subframes", "read s.0001.25.vdb as frame 1.25")
    .option("--grids", "join sequences into full grids, such as tiles by frames")
    .option("--ignore-case", "group names that differ in case")
    .option("--step <number>", "the step between the frames to expect (default: 1)")
    .option("--json", "print one JSON object a line");
}

export function addSeqCommands(program: Command): void {
  const seq = program.command("seq").description("List, expand, check and convert file sequences.");
  const paths = "a folder, a file, a sequence such as a.####.exr, or - for names on standard input";
  const texts = "a sequence, or - for one a line on standard input";

  withSearchOptions(
    seq
      .command("ls")
      .description("List files as sequences.")
      .argument("[path...]", paths, ["."])
      .option("-l, --long", "show the count, the size, a bar of the frames and the gaps"),
  ).action(async (targets, options) => (await import("./ls.js")).list(targets, options));

  seq
    .command("expand")
    .description("Print the paths of sequences.")
    .argument("<sequence...>", texts)
    .addOption(notationOption("--from", "how the sequences are written").default("pathseq"))
    .addOption(new Option("-0, --null", "end each path with NUL, for xargs -0").conflicts("json"))
    .option("--json", "print one JSON string a line")
    .action(async (sources, options) => (await import("./expand.js")).expand(sources, options));

  withSearchOptions(
    seq
      .command("missing")
      .description("Show the frames that are missing or empty, and exit with 1 if there are any.")
      .argument("[path...]", paths, ["."])
      .addOption(notationOption("--to", "print only the frames to render again").conflicts("json")),
  ).action(async (targets, options) => (await import("./missing.js")).missing(targets, options));

  seq
    .command("convert")
    .description("Write sequences in another notation, and say what that loses.")
    .argument("<sequence...>", texts)
    .addOption(notationOption("--from", "how the sequences are written").default("pathseq"))
    .addOption(notationOption("--to", "how to write them").default("pathseq"))
    .option("--ranges <ranges>", 'put these ranges in, such as 1-100, or "" for none')
    .option("--strict", "exit with 1 if something is lost")
    .option("--json", "print one JSON object a line")
    .action(async (sources, options) => (await import("./convert.js")).convert(sources, options));
}
