import { exactUnlessTerminal, printLines, printMessage, stdout } from "../io/output.js";
import { jsonLine } from "../io/terminal.js";
import { abridge, reportProblem, textsOf } from "./input.js";
import { type AnyNotation, read, type Value } from "./notation.js";

interface ExpandOptions {
  readonly from?: AnyNotation;
  readonly null?: boolean;
  readonly json?: boolean;
}

export async function expand(sources: readonly string[], options: ExpandOptions): Promise<void> {
  const values: Value[] = [];
  for (const text of await textsOf(sources)) {
    try {
      const views = read(text, options.from);
      if (!views[0]?.length) {
        printMessage([`warning: ${abridge(text, 120)} has no ranges, so no paths.`]);
      }
      values.push(...views);
    } catch (error) {
      reportProblem(error, text);
    }
  }
  // The paths often go on to a command that changes files, so half a list is worse than none.
  if (process.exitCode) return;
  const show = options.json ? jsonLine : exactUnlessTerminal;
  function* lines(): Generator<string> {
    for (const value of values) for (const each of value) yield show(String(each));
  }
  await printLines(lines(), options.null && !stdout.isTTY ? "\0" : "\n");
}
