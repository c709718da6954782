import { ExitStatus } from "../io/exit.js";
import { printLines, printMessage, stdout } from "../io/output.js";
import { jsonLine, painterFor, visible } from "../io/terminal.js";
import { readText } from "../io/text-file.js";
import { lastPart, nameRecord, parseAnyName } from "./any-name.js";
import { namingFor, pointAt, type StudioFlags } from "./studio.js";

const MAX_LIST_BYTES = 20e6;

async function* namesIn(args: readonly string[]): AsyncGenerator<string> {
  for (const arg of args) {
    if (arg !== "-") yield lastPart(arg);
    else {
      const lines = (await readText(arg, MAX_LIST_BYTES)).matchAll(/[^\r\n]+/g);
      for (const [line] of lines) if (line.trim()) yield lastPart(line);
    }
  }
}

export async function parse(args: readonly string[], flags: StudioFlags): Promise<void> {
  const naming = namingFor(flags);
  const paint = painterFor(stdout);
  for await (const name of namesIn(args)) {
    const parsed = parseAnyName(naming, name);
    if (!parsed.ok) process.exitCode = ExitStatus.problems;
    if (flags.json) {
      await printLines([jsonLine(nameRecord(name, parsed))]);
    } else if (parsed.ok) {
      const blocks = Object.entries(parsed.value.spans).map(
        ([block, { start, end }]) =>
          `  ${paint("dim", block.padEnd(11))}${visible(name.slice(start, end))}`,
      );
      await printLines([`${paint("bold", visible(name))} (${parsed.kind})`, ...blocks]);
    } else {
      const { message, code } = parsed.error;
      printMessage([`error: ${message} [${code}]`, ...pointAt(name, parsed.error)]);
    }
  }
}
