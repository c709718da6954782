import { statSync } from "node:fs";
import { fail, SequenceError } from "../../error.js";
import { readSequence } from "../../notations/pasted/read.js";
import { expandViews } from "../../notations/pasted/views.js";
import { adoptSequence, type BasePathSequence } from "../../paths/path-sequence.js";
import { REPLACEMENT, systemPath } from "../bytes.js";
import { prefixIn, prefixOf } from "../folder.js";
import type { TargetOptions } from "../target.js";
import { nameOf } from "./disk.js";
import type { Source } from "./source.js";

/** Where frames go: into a folder under their own name, to a pattern, or to the name of one file. */
export type Destination =
  | { readonly kind: "folder"; readonly prefix: string }
  | { readonly kind: "pattern"; readonly pattern: BasePathSequence }
  | { readonly kind: "file"; readonly path: string };

/** Reads a destination, which may have a part for each view, and picks the part for a source. */
export function destinationReader(
  destination: string | BasePathSequence,
  options: TargetOptions,
): (source: Source) => Destination {
  const views: Destination[] =
    typeof destination === "string"
      ? expandViews(destination).map((text) => readDestination(text, options))
      : [{ kind: "pattern", pattern: adoptSequence(destination) }];
  return ({ pattern, view }) => {
    const found = views.length > 1 ? views[view ?? -1] : views[0];
    if (!found) fail("invalid-argument", `${destination} has views, but ${pattern} has none.`);
    if (found.kind === "pattern" && found.pattern.pads.length !== pattern.pads.length) {
      fail("invalid-argument", `${destination} must have as many pads as ${pattern}.`);
    }
    return found;
  };
}

function readDestination(text: string, { notation }: TargetOptions): Destination {
  if (!text) fail("invalid-argument", "The destination is empty. For this folder, write a dot.");
  if (text.includes(REPLACEMENT) && !isFolder(text)) {
    fail("invalid-argument", `${text} is not UTF-8, so the names that it stands for are unknown.`);
  }
  if (prefixOf(text) === text || isFolder(text)) return { kind: "folder", prefix: prefixIn(text) };
  try {
    return { kind: "pattern", pattern: readSequence(text, notation) };
  } catch (error) {
    if (!(error instanceof SequenceError) || error.code !== "missing-pad") throw error;
    if (/[*?]/.test(nameOf(text))) {
      fail("invalid-argument", `${text} is a glob. Write a folder, or a pad as in a.####.exr.`);
    }
    return { kind: "file", path: text };
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(systemPath(path)).isDirectory();
  } catch {
    return false;
  }
}
