import { FileNumSequence } from "@org/pathseq";
import { ExitStatus } from "../io/exit.js";
import { exactUnlessTerminal, printLines } from "../io/output.js";
import { jsonLine } from "../io/terminal.js";
import { flagValue, reportProblem, textsOf } from "./input.js";
import { type AnyNotation, read, type Value, warnOfLosses, withFrames, write } from "./notation.js";

interface ConvertOptions {
  readonly from?: AnyNotation;
  readonly to: AnyNotation;
  readonly ranges?: string;
  readonly strict?: boolean;
  readonly json?: boolean;
}

export async function convert(sources: readonly string[], options: ConvertOptions): Promise<void> {
  const frames = flagValue("--ranges", options.ranges, FileNumSequence.parse);
  for (const input of await textsOf(sources)) {
    try {
      for (const value of read(input, options.from)) {
        const conversion = write(frames ? withOther(frames, value) : value, options.to);
        if (options.strict && conversion.losses.length) process.exitCode = ExitStatus.problems;
        await printLines([
          options.json ? jsonLine({ input, ...conversion }) : exactUnlessTerminal(conversion.text),
        ]);
        if (!options.json) warnOfLosses(conversion);
      }
    } catch (error) {
      reportProblem(error, input);
    }
  }
}

const withOther = (frames: FileNumSequence, value: Value): Value =>
  value instanceof FileNumSequence ? frames : withFrames(value, frames);
