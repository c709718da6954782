// A bundle's asset_references file, which lists paths and never affects a command.
import type { Reporter } from "../common/diagnostics.js";
import { Source } from "../common/source.js";
import { listOf, quote } from "../common/wording.js";
import { headOf, mustBe, type Node } from "../document/nodes.js";
import { readDocument } from "../document/read-document.js";
import { Reader } from "../schema/reader.js";
import type { BundleFile } from "./files.js";
import { isEmpty } from "./values-file.js";

export type AssetList = "inputFiles" | "inputDirectories" | "outputDirectories" | "referencedPaths";

export interface AssetReference {
  readonly list: AssetList;
  /** As it is written. */
  readonly path: string;
}

interface Layout {
  readonly [key: string]: Layout | AssetList;
}

const LAYOUT: Layout = {
  assetReferences: {
    inputs: { filenames: "inputFiles", directories: "inputDirectories" },
    outputs: { directories: "outputDirectories" },
    referencedPaths: "referencedPaths",
  },
};

export function readAssetReferences(
  file: BundleFile | undefined,
  reporter: Reporter,
): AssetReference[] {
  const source = file && new Source(file.text, file.fileName);
  const root = source && readDocument(source, "The file of references", reporter.error);
  return root ? readPart(root, LAYOUT, new Reader(reporter, undefined)) : [];
}

function readPart(node: Node, layout: Layout | AssetList, reader: Reader): AssetReference[] {
  if (isEmpty(node)) return [];
  if (typeof layout === "string") return readPaths(node, layout, reader);
  const keys = Object.keys(layout);
  if (node.kind !== "map") {
    reader.error("wrong-type", mustBe(node, `a mapping with ${listOf(keys, "or")}`), node);
    return [];
  }
  return [...node.entries].flatMap(([name, { key, value }]) => {
    const inner = keys.includes(name) ? layout[name] : undefined;
    if (inner) return readPart(value, inner, reader);
    if (listsSomething(value)) {
      const message = `${quote(name)} is not read here, so the paths under it are ignored. Write ${listOf(keys, "or")}.`;
      reader.reporter.warn("ignored-value", message, key);
    }
    return [];
  });
}

function readPaths(node: Node, list: AssetList, reader: Reader): AssetReference[] {
  if (node.kind !== "list") {
    reader.error("wrong-type", mustBe(node, "a list of paths"), headOf(node));
    return [];
  }
  return node.items.flatMap((item) => {
    const path = reader.string(item)?.text;
    return path ? { list, path } : [];
  });
}

function listsSomething(node: Node): boolean {
  if (node.kind === "map") {
    return [...node.entries.values()].some(({ value }) => listsSomething(value));
  }
  return node.kind === "list" && node.items.length > 0;
}
