import type { Connection, Diagnostic } from "vscode-languageserver";
import { diagnostics, failedCheck } from "./features/diagnostics.js";
import type { Workspace } from "./workspace.js";

/** Sends diagnostics after edits. Of several edits that are waiting, only the last is checked. */
export class Publisher {
  readonly #waiting = new Set<string>();
  /** The files that have been told of. Any other is told nothing, not even an empty list. */
  readonly #told = new Set<string>();
  #timer: NodeJS.Immediate | undefined;

  constructor(
    readonly connection: Connection,
    readonly workspace: Workspace,
  ) {}

  /** Checks the open files that depend on these, once no more messages are waiting. */
  changed(uris: readonly string[]): void {
    for (const uri of uris.flatMap((each) => this.workspace.affectedBy(each))) {
      this.#waiting.add(uri);
    }
    // The connection hands over one message in each turn of the event loop, so a whole turn
    // without one means that we have caught up. A timer would delay the answer to a single edit.
    clearImmediate(this.#timer);
    this.#timer = setImmediate(() => {
      this.#timer = setImmediate(() => this.#flush());
    });
  }

  closed(uri: string): void {
    this.#send(uri, undefined);
    // Its values file now goes by the text on the disk.
    this.changed([uri]);
  }

  #flush(): void {
    for (const uri of this.#waiting) {
      try {
        const file = this.workspace.fileAt(uri);
        this.#send(uri, file && diagnostics(file), file?.lines.version);
      } catch (error) {
        this.#send(uri, [failedCheck(error)]);
      }
    }
    this.#waiting.clear();
  }

  /** Without diagnostics, it takes back those that the file was given before. */
  #send(uri: string, found: Diagnostic[] | undefined, version?: number): void {
    if (found) this.#told.add(uri);
    else if (!this.#told.delete(uri)) return;
    this.connection.sendDiagnostics({ uri, version, diagnostics: found ?? [] }).catch(() => {
      // The editor has gone, and the end of its input ends this process.
    });
  }
}
