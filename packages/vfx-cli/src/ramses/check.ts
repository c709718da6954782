import { ExitStatus } from "../io/exit.js";
import { printLines, printMessage, stdout } from "../io/output.js";
import { jsonLine, type Paint, painterFor, visible } from "../io/terminal.js";
import { Audit } from "./audit.js";
import type { Finding } from "./findings.js";
import { namingFor, type StudioFlags } from "./studio.js";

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

export async function check(folder: string, flags: StudioFlags): Promise<void> {
  const audit = new Audit(namingFor(flags));
  const paint = painterFor(stdout);
  let problems = 0;
  for (const finding of audit.findings(folder)) {
    problems++;
    process.exitCode = ExitStatus.problems;
    await printLines([flags.json ? jsonLine(finding) : describe(finding, paint)]);
  }
  if (!flags.json)
    printMessage([`${counted(audit.fileCount, "file")} checked, ${counted(problems, "problem")}.`]);
}
