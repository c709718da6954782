import { type Command, Option } from "commander";
import { addChangeCommands } from "./change/commands.js";
import { notationOption, withReadingOptions } from "./flags.js";

const addExtensions = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...value.split(","),
];

/** The flags of the commands that find sequences among names. */
function withSearchOptions(command: Command): Command {
  return withReadingOptions(command)
    .option("-r, --recursive", "look in the folders below too")
    .option("-a, --all", "include hidden files and folders")
    .option("--no-follow-links", "do not enter symbolic links to folders")
    .option("--versions", "count a version (key_v001.png) as a frame")
    .option("--subframes", "read s.0001.25.vdb as frame 1.25")
    .option("--grids", "join sequences into full grids, such as tiles by frames")
    .option("--last-number", "take the last number of any name for its frame, even a movie's")
    .option(
      "--ext <extensions>",
      "only files with these extensions, such as exr,dpx",
      addExtensions,
    )
    .option("--step <number>", "the step between the frames to expect (default: 1)")
    .option("--json", "print one JSON object a line");
}

export function addSeqCommands(program: Command): void {
  const seq = program.command("seq").description("List, expand, check and convert file sequences.");
  const paths =
    "a folder, a file, a glob, a sequence such as a.####.exr or a.%04d.exr, or - for names on standard input";
  const texts = "a sequence, or - for one a line on standard input";

  withSearchOptions(
    seq
      .command("ls")
      .description("List files as sequences.")
      .argument("[path...]", paths, ["."])
      .option("-l, --long", "show the count, the size, a bar of the frames and the gaps")
      .option("-t, --newest", "sort by the time of writing, newest first")
      .addOption(notationOption("--to", "how to write the sequences").conflicts("json")),
  ).action(async (targets, options) => (await import("./ls.js")).list(targets, options));

  seq
    .command("expand")
    .description("Print the paths of sequences.")
    .argument("<sequence...>", texts)
    .addOption(notationOption("--from"))
    .addOption(new Option("-0, --null", "end each path with NUL, for xargs -0").conflicts("json"))
    .option("--json", "print one JSON string a line")
    .action(async (sources, options) => (await import("./expand.js")).expand(sources, options));

  withSearchOptions(
    seq
      .command("missing")
      .description("Show the frames that are missing or empty, and exit with 1 if there are any.")
      .argument("[path...]", paths, ["."])
      .option("--content", "look inside EXR, DPX, PNG and JPEG frames for damage")
      .addOption(notationOption("--to", "print only the frames to render again").conflicts("json")),
  ).action(async (targets, options) => (await import("./missing.js")).missing(targets, options));

  seq
    .command("convert")
    .description("Write sequences in another notation, and say what that loses.")
    .argument("<sequence...>", texts)
    .addOption(notationOption("--from"))
    .addOption(notationOption("--to", "how to write them").default("pathseq"))
    .option("--ranges <ranges>", 'put these ranges in, such as 1-100, or "" for none')
    .option("--strict", "exit with 1 if something is lost")
    .option("--json", "print one JSON object a line")
    .action(async (sources, options) => (await import("./convert.js")).convert(sources, options));

  addChangeCommands(seq);
}
