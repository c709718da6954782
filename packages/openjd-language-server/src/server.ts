// Connects the protocol's messages to the features. Every rule is in @org/openjd-template/editor.
import * as lsp from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { quickFixes } from "./features/diagnostics.js";
import { definition, highlights, prepareRename, references, rename } from "./features/names.js";
import { outline } from "./features/outline.js";
import { completion, hover, signatureHelp } from "./features/typing.js";
import { Publisher } from "./publisher.js";
import { readSettings } from "./settings.js";
import { type KnownFile, Workspace } from "./workspace.js";

export function serve(connection: lsp.Connection, serverInfo: lsp.ServerInfo): void {
  const open = new lsp.TextDocuments(TextDocument);
  const workspace = new Workspace(open);
  const publisher = new Publisher(connection, workspace);
  let client: lsp.TextDocumentClientCapabilities = {};

  function configure(sent: unknown): void {
    const settings = readSettings(sent);
    if (!settings) return;
    for (const message of settings.problems) {
      const type = lsp.MessageType.Warning;
      void connection.sendNotification(lsp.ShowMessageNotification.type, { type, message });
    }
    workspace.configure(settings.options);
    publisher.changed(open.keys());
  }

  /** A handler that answers null for a file that is none of ours. */
  function inFile<Params extends { textDocument: lsp.TextDocumentIdentifier }, Result>(
    answer: (file: KnownFile, params: Params) => Result | undefined,
  ): (params: Params) => Result | null {
    return (params) => {
      const file = workspace.fileAt(params.textDocument.uri);
      return (file && answer(file, params)) ?? null;
    };
  }

  function atCursor<Params extends lsp.TextDocumentPositionParams, Result>(
    answer: (file: KnownFile, offset: number, params: Params) => Result | undefined,
  ): (params: Params) => Result | null {
    return inFile((file, params) => answer(file, file.lines.offsetAt(params.position), params));
  }

  connection.onInitialize(({ capabilities, initializationOptions }) => {
    client = capabilities.textDocument ?? {};
    configure(initializationOptions);
    return { capabilities: capabilitiesFor(client), serverInfo };
  });
  connection.onDidChangeConfiguration(({ settings }) => configure(settings));
  connection.onDidChangeWatchedFiles(({ changes }) =>
    publisher.changed(changes.map(({ uri }) => uri)),
  );
  open.onDidChangeContent(({ document }) => publisher.changed([document.uri]));
  open.onDidClose(({ document }) => publisher.closed(document.uri));

  connection.onCodeAction(inFile(quickFixes));
  connection.onCompletion(atCursor((file, offset) => completion(file, offset, client)));
  connection.onHover(atCursor((file, offset) => hover(file, offset, client)));
  connection.onSignatureHelp(atCursor((file, offset) => signatureHelp(file, offset, client)));
  connection.onDefinition(atCursor(definition));
  connection.onReferences(
    atCursor((file, offset, { context }) => references(file, offset, context, workspace)),
  );
  connection.onDocumentHighlight(atCursor(highlights));
  connection.onPrepareRename(atCursor(prepareRename));
  connection.onRenameRequest(
    atCursor((file, offset, { newName }) => rename(file, offset, newName, workspace)),
  );
  connection.onDocumentSymbol(inFile((file) => outline(file, client)));

  open.listen(connection);
  connection.listen();
}

function capabilitiesFor(client: lsp.TextDocumentClientCapabilities): lsp.ServerCapabilities {
  return {
    positionEncoding: lsp.PositionEncodingKind.UTF16,
    textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental },
    codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
    completionProvider: { triggerCharacters: [".", '"'] },
    hoverProvider: true,
    signatureHelpProvider: { triggerCharacters: ["(", ","] },
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: client.rename?.prepareSupport ? { prepareProvider: true } : true,
    documentSymbolProvider: true,
  };
}
