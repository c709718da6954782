// The library counts UTF-16 offsets, and the protocol lines and UTF-16 columns.
import type { Span, TextEdit } from "@org/openjd-template/editor";
import type * as lsp from "vscode-languageserver";
import type { KnownFile } from "./workspace.js";

export function toRange({ lines }: KnownFile, { start, end }: Span): lsp.Range {
  return { start: lines.positionAt(start), end: lines.positionAt(end) };
}

export function toLocation(file: KnownFile, span: Span): lsp.Location {
  return { uri: file.lines.uri, range: toRange(file, span) };
}

export function toEdit(file: KnownFile, { span, text }: TextEdit): lsp.TextEdit {
  return { range: toRange(file, span), newText: text };
}
