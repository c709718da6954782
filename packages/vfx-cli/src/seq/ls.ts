import { sep } from "node:path";
import type { Entry } from "@org/pathseq/fs";
import { UsageError } from "../io/exit.js";
import { exactUnlessTerminal, stdout } from "../io/output.js";
import { jsonLine, painterFor, visible } from "../io/terminal.js";
import { BAR_WIDTH, drawBar } from "./bar.js";
import { abridge } from "./input.js";
import { type AnyNotation, write } from "./notation.js";
import {
  entryJson,
  linesOrProblem,
  printNote,
  printPaths,
  type SearchFlags,
  search,
} from "./search.js";

const UNITS = ["B", "kB", "MB", "GB", "TB", "PB"];
const PRINT_EVERY_MS = 50;

interface ListFlags extends SearchFlags {
  readonly long?: boolean;
  readonly to?: AnyNotation;
  readonly newest?: boolean;
}

export async function list(targets: readonly string[], flags: ListFlags): Promise<void> {
  if (flags.newest && targets.includes("-")) {
    throw new UsageError("--newest needs the files, and - gives only their names.");
  }
  const linesOfAll = (entries: readonly Entry[]): string[] =>
    entries.flatMap((entry) => linesOrProblem(entry, () => linesOf(entry, flags)));
  const toSort: Entry[][] = [];
  let lines: string[] = [];
  let printedAt = performance.now();
  for await (const { entries, notes, error } of search(
    targets,
    flags,
    !!(flags.long || flags.newest),
  )) {
    if (flags.newest) toSort.push(entries);
    else for (const line of linesOfAll(entries)) lines.push(line);
    // The lines of many folders go out in one write, but never after a message that follows them.
    if (error || notes.length > 0 || performance.now() - printedAt > PRINT_EVERY_MS) {
      await printPaths(lines);
      lines = [];
      printedAt = performance.now();
    }
    // A listing makes no claim that frames are whole, so names that form no sequence need no word.
    for (const note of notes) if (note.code !== "unjudged") printNote("warning", note);
  }
  const newestFirst = toSort.flat().sort((a, b) => (b.modified ?? 0) - (a.modified ?? 0));
  await printPaths(lines.concat(linesOfAll(newestFirst)));
}

function linesOf(entry: Entry, flags: ListFlags): string[] {
  // A row of a pattern of which nothing is on disk.
  if (entry.kind === "sequence" && !entry.sequence.length) return [];
  if (flags.json) {
    const modified =
      flags.newest && entry.modified !== undefined ? new Date(entry.modified) : undefined;
    return [jsonLine({ ...entryJson(entry), modified })];
  }
  const name = nameOf(entry, flags.to);
  return [flags.long ? longLine(entry, name) : exactUnlessTerminal(name)];
}

function nameOf(entry: Entry, notation: AnyNotation | undefined): string {
  if (entry.kind === "sequence" && notation) return write(entry.sequence, notation).text;
  return entry.kind === "folder" ? entry.path + sep : entry.path;
}

// The columns have fixed widths, so that a walk can print as it goes.
function longLine(entry: Entry, name: string): string {
  const line = (count: number | bigint | string, bar: string): string =>
    `${String(count).padStart(7)}  ${sizeText(entry.bytes).padStart(8)}  ${bar}  ${visible(name)}`;
  if (entry.kind !== "sequence") {
    return line(entry.kind === "file" ? 1 : "-", " ".repeat(BAR_WIDTH));
  }
  const paint = painterFor(stdout);
  const gaps = (["missing", "empty"] as const).flatMap((state) => {
    const numbers = entry[state];
    if (!numbers?.length) return [];
    return paint("red", `${numbers.length} ${state}: ${abridge(String(numbers), 40)}`);
  });
  return [line(entry.sequence.length, drawBar(entry, paint)), ...gaps].join("  ");
}

function sizeText(bytes: number | undefined): string {
  if (bytes === undefined) return "-";
  let size = bytes;
  let unit = 0;
  for (; size >= 999.95 && unit < UNITS.length - 1; unit++) size /= 1000;
  return `${size.toFixed(unit ? 1 : 0)} ${UNITS[unit]}`;
}
