// A pasted listing may hold more than names. Its other columns would split every sequence, and so
// hide the gaps.
import type { Note } from "../grouping/options.js";

/** A mode of `ls -l`, a branch of `tree`, or a tab between two columns. */
const SURE_COLUMN = /^[-dl][-rwxsStT]{9}\S?\s|[│├└]|^(?:[|`+\\]--|\| {3})|\S\t+\S/;
/** A size, a count, a date or a checksum at the start, or a time of day anywhere. */
const COLUMN_BEFORE = /^"?(?:\d[-\d.,:/T]*[BKMGZ]?|[\da-f]{8,})"?[\s,;|]|\d:\d\d\s/i;
const SEPARATOR = /[\s,;|"]/;
const WORD = /[^\s,;|"]+/g;
const EXTENSION = /\.[a-z][a-z\d]{1,9}$/i;

/** Says so if trimmed lines are not one path each. */
export function columnsNote(lines: readonly string[]): Note | undefined {
  const line = lineWithColumns(lines) ?? secondHeading(lines);
  if (line === undefined) return undefined;
  const message =
    `Cannot judge a listing that has columns or headings, as in "${line.slice(0, 120)}". ` +
    "Give one path a line, as `find`, `ls -1` or `dir /b /s` prints them.";
  return { code: "columns", message, paths: [line] };
}

/** `ls -R` heads each folder with its name. The names of two folders would fill each other's gaps. */
const secondHeading = (lines: readonly string[]): string | undefined =>
  lines.filter((line) => line.endsWith(":"))[1];

/** The lines whose file names are alike but for their numbers. */
interface Kin {
  readonly otherText: string;
  readonly names: Set<string>;
  /** A line on which the other text differs. */
  unlike?: string;
  hasRepeats?: true;
}

function lineWithColumns(lines: readonly string[]): string | undefined {
  const kinds = new Map<string, Kin>();
  for (const line of lines) {
    if (!SEPARATOR.test(line)) continue;
    const names = (line.match(WORD) ?? []).filter(
      (word) => EXTENSION.test(word) && /\d/.test(word),
    );
    const name = names.at(-1);
    if (name === undefined) continue;
    const kind = kindOf(name);
    const hasSeveralFrames = names.length > 1 && kindOf(names.at(-2) as string) === kind;
    if (hasSeveralFrames || SURE_COLUMN.test(line)) return line;

    const start = line.lastIndexOf(name);
    const [before, after] = [line.slice(0, start), line.slice(start + name.length)];
    if (!COLUMN_BEFORE.test(before) && !/\d/.test(after)) continue;
    const kin = kinds.get(kind) ?? { otherText: before + after, names: new Set<string>() };
    kinds.set(kind, kin);
    if (kin.otherText !== before + after) kin.unlike ??= line;
    // `01 shot.1001.exr` and `02 shot.1001.exr` are two names, and not one with a column.
    if (kin.names.has(name)) kin.hasRepeats = true;
    kin.names.add(name);
  }
  return [...kinds.values()].find(({ unlike, hasRepeats }) => unlike && !hasRepeats)?.unlike;
}

const kindOf = (name: string): string => name.replace(/\d+/g, "#");
