import { type Diagnostic, TemplateError } from "@org/openjd-template";
import { ExitStatus } from "../io/exit.js";
import { type Paint, painterFor, visible } from "../io/terminal.js";
import { Inputs } from "./inputs.js";

/** How much of a long line is shown on each side of the place. */
const CONTEXT = 100;
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/gu;

/** `file:line:col`, the message, the source line and carets under the place. */
export function describeDiagnostic(diagnostic: Diagnostic, inputs: Inputs, paint: Paint): string[] {
  const { fileName, line, column, severity, code, message, span } = diagnostic;
  const text = inputs.texts.get(fileName) ?? "";
  const colour = severity === "error" ? "red" : "yellow";
  const before =
    text
      .slice(Math.max(0, span.start - CONTEXT), span.start)
      .split(/[\r\n]/)
      .at(-1) ?? "";
  const after = text.slice(span.start, span.start + CONTEXT).split(/[\r\n]/, 1)[0] ?? "";
  const head = (before.length === CONTEXT ? "…" : "") + shown(before);
  const carets = "^".repeat(Math.max(1, widthOf(shown(after.slice(0, span.end - span.start)))));
  const gutter = (label: string): string =>
    paint("dim", `${label.padStart(Math.max(5, String(line).length))} |`);
  return [
    `${paint("bold", `${visible(fileName ?? "")}:${line}:${column}:`)} ${paint(colour, severity)}: ${visible(message)} ${paint("dim", `[${code}]`)}`,
    `${gutter(String(line))} ${head}${shown(after)}${after.length === CONTEXT ? "…" : ""}`,
    `${gutter("")} ${" ".repeat(widthOf(head))}${paint(colour, carets)}`,
  ];
}

const shown = (text: string): string => visible(text.replaceAll("\t", "  "));

function widthOf(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  return [...text.replace(/\p{Mn}/gu, "").replace(WIDE, "  ")].length;
}

/** Runs a command, and shows the diagnostics of a `TemplateError` that ends it. */
export async function withInputs(run: (inputs: Inputs) => Promise<void>): Promise<void> {
  const inputs = new Inputs();
  try {
    await run(inputs);
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    const paint = painterFor(process.stderr);
    const lines = error.diagnostics.flatMap((diagnostic) =>
      describeDiagnostic(diagnostic, inputs, paint),
    );
    process.stderr.write(`${lines.join("\n")}\n`);
    process.exitCode = ExitStatus.problems;
  }
}
