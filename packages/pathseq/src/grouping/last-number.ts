import { checkList, checkString } from "../error.js";
import { Families, type Sorting } from "./families.js";
import { type Frame, frameFinder } from "./frame.js";
import type { CollectOptions } from "./options.js";

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isDotOrUnderscore = (code: number): boolean => code === 46 || code === 95;

/** Groups names by the last number before their extensions. */
export function byLastNumber(names: Iterable<string>, options: CollectOptions): Sorting {
  const finder = frameFinder(options.subframes);
  const families = new Families(options);
  const files: string[] = [];
  let lastExtensions: string | undefined;
  for (const name of checkList(names)) {
    if (families.addSibling(checkString(name))) continue;
    const start = lastExtensions === undefined ? -1 : plainFrameStart(name, lastExtensions);
    if (start >= 0) {
      if (!families.add(name, start, lastExtensions as string, true)) files.push(name);
      continue;
    }
    finder.lastIndex = name.length;
    const [, token, tail, beforeExtensions] = finder.exec(name) as unknown as Frame;
    const endsStem = beforeExtensions === "";
    if (token && families.add(name, name.length - tail.length - token.length, tail, endsStem)) {
      if (endsStem && !options.subframes) lastExtensions = tail;
    } else files.push(name);
  }
  return { groups: families.groups(), files };
}

/**
 * Most names are `….1001` or `…_1001` and the extensions of the name before, and need no search.
 * Gives where the digits of such a name start, or -1.
 */
function plainFrameStart(name: string, extensions: string): number {
  const end = name.length - extensions.length;
  if (!name.endsWith(extensions)) return -1;
  let start = end;
  while (start > 0 && isDigit(name.charCodeAt(start - 1))) start--;
  return start > 0 && start < end && isDotOrUnderscore(name.charCodeAt(start - 1)) ? start : -1;
}
