import { type ExtensionContext, workspace } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

/** Starts the server that is packed with the extension, on VS Code's own Node. */
export async function activate(context: ExtensionContext): Promise<void> {
  const server = { module: context.asAbsolutePath("server.cjs"), transport: TransportKind.stdio };
  // A bundle's values file is checked against its template, which may change outside the editor.
  const fileEvents = workspace.createFileSystemWatcher("**/template.{yaml,json}");
  context.subscriptions.push(fileEvents);
  client = new LanguageClient("openjd", "Open Job Description", server, {
    documentSelector: ["yaml", "json", "jsonc"].flatMap((language) =>
      ["file", "untitled"].map((scheme) => ({ language, scheme })),
    ),
    initializationOptions: () => workspace.getConfiguration("openjd"),
    synchronize: { configurationSection: "openjd", fileEvents },
  });
  await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
