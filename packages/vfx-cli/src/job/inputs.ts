import { statSync } from "node:fs";
import type { Bundle, BundleFile } from "@org/openjd-template";
import { UsageError } from "../io/exit.js";
import { isFileUrl, pathOfFileUrl } from "../io/file-url.js";
import { readText } from "../io/text-file.js";

/** Room for the library's 4,000,000 characters in any encoding. */
const MAX_FILE_BYTES = 12_000_000;

/** What each flag that takes a document can be given, for the message when it is not. */
const FORMS = {
  "--job-param": { start: "{", names: "NAME=VALUE, file://FILE or a JSON object" },
  "--path-mapping-rules": { start: "{", names: "file://FILE or a JSON object" },
  "--tasks": { start: "[", names: "file://FILE or a JSON list" },
} as const;

/** Reads what the arguments name, and keeps each text so that a diagnostic can show its line. */
export class Inputs {
  readonly texts = new Map<string | undefined, string>();

  async read(path: string): Promise<BundleFile> {
    const text = await readText(path, MAX_FILE_BYTES);
    return this.keep({ text, fileName: path === "-" ? "<stdin>" : path });
  }

  /** Reads the value of a flag that takes `file://FILE` or the document itself. */
  async readDocument(flag: keyof typeof FORMS, value: string): Promise<BundleFile> {
    if (isFileUrl(value)) return this.read(pathOfFileUrl(value));
    const { start, names } = FORMS[flag];
    if (!value.trimStart().startsWith(start)) {
      throw new UsageError(`${flag} takes ${names}, not ${JSON.stringify(value)}.`);
    }
    // A repeated flag needs a name for each of its texts.
    let fileName = `<${flag}>`;
    for (let count = 2; this.texts.has(fileName); count++) fileName = `<${flag} ${count}>`;
    return this.keep({ text: value, fileName });
  }

  /** The bundle that a path names, unless it names a lone template. */
  async readBundle(path: string): Promise<Bundle | undefined> {
    if (path === "-" || !(isFolder(path) || /\.ojd$/i.test(path))) return undefined;
    const bundle = await (await import("@org/openjd-template/fs")).readBundle(path);
    for (const file of [bundle.template, bundle.parameterValues, bundle.assetReferences]) {
      if (file) this.keep(file);
    }
    return bundle;
  }

  keep(file: BundleFile): BundleFile {
    this.texts.set(file.fileName, file.text);
    return file;
  }
}

function isFolder(path: string): boolean {
  try {
    // Without `bigint`, looking at a pipe keeps Node from following links in later imports.
    return statSync(path, { bigint: true }).isDirectory();
  } catch {
    // Reading it as a file will say what is wrong.
    return false;
  }
}
