import {
  type CheckOptions,
  checkTemplate,
  type Diagnostic,
  WARNING_CODES,
  type WarningCode,
} from "@org/openjd-template";
import { ExitStatus, InputError, UsageError } from "../io/exit.js";
import { printLines, printMessage, stdout } from "../io/output.js";
import { jsonLine, painterFor, visible } from "../io/terminal.js";
import type { CheckFlags } from "./commands.js";
import { countOf } from "./counts.js";
import { describeDiagnostic, withInputs } from "./diagnostics.js";
import { directoryOf, type Inputs } from "./inputs.js";

export function check(files: readonly string[], flags: CheckFlags): Promise<void> {
  const ignoreWarnings = (flags.ignore ?? [])
    .flatMap((codes) => codes.split(","))
    .map(toWarningCode);
  return withInputs(async (inputs) => {
    const { dialect, pathFormat } = flags;
    const job = flags.jobParam || flags.env ? await inputs.jobOptions(flags) : {};
    for (const file of files) {
      const options = {
        ...job,
        dialect,
        ignoreWarnings,
        host: { pathFormat },
        templateDirectory: directoryOf(file),
      };
      try {
        await checkFile(file, options, flags, inputs);
      } catch (error) {
        // One file that cannot be read is no reason to leave the others unchecked.
        if (!(error instanceof InputError)) throw error;
        process.exitCode = ExitStatus.problems;
        if (flags.json)
          await printLines([jsonLine({ file, ok: false, error: error.message, diagnostics: [] })]);
        else printMessage([`error: ${error.message}`]);
      }
    }
  });
}

async function checkFile(
  file: string,
  options: CheckOptions,
  flags: CheckFlags,
  inputs: Inputs,
): Promise<void> {
  const { text, fileName } = await inputs.read(file);
  const result = checkTemplate(text, { ...options, fileName });
  const { diagnostics } = result;
  const ok = flags.strict ? diagnostics.length === 0 : result.ok;
  if (!ok) process.exitCode = ExitStatus.problems;
  if (flags.json) return printLines([jsonLine({ file, ok, diagnostics })]);
  const paint = painterFor(stdout);
  const lines = diagnostics.flatMap((diagnostic) => describeDiagnostic(diagnostic, inputs, paint));
  await printLines([
    ...lines,
    `${visible(fileName)}: ${paint(ok ? "green" : "red", summarize(diagnostics))}`,
  ]);
}

function summarize(diagnostics: readonly Diagnostic[]): string {
  const counts = ["error", "warning"].flatMap((kind) => {
    const { length } = diagnostics.filter(({ severity }) => severity === kind);
    return length ? countOf(length, kind) : [];
  });
  return counts.join(", ") || "no problems";
}

function toWarningCode(code: string): WarningCode {
  const known = WARNING_CODES.find((each) => each === code);
  if (known) return known;
  throw new UsageError(
    `there is no warning ${JSON.stringify(code)}. The codes are ${WARNING_CODES.join(", ")}.`,
  );
}
