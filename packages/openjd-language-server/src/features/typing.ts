// What helps while a line is being typed: completion, hover and signatures.
import type { Completion } from "@org/openjd-template/editor";
import * as lsp from "vscode-languageserver";
import { toMarkup } from "../markup.js";
import { toRange } from "../positions.js";
import type { KnownFile } from "../workspace.js";

type Client = lsp.TextDocumentClientCapabilities;

const ITEM_KINDS: Readonly<Record<Completion["kind"], lsp.CompletionItemKind>> = {
  key: lsp.CompletionItemKind.Field,
  value: lsp.CompletionItemKind.Value,
  symbol: lsp.CompletionItemKind.Variable,
  group: lsp.CompletionItemKind.Module,
  function: lsp.CompletionItemKind.Function,
  method: lsp.CompletionItemKind.Method,
  property: lsp.CompletionItemKind.Property,
  keyword: lsp.CompletionItemKind.Keyword,
};

export function completion(file: KnownFile, offset: number, client: Client): lsp.CompletionItem[] {
  const { span, items } = file.document.complete(offset);
  // The protocol wants a range on one line that holds the cursor.
  const range = toRange(file, {
    start: Math.min(span.start, offset),
    end: Math.max(span.end, offset),
  });
  const formats = client.completion?.completionItem?.documentationFormat;
  return items.map(({ label, insertText, kind, detail, doc }, index) => ({
    label,
    kind: ITEM_KINDS[kind],
    detail,
    documentation: doc && toMarkup([], doc, formats),
    sortText: `${index}`.padStart(5, "0"),
    textEdit: { range, newText: insertText },
  }));
}

export function hover(file: KnownFile, offset: number, client: Client): lsp.Hover | undefined {
  const found = file.document.hover(offset);
  if (!found) return undefined;
  const { span, name, type, value, signatures = [], doc } = found;
  const typed = [name, type].filter(Boolean).join(": ");
  const line = value === undefined ? typed : `${typed} = ${value}`;
  // A signature gives the type of its result already.
  const isNews = line !== "" && (signatures.length !== 1 || value !== undefined);
  const code = isNews ? [...signatures, line] : signatures;
  return { range: toRange(file, span), contents: toMarkup(code, doc, client.hover?.contentFormat) };
}

export function signatureHelp(
  file: KnownFile,
  offset: number,
  client: Client,
): lsp.SignatureHelp | undefined {
  const help = file.kind === "template" ? file.document.signatureHelp(offset) : undefined;
  if (!help) return undefined;
  const support = client.signatureHelp?.signatureInformation;
  const takesOffsets = support?.parameterInformation?.labelOffsetSupport;
  const signatures = help.signatures.map(({ label, parameters, doc }) => ({
    label,
    documentation: doc && toMarkup([], doc, support?.documentationFormat),
    parameters: parameters.map(
      ({ start, end }): lsp.ParameterInformation => ({
        label: takesOffsets ? [start, end] : label.slice(start, end),
      }),
    ),
  }));
  const { activeSignature, activeParameter } = help;
  return { signatures, activeSignature, activeParameter };
}
