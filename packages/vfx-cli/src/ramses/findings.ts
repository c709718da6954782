// What is wrong in one folder, with each image sequence reported once.
import { join } from "node:path";
import { collectSequences } from "@org/pathseq";
import { byCodeUnits, type Entry, groupBy } from "./listing.js";
import type { Fault } from "./place.js";

export interface Finding extends Fault {
  /** A file, a folder, or a sequence of files. */
  readonly path: string;
  /** For a sequence: how many files it has, and the name that the other fields are about. */
  readonly sequence?: { readonly count: number; readonly first: string };
}

/** A number after a dot, or a format that is written frame by frame. `scene2.ma` is neither. */
const FRAME =
  /\.-?\d+\.|\.(?:exr|dpx|cin|png|jpe?g|jp2|j2c|tiff?|tga|bmp|webp|hdr|dng|ari|sgi|iff|pic|rat|tx|tex|vdb|bgeo|sc|ass|ifd|rib)$/i;

/** Faults by the name of the file that has them. */
type Faults = ReadonlyMap<string, Fault>;

function* reportOnce(folder: string, names: readonly string[], faults: Faults): Generator<Finding> {
  const { sequences, files } = collectSequences(names.filter((name) => FRAME.test(name)));
  const alone = [...files, ...names.filter((name) => !FRAME.test(name))];
  for (const sequence of sequences) {
    const first = sequence.at(0) as string;
    const count = Number(sequence.length);
    if (count === 1) alone.push(first);
    else
      yield {
        path: join(folder, String(sequence)),
        ...(faults.get(first) as Fault),
        sequence: { count, first },
      };
  }
  for (const name of alone) yield { path: join(folder, name), ...(faults.get(name) as Fault) };
}

/** Every name but the first of those that a file system without case would take for one. */
function caseClashes(entries: readonly Entry[]): Faults {
  const faults = new Map<string, Fault>();
  for (const [first, ...others] of groupBy(entries, ({ name }) => name.toLowerCase()).values()) {
    const message = `The name differs only in case from ${first?.name}. Rename or remove one.`;
    for (const { name } of others) faults.set(name, { code: "case-clash", message });
  }
  return faults;
}

export function findingsIn(folder: string, entries: readonly Entry[], faults: Faults): Finding[] {
  const alike = groupBy(faults.keys(), (name) => faults.get(name)?.message ?? "");
  const clashes = caseClashes(entries);
  return [
    ...[...alike.values()].flatMap((names) => [...reportOnce(folder, names, faults)]),
    ...reportOnce(folder, [...clashes.keys()], clashes),
  ].sort((a, b) => byCodeUnits(a.path, b.path));
}
