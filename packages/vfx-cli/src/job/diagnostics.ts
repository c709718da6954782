import { type Diagnostic, TemplateError } from "@org/openjd-template";
import { pointAtLine } from "../io/caret.js";
import { ExitStatus, InputError } from "../io/exit.js";
import { printPaintedMessage } from "../io/output.js";
import { type Paint, painterFor, visible } from "../io/terminal.js";
import type { OutputFormat } from "./flags.js";
import { Inputs } from "./inputs.js";
import { printResult } from "./result.js";

/** `file:line:col`, the message, the source line and carets under the place. */
export function describeDiagnostic(diagnostic: Diagnostic, inputs: Inputs, paint: Paint): string[] {
  const { fileName, line, severity, code, message, span } = diagnostic;
  const text = inputs.texts.get(fileName);
  const colour = severity === "error" ? "red" : "yellow";
  const place = paint("bold", `${visible(placeOf(diagnostic, inputs))}:`);
  return [
    `${place} ${paint(colour, severity)}: ${visible(message)} ${paint("dim", `[${code}]`)}`,
    ...(text === undefined ? [] : pointAtLine(text, span, { line, paint, colour })),
  ];
}

/** A folder, or a file that could not be read, has no line to name. */
function placeOf({ fileName = "", line, column, span }: Diagnostic, inputs: Inputs): string {
  return inputs.texts.has(fileName) || span.start > 0 ? `${fileName}:${line}:${column}` : fileName;
}

/** Writes diagnostics to standard error. */
export function printDiagnostics(diagnostics: readonly Diagnostic[], inputs: Inputs): void {
  if (!diagnostics.length) return;
  const paint = painterFor(process.stderr);
  printPaintedMessage(diagnostics.flatMap((each) => describeDiagnostic(each, inputs, paint)));
}

/**
 * Runs a command, and shows the diagnostics of a `TemplateError` that ends it. In JSON or YAML, a
 * problem with the input is the command's result, as it is for `openjd`.
 */
export async function withInputs(
  run: (inputs: Inputs) => Promise<void>,
  format: OutputFormat = "human-readable",
): Promise<void> {
  const inputs = new Inputs();
  try {
    await run(inputs);
  } catch (error) {
    if (error instanceof InputError && format !== "human-readable") {
      await printResult({ status: "error", message: error.message }, format);
    } else if (!(error instanceof TemplateError)) {
      throw error;
    } else if (format === "human-readable") {
      printDiagnostics(error.diagnostics, inputs);
    } else {
      const { diagnostics } = error;
      const lines = diagnostics.map((each) => `${placeOf(each, inputs)}: ${each.message}`);
      await printResult({ status: "error", message: lines.join("\n"), diagnostics }, format);
    }
    process.exitCode = ExitStatus.problems;
  }
}
