import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { ParsedPath } from "@org/ramses-naming";
import { ExitStatus } from "../io/exit.js";
import { expandGlobs } from "../io/glob.js";
import { printLines, printMessage, stdout } from "../io/output.js";
import { jsonLine, painterFor, visible } from "../io/terminal.js";
import { readText } from "../io/text-file.js";
import { nameRecord, refusalDetails } from "./names.js";
import { namingFor, type StudioFlags } from "./studio.js";

const MAX_LIST_BYTES = 20e6;

async function* pathsIn(args: readonly string[]): AsyncGenerator<string> {
  for (const arg of await expandGlobs(args)) {
    if (arg !== "-") {
      yield arg;
      continue;
    }
    const lines = (await readText(arg, MAX_LIST_BYTES)).matchAll(/[^\r\n]+/g);
    for (const [line] of lines) if (line.trim()) yield line;
  }
}

/** Renaming a file as it is suggested must not overwrite the file beside it. */
function withFreeSuggestion(parsed: ParsedPath, path: string): ParsedPath {
  if (parsed.ok || !parsed.error.suggestion) return parsed;
  const isTaken = existsSync(join(dirname(path), parsed.error.suggestion));
  return isTaken ? { ...parsed, error: { ...parsed.error, suggestion: undefined } } : parsed;
}

export async function parse(args: readonly string[], flags: StudioFlags): Promise<void> {
  const naming = namingFor(flags);
  const paint = painterFor(stdout);
  for await (const path of pathsIn(args)) {
    const parsed = withFreeSuggestion(naming.parsePath(path), path);
    const { name } = parsed;
    if (!parsed.ok) process.exitCode = ExitStatus.problems;
    if (flags.json) {
      await printLines([jsonLine(nameRecord(parsed))]);
    } else if (parsed.ok) {
      const blocks = Object.entries(parsed.value.spans).map(
        ([block, { start, end }]) =>
          `  ${paint("dim", block.padEnd(11))}${visible(name.slice(start, end))}`,
      );
      await printLines([`${paint("bold", visible(name))} (${parsed.kind})`, ...blocks]);
    } else {
      const { message, code } = parsed.error;
      printMessage([`error: ${message} [${code}]`, ...refusalDetails(name, parsed.error)]);
    }
  }
}
