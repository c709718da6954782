// Definitions, references and renames. A job parameter's reach into its bundle's values file.
import type { RenameResult } from "@org/openjd-template/editor";
import * as lsp from "vscode-languageserver";
import { toEdit, toLocation, toRange } from "../positions.js";
import type { KnownFile, TemplateFile, ValuesFile, Workspace } from "../workspace.js";

/** A name that a template defines, from whichever file of a bundle it was reached. */
interface Target {
  readonly template: TemplateFile;
  /** A place in the template where the name is written. */
  readonly offset: number;
  readonly name: string;
  /** The values file, if there is one and the name is a job parameter's. */
  readonly values: ValuesFile | undefined;
}

function targetAt(file: KnownFile, given: number, workspace: Workspace): Target | undefined {
  const template = file.kind === "template" ? file : file.template;
  const offset = file.kind === "template" ? given : file.document.definition(given)?.start;
  const found = offset !== undefined && template.document.nameAt(offset);
  if (!found) return undefined;
  if (found.kind !== "parameter") return { template, offset, name: found.name, values: undefined };
  const values = file.kind === "values" ? file : workspace.valuesOf(template);
  return { template, offset, name: found.name, values };
}

export function definition(file: KnownFile, offset: number): lsp.Location | undefined {
  const span = file.document.definition(offset);
  return span && toLocation(file.kind === "values" ? file.template : file, span);
}

export function references(
  file: KnownFile,
  offset: number,
  { includeDeclaration }: lsp.ReferenceContext,
  workspace: Workspace,
): lsp.Location[] {
  const target = targetAt(file, offset, workspace);
  if (!target) return [];
  const { template, values, name } = target;
  const inTemplate = template.document
    .references(target.offset)
    .filter(({ isDefinition }) => includeDeclaration || !isDefinition)
    .map(({ span }) => toLocation(template, span));
  const inValues = values?.document.spansOf(name).map((span) => toLocation(values, span));
  return [...inTemplate, ...(inValues ?? [])];
}

export function highlights(file: KnownFile, offset: number): lsp.DocumentHighlight[] {
  const found = file.kind === "template" ? file.document.references(offset) : [];
  return found.map(({ span, isDefinition }) => ({
    range: toRange(file, span),
    kind: lsp.DocumentHighlightKind[isDefinition ? "Write" : "Read"],
  }));
}

export function prepareRename(
  file: KnownFile,
  offset: number,
): lsp.PrepareRenameResult | undefined {
  const found = file.document.nameAt(offset);
  return found && { range: toRange(file, found.span), placeholder: found.name };
}

export function rename(
  file: KnownFile,
  offset: number,
  newName: string,
  workspace: Workspace,
): lsp.WorkspaceEdit | undefined {
  const target = targetAt(file, offset, workspace);
  if (!target) return undefined;
  const { template, values, name } = target;
  const changes: Record<string, lsp.TextEdit[]> = {};
  const add = (changed: KnownFile, result: RenameResult): void => {
    if (!result.ok)
      throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, result.error.message);
    if (result.edits.length === 0) return;
    changes[changed.lines.uri] = result.edits.map((edit) => toEdit(changed, edit));
  };
  add(template, template.document.rename(target.offset, newName));
  if (values) add(values, values.document.followRename(name, newName));
  return { changes };
}
