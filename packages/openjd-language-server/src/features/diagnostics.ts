import type { Diagnostic } from "@org/openjd-template/editor";
import * as lsp from "vscode-languageserver";
import { toEdit, toRange } from "../positions.js";
import type { KnownFile } from "../workspace.js";

export function diagnostics(file: KnownFile): lsp.Diagnostic[] {
  return file.document.diagnostics().map((each) => toDiagnostic(file, each));
}

/** Says that the check itself failed, since an empty list would pass the file as sound. */
export function failedCheck(error: unknown): lsp.Diagnostic {
  return {
    range: lsp.Range.create(0, 0, 0, 0),
    severity: lsp.DiagnosticSeverity.Error,
    code: "internal-error",
    source: "openjd",
    message: `This file could not be checked, which is a fault of the language server. ${error}`,
  };
}

/** The fixes of the problems on the lines of a range. */
export function quickFixes(
  file: KnownFile,
  { range, context }: lsp.CodeActionParams,
): lsp.CodeAction[] {
  const kind = lsp.CodeActionKind.QuickFix;
  if (context.only && !context.only.includes(kind)) return [];
  return file.document.diagnostics().flatMap((each) => {
    const diagnostic = toDiagnostic(file, each);
    const { start, end } = diagnostic.range;
    if (!each.fix || end.line < range.start.line || start.line > range.end.line) return [];
    const changes = { [file.lines.uri]: each.fix.edits.map((edit) => toEdit(file, edit)) };
    const { title } = each.fix;
    return { title, kind, diagnostics: [diagnostic], isPreferred: true, edit: { changes } };
  });
}

function toDiagnostic(file: KnownFile, diagnostic: Diagnostic): lsp.Diagnostic {
  const { severity, code, message, span } = diagnostic;
  return {
    range: toRange(file, span),
    severity: lsp.DiagnosticSeverity[severity === "error" ? "Error" : "Warning"],
    code,
    source: "openjd",
    message,
  };
}
