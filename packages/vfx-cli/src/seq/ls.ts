import { sep } from "node:path";
import { exactUnlessTerminal, stdout } from "../io/output.js";
import { jsonLine, type Paint, painterFor, visible } from "../io/terminal.js";
import { BAR_WIDTH, drawBar } from "./bar.js";
import { type Entry, entryJson } from "./entries.js";
import { abridge } from "./input.js";
import { printSearch, type SearchOptions } from "./search.js";

const UNITS = ["B", "kB", "MB", "GB", "TB", "PB"];

export async function list(
  targets: readonly string[],
  options: SearchOptions & { readonly long?: boolean },
): Promise<void> {
  const paint = painterFor(stdout);
  await printSearch(targets, { ...options, sizes: !!options.long }, (entry) => {
    // A row of a pattern of which nothing is on disk.
    if (entry.kind === "sequence" && !entry.sequence.length) return [];
    if (options.json) return [jsonLine(entryJson(entry))];
    return [options.long ? longLine(entry, paint) : exactUnlessTerminal(nameOf(entry))];
  });
}

const nameOf = ({ kind, path }: Entry): string => (kind === "folder" ? path + sep : path);

// The columns have fixed widths, so that a walk can print as it goes.
function longLine(entry: Entry, paint: Paint): string {
  const line = (count: number | bigint | string, bar: string): string =>
    `${String(count).padStart(7)}  ${sizeText(entry.bytes).padStart(8)}  ${bar}  ${visible(nameOf(entry))}`;
  if (entry.kind !== "sequence")
    return line(entry.kind === "file" ? 1 : "-", " ".repeat(BAR_WIDTH));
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
