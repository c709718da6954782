import { findProblems } from "@org/ramses-naming/project";
import { ExitStatus, InputError } from "../io/exit.js";
import { printLines, printMessage, stdout } from "../io/output.js";
import { jsonLine, type Paint, painterFor, visible } from "../io/terminal.js";
import { DiskTree } from "./disk.js";
import { type Finding, findingsOf } from "./findings.js";
import { forEachFolder } from "./folders.js";
import { optionsFor, type StudioFlags } from "./studio.js";

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;

function describe({ path, sequence, message, code, suggestion }: Finding, paint: Paint): string {
  const size = sequence ? ` (${counted(sequence.count, "file")})` : "";
  const lines = [
    paint("bold", visible(path)) + size,
    `  ${visible(message)} ${paint("dim", `[${code}]`)}`,
    ...(suggestion ? [`  try: ${paint("green", visible(suggestion))}`] : []),
  ];
  return lines.join("\n");
}

export async function check(folders: readonly string[], flags: StudioFlags): Promise<void> {
  const options = optionsFor(flags);
  const paint = painterFor(stdout);
  let files = 0;
  let problems = 0;
  await forEachFolder(folders, async (folder) => {
    const tree = new DiskTree(folder, { eachFolderOnce: true });
    for (const found of findingsOf(findProblems(tree.list, { ...options, folder: tree.folder }))) {
      const finding = { ...found, path: tree.pathOf(found.path) };
      problems++;
      process.exitCode = ExitStatus.problems;
      await printLines([flags.json ? jsonLine(finding) : describe(finding, paint)]);
    }
    files += tree.fileCount;
    if (tree.fileCount === 0) {
      throw new InputError(
        `${folder} holds no file to check, apart from any that are hidden or Ramses' own.`,
      );
    }
  });
  if (!flags.json && files + problems > 0) {
    printMessage([`${counted(files, "file")} checked, ${counted(problems, "problem")}.`]);
  }
}
