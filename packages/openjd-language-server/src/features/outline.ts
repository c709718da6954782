import type { OutlineItem } from "@org/openjd-template/editor";
import * as lsp from "vscode-languageserver";
import { toLocation, toRange } from "../positions.js";
import type { KnownFile } from "../workspace.js";

const SYMBOL_KINDS: Readonly<Record<OutlineItem["kind"], lsp.SymbolKind>> = {
  parameter: lsp.SymbolKind.Property,
  "task-parameter": lsp.SymbolKind.Field,
  binding: lsp.SymbolKind.Variable,
  variable: lsp.SymbolKind.Constant,
  file: lsp.SymbolKind.File,
  action: lsp.SymbolKind.Method,
  environment: lsp.SymbolKind.Module,
  step: lsp.SymbolKind.Class,
};

/** The outline as a tree, or as a flat list for an editor that cannot show a tree. */
export function outline(
  file: KnownFile,
  client: lsp.TextDocumentClientCapabilities,
): lsp.DocumentSymbol[] | lsp.SymbolInformation[] {
  const toTree = (item: OutlineItem): lsp.DocumentSymbol => ({
    name: item.name,
    kind: SYMBOL_KINDS[item.kind],
    detail: item.detail,
    range: toRange(file, item.span),
    selectionRange: toRange(file, item.nameSpan),
    children: item.children.map(toTree),
  });
  const toList = (item: OutlineItem, containerName?: string): lsp.SymbolInformation[] => [
    {
      name: item.name,
      kind: SYMBOL_KINDS[item.kind],
      location: toLocation(file, item.span),
      containerName,
    },
    ...item.children.flatMap((child) => toList(child, item.name)),
  ];
  const items = file.kind === "template" ? file.document.outline() : [];
  return client.documentSymbol?.hierarchicalDocumentSymbolSupport
    ? items.map(toTree)
    : items.flatMap((item) => toList(item));
}
