// Decides what each file is to us: a template, a bundle's values file, or nothing.
import { readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import {
  type DocumentOptions,
  isTemplate,
  TemplateDocument,
  ValuesDocument,
} from "@org/openjd-template/editor";
import type { TextDocuments } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";

export interface TemplateFile {
  readonly kind: "template";
  /** Turns offsets into lines and UTF-16 columns, and back. */
  readonly lines: TextDocument;
  readonly document: TemplateDocument;
}

export interface ValuesFile {
  readonly kind: "values";
  readonly lines: TextDocument;
  readonly document: ValuesDocument;
  readonly template: TemplateFile;
}

export type KnownFile = TemplateFile | ValuesFile;

const BUNDLE_FILE = /(?<=\/)(template|parameter_values)\.(?:yaml|json)$/;

/** No template within the checker's limits is larger. */
const LARGEST_FILE = 16_000_000;

export class Workspace {
  readonly #open: TextDocuments<TextDocument>;
  #options: DocumentOptions = {};
  /** What has been read of each open file, until its text changes. */
  #templates = new WeakMap<TextDocument, TemplateDocument>();

  constructor(open: TextDocuments<TextDocument>) {
    this.#open = open;
  }

  configure(options: DocumentOptions): void {
    this.#options = options;
    this.#templates = new WeakMap();
  }

  /** The open file at an address, unless it is none of our business. */
  fileAt(uri: string): KnownFile | undefined {
    const lines = this.#open.get(uri);
    if (!lines) return undefined;
    if (roleInBundle(uri) !== "parameter_values") return this.#asTemplate(lines);
    const beside = this.#beside(uri, "template");
    const template = beside && this.#asTemplate(beside);
    return template && asValues(lines, template);
  }

  /** The values file of the bundle whose template this is. It need not be open. */
  valuesOf(template: TemplateFile): ValuesFile | undefined {
    const { uri } = template.lines;
    const lines = roleInBundle(uri) === "template" && this.#beside(uri, "parameter_values");
    return lines ? asValues(lines, template) : undefined;
  }

  /** The open files whose diagnostics depend on a file, that one included. */
  affectedBy(uri: string): string[] {
    const dependents = roleInBundle(uri) === "template" ? urisBeside(uri, "parameter_values") : [];
    return [uri, ...dependents].filter((each) => this.#open.get(each));
  }

  #asTemplate(lines: TextDocument): TemplateFile | undefined {
    const text = lines.getText();
    let document = this.#templates.get(lines);
    if (document?.text !== text) {
      if (!isTemplate(text)) return undefined;
      document = new TemplateDocument(text, this.#options);
      this.#templates.set(lines, document);
    }
    return { kind: "template", lines, document };
  }

  /** Another file of the same bundle: the editor's text if it is open, and else the disk's. */
  #beside(uri: string, role: string): TextDocument | undefined {
    const uris = urisBeside(uri, role);
    return (
      uris.map((each) => this.#open.get(each)).find(Boolean) ?? uris.map(fromDisk).find(Boolean)
    );
  }
}

function asValues(lines: TextDocument, template: TemplateFile): ValuesFile {
  const document = new ValuesDocument(lines.getText(), template.document);
  return { kind: "values", lines, document, template };
}

function roleInBundle(uri: string): string | undefined {
  return BUNDLE_FILE.exec(uri)?.[1];
}

function urisBeside(uri: string, role: string): string[] {
  return ["yaml", "json"].map((ending) => uri.replace(BUNDLE_FILE, `${role}.${ending}`));
}

function fromDisk(uri: string): TextDocument | undefined {
  try {
    const path = fileURLToPath(uri);
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > LARGEST_FILE) return undefined;
    // An editor hides the byte order mark, and counts its columns without it.
    return TextDocument.create(uri, "", 0, readFileSync(path, "utf8").replace(/^\ufeff/, ""));
  } catch {
    // Most often there is no such file, or the address is not one of the disk.
    return undefined;
  }
}
