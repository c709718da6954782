import { fail } from "../error.js";
import { checkLimit, MAX_AXES } from "../limits.js";
import { parseRanges } from "../numbers/range-text.js";
import type { RunList } from "../numbers/runs.js";
import { type Axis, nameStart, type Pattern } from "../paths/pattern.js";

/** Something that the written text no longer says. */
export interface Loss {
  /** What was lost, for programs. */
  readonly code: "ranges" | "padding" | "order" | "repeats";
  /** What was lost, as a sentence. */
  readonly message: string;
}

/** A text in another notation. */
export interface Conversion {
  /** The text. */
  readonly text: string;
  /** Empty when the text reads back as what it was made from. */
  readonly losses: readonly Loss[];
}

/** How one notation is read and written. What is lost shows when the text is read back. */
export interface Codec {
  read(text: string): Pattern;
  write(pattern: Pattern): string;
}

export const NO_NUMBERS = parseRanges("", false);

export const hasSubframes = ({ list, pad }: Axis): boolean => pad.places > 0 || hasFractions(list);

export const hasFractions = (list: RunList): boolean => /\.0*[1-9]/.test(list.text);

export function failToWrite(notation: string, what: string): never {
  fail("unspellable", `The ${notation} notation has no way to write ${what}.`);
}

/**
 * Cuts the name at each match of `token`, which `read` turns into a pad and its numbers. The search
 * is in `masked`, which is the text with its escapes blanked out.
 */
export function cutName(
  text: string,
  token: RegExp,
  example: string,
  read: (found: RegExpExecArray) => Omit<Axis, "after">,
  masked = text,
): Pattern {
  const start = nameStart(text);
  const finder = RegExp(token, "g");
  const found: RegExpExecArray[] = [];
  finder.lastIndex = start;
  for (let each = finder.exec(masked); each; each = finder.exec(masked)) {
    checkLimit(found.push(each), MAX_AXES, "pads");
  }
  if (!found[0]) {
    const message = `The name needs a place for the number, as in ${example}.`;
    fail("missing-pad", message, start, text.length - start);
  }
  const axes = found.map((each, index) => ({
    ...read(each),
    after: text.slice(each.index + each[0].length, found[index + 1]?.index),
  }));
  return { head: text.slice(0, found[0].index), axes };
}

/** A frame in the folder would make a sequence of folders, which only the name can hold. */
export function refuseInFolder(text: string, token: RegExp): void {
  const found = token.exec(text.slice(0, nameStart(text)));
  if (!found) return;
  const message = "Only the file's name can hold the frame, not its folder.";
  fail("invalid-notation", message, found.index, found[0].length);
}
