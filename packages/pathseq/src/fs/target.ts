// What a path that someone typed stands for: a folder, a file, or a pattern in any notation.
import { lstat } from "node:fs/promises";
import { attempt, checkString, SequenceError } from "../error.js";
import { collectIn } from "../grouping/collect.js";
import type { Notation } from "../notations/notations.js";
import { type Reading, readPasted } from "../notations/pasted/read.js";
import { expandViews } from "../notations/pasted/views.js";
import type { BasePathSequence } from "../paths/path-sequence.js";
import { untidyRules } from "../untidy/rules.js";
import { systemPath } from "./bytes.js";
import { examine, isStats } from "./examine.js";
import { prefixOf, unreadable } from "./folder.js";
import type { ListOptions } from "./list.js";
import type { Matches } from "./match.js";
import { spelledOnDisk } from "./spelling.js";

/** How a typed path is read. */
export interface TargetOptions extends ListOptions {
  /** The notation of a pattern. By default it is any that `readSequence` reads. */
  readonly notation?: Notation;
}

export type Target =
  | { readonly kind: "folder" | "file"; readonly path: string }
  /** A stereo pattern has a reading for each view. */
  | { readonly kind: "pattern"; readonly views: readonly Reading[] };

/** What exists under the very text comes first, so a file may have any name. */
export async function targetsOf(text: string, options: TargetOptions): Promise<Target[]> {
  const onDisk = await findOnDisk(checkString(text), options);
  if (!(onDisk instanceof Error)) return [onDisk];
  const views = expandViews(text);
  try {
    return [{ kind: "pattern", views: views.map((view) => readPasted(view, options.notation)) }];
  } catch (error) {
    if (!(error instanceof SequenceError) || error.code !== "missing-pad") throw error;
  }
  if (views[0] !== text) {
    return (await Promise.all(views.map((view) => targetsOf(view, options)))).flat();
  }
  const isAbsent = (onDisk as NodeJS.ErrnoException).code === "ENOENT";
  throw unreadable(text, onDisk, isAbsent ? "there is no such file or folder" : undefined);
}

async function findOnDisk(text: string, { ignoreCase }: TargetOptions): Promise<Target | Error> {
  const path = await spelledOnDisk(text, ignoreCase);
  const examined = await examine(path);
  if (isStats(examined)) return { kind: examined.isDirectory() ? "folder" : "file", path };
  // A broken link is a file too, as it is in a listing.
  return lstat(systemPath(path)).then(
    (): Target => ({ kind: "file", path }),
    (error) => error,
  );
}

/** The names of a folder that start and end as the pattern does, whatever their padding and case. */
export function namesLike({ pattern }: BasePathSequence, { names }: Matches): string[] {
  const head = pattern.head.slice(prefixOf(pattern.head).length).toLowerCase();
  const tail = pattern.axes.at(-1)?.after.toLowerCase() ?? "";
  return names.filter(
    (name) => name.toLowerCase().startsWith(head) && name.toLowerCase().endsWith(tail),
  );
}

/** Says that no file fits, and which sequence is there instead, as one with another padding may be. */
export function notFound(pattern: BasePathSequence, matches: Matches): SequenceError {
  const near = attempt(
    () =>
      collectIn(matches.prefix, namesLike(pattern, matches), {
        rules: untidyRules({ framesOnly: false }),
      }).sequences[0],
  );
  const error = new SequenceError(`No file fits ${pattern}.${near ? ` There is ${near}.` : ""}`);
  return Object.assign(error, { code: "not-found", span: undefined });
}
