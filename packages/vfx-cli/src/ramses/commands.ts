import { type Command, Option } from "commander";

function addStates(ids: string, earlier: string[] = []): string[] {
  const states = ids.split(",").map((id) => id.trim());
  return [...earlier, ...states.filter(Boolean)];
}

export function addRamsesCommands(program: Command): void {
  const ramses = program
    .command("ramses")
    .description("Read and build Ramses names, and audit projects.");
  const command = (usage: string, description: string): Command =>
    ramses
      .command(usage)
      .description(description)
      .option(
        "--states <ids>",
        "the studio's own states, separated by commas (repeatable)",
        addStates,
      )
      .option("--numeric-ids", "accept an item or step that starts like a version, such as 010")
      .option("--specification", "keep to the specification, without the application's additions")
      .option("--json", "print one JSON object a line");

  command("parse <names...>", "Take names apart; - reads them from standard input.").action(
    async (names, flags) => (await import("./parse.js")).parse(names, flags),
  );

  const mediaOption = (flags: string, description: string): Option =>
    new Option(flags, description).conflicts([
      "type",
      "item",
      "step",
      "resource",
      "state",
      "version",
      "next",
    ]);
  command("name", "Build a name from flags, or change one.")
    .option("--from <name>", "start from the blocks of this name")
    .option("--project <id>", "the project")
    .option("--extension <text>", "the extension")
    .optionsGroup("File and folder names:")
    .option("--type <letter>", "A (asset), S (shot) or G (general)")
    .option("--item <id>", "the asset or shot")
    .option("--step <id>", "the production step")
    .option("--resource <text>", "what tells the file from others of its step")
    .option("--state <id>", "the state of the version, such as WIP")
    .option("--version <number>", "the version")
    .addOption(new Option("--next", "take the next version").conflicts("version"))
    .optionsGroup("Master media:")
    .addOption(mediaOption("--codec <id>", "such as h264"))
    .addOption(mediaOption("--color-space <id>", "such as srgb"))
    .addOption(mediaOption("--width <pixels>", "such as 1920"))
    .addOption(mediaOption("--height <pixels>", "such as 1080"))
    .addOption(mediaOption("--scan <letter>", "progressive or interlaced").choices(["p", "i"]))
    .addOption(mediaOption("--frame-rate <fps>", "such as 23.976"))
    .addOption(mediaOption("--language <code>", "the spoken language"))
    .addOption(mediaOption("--subtitles <code>", "the language of the subtitles"))
    .action(async (flags) => (await import("./name.js")).name(flags));

  command("latest <folders...>", "Show the latest version of each file of a working folder.")
    .option("--published", "show the latest publish instead")
    .option("--state <id>", "the latest in this state, such as OK")
    .action(async (folders, flags) => (await import("./latest.js")).latest(folders, flags));

  command("status <folders...>", "Show where each item of a project stands, step by step.").action(
    async (folders, flags) => (await import("./status.js")).status(folders, flags),
  );

  command("check <folders...>", "Find what is misnamed or misplaced in a project.").action(
    async (folders, flags) => (await import("./check.js")).check(folders, flags),
  );
}
