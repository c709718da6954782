import { type Dirent, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** Ramses' own bookkeeping, then what systems and file servers leave behind. */
const PASSED_OVER =
  /^(?:_trash|_config|_ramses_data\.json|\..*|Thumbs\.db|desktop\.ini|__MACOSX|@eaDir|\$RECYCLE\.BIN|System Volume Information|lost\+found)$/is;

export interface Entry {
  readonly name: string;
  readonly isFolder: boolean;
  readonly isLink: boolean;
}

function leadsToFolder(folder: string, entry: Dirent): boolean {
  if (!entry.isSymbolicLink()) return entry.isDirectory();
  try {
    return statSync(join(folder, entry.name)).isDirectory();
  } catch {
    // A broken link still has a name to check.
    return false;
  }
}

export const byCodeUnits = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** What a folder holds that the scheme names, in order. Throws the system's error. */
export function list(folder: string): Entry[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !PASSED_OVER.test(name))
    .map((entry) => ({
      name: entry.name,
      isFolder: leadsToFolder(folder, entry),
      isLink: entry.isSymbolicLink(),
    }))
    .sort((a, b) => byCodeUnits(a.name, b.name));
}

/** The values by their keys, each in the order of its first appearance. */
export function groupBy<T>(values: Iterable<T>, keyOf: (value: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const value of values) {
    const key = keyOf(value);
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  }
  return groups;
}
