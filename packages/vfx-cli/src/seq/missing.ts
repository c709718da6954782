import { FileNumSequence } from "@org/pathseq";
import type { ContentReport, SequenceEntry } from "@org/pathseq/fs";
import { ExitStatus, UsageError } from "../io/exit.js";
import { exactUnlessTerminal, printMessage, stdout } from "../io/output.js";
import { jsonLine, painterFor } from "../io/terminal.js";
import { type AnyNotation, warnOfLosses, withFrames, write } from "./notation.js";
import {
  entryJson,
  linesOrProblem,
  printNote,
  printPaths,
  type SearchFlags,
  search,
} from "./search.js";

interface MissingFlags extends SearchFlags {
  readonly to?: AnyNotation;
  readonly content?: boolean;
}

export async function missing(targets: readonly string[], flags: MissingFlags): Promise<void> {
  if (flags.content && targets.includes("-")) {
    throw new UsageError("--content needs the files, and - gives only their names.");
  }
  let checked = 0;
  for await (const { entries, notes } of search(targets, flags, true)) {
    // Columns split the sequences of a listing, so their gaps would mean nothing.
    const judged = notes.some(({ code }) => code === "columns") ? [] : entries;
    for (const entry of judged) {
      if (entry.kind === "file" && flags.content) await checkLoneFile(entry.path);
      if (entry.kind !== "sequence") continue;
      checked++;
      const inside = flags.content ? await contentOf(entry, flags) : undefined;
      const lines = linesOrProblem(entry, () => faultLines(entry, inside, flags));
      if (lines.length > 0) await printPaths(lines);
    }
    for (const note of notes) {
      const leavesDoubt = note.code !== "two-widths";
      if (leavesDoubt) process.exitCode = ExitStatus.problems;
      printNote(leavesDoubt ? "error" : "warning", note);
    }
  }
  if (!process.exitCode && process.stderr.isTTY) {
    printMessage([`Nothing is missing in ${checked} sequence${checked === 1 ? "" : "s"}.`]);
  }
}

async function contentOf(entry: SequenceEntry, { json }: MissingFlags): Promise<ContentReport> {
  const { lookInside } = await import("./content/look-inside.js");
  const inside = await lookInside(entry.sequence, entry.filledFrames?.() ?? []);
  if (inside.unjudged.length) process.exitCode = ExitStatus.problems;
  if (!json && inside.messages.length > 0) printMessage(inside.messages);
  return inside;
}

async function checkLoneFile(path: string): Promise<void> {
  const { lookInsideFile } = await import("./content/look-inside.js");
  const fault = await lookInsideFile(path);
  if (fault === undefined) return;
  process.exitCode = ExitStatus.problems;
  printMessage([fault]);
}

function faultLines(
  entry: SequenceEntry,
  inside: ContentReport | undefined,
  flags: MissingFlags,
): string[] {
  const states = { missing: entry.missing, empty: entry.empty, damaged: inside?.damaged };
  const faults = Object.entries(states).flatMap(([state, frames]) =>
    frames?.length ? [{ state, frames }] : [],
  );
  if (faults.length > 0) process.exitCode = ExitStatus.problems;
  if (flags.json && (faults.length > 0 || inside?.findings.length)) {
    const { damaged, unjudged, findings } = inside ?? {};
    return [jsonLine({ ...entryJson(entry), damaged, unjudged, findings })];
  }
  if (faults.length === 0) return [];
  if (flags.to) {
    const again = faults.reduce((all, { frames }) => all.union(frames), FileNumSequence.parse(""));
    // The range goes into a job, so it is spelled as OpenJD's own tools will show it there.
    const conversion = write(withFrames(entry.sequence, again), flags.to, true);
    warnOfLosses(conversion);
    return [exactUnlessTerminal(conversion.text)];
  }
  const paint = painterFor(stdout);
  return faults.map(({ state, frames }) => {
    const text = exactUnlessTerminal(String(withFrames(entry.sequence, frames)));
    return `${paint("red", state.padEnd(7))}  ${text}`;
  });
}
