// The files on disk that fit a pattern, by its own place and width for each number.
import { fail } from "../error.js";
import { isSetApart } from "../grouping/frame.js";
import type { FileNum } from "../numbers/decimal.js";
import { matchPath } from "../paths/match.js";
import { adoptSequence, type BasePathSequence, LoosePathSequence } from "../paths/path-sequence.js";
import type { Axis, Pattern } from "../paths/pattern.js";
import { REPLACEMENT } from "./bytes.js";
import { examine, isStats } from "./examine.js";
import { type DiskOptions, prefixOf, readEntries } from "./folder.js";
import { type Fold, foldFor, spelledOnDisk } from "./spelling.js";

/** How a pattern is compared with the names on disk. */
export interface MatchOptions extends DiskOptions {
  /** A file fits whatever its case. On a disk that ignores case, it does so anyway. */
  readonly ignoreCase?: boolean;
}

/** A file of a sequence. */
export interface Frame {
  /** The path as the disk spells it. */
  readonly path: string;
  /** Its number for each pad. */
  readonly numbers: FileNum[];
}

export interface Matches {
  /** The files that fit, whatever ranges the pattern has. */
  readonly frames: Frame[];
  /** The pattern's folder as the disk spells it, and the names of all files in it. */
  readonly prefix: string;
  readonly names: readonly string[];
}

export function patternOf(pattern: string | BasePathSequence): BasePathSequence {
  return typeof pattern === "string" ? LoosePathSequence.parse(pattern) : adoptSequence(pattern);
}

/** A folder that is not there has no files. With `fractions`, `a.#.bgeo` fits `a.1.25.bgeo`. */
export async function matchFiles(
  sequence: BasePathSequence,
  options: MatchOptions | undefined,
  fractions = false,
): Promise<Matches> {
  const { head, axes } = sequence.pattern;
  const folder = prefixOf(head);
  const prefix = await spelledOnDisk(folder, options?.ignoreCase);
  const entries = await readEntries(prefix, true, options?.signal).catch((error) => {
    if (error?.cause?.code !== "ENOENT") throw error;
  });
  const names = entries?.files ?? [];
  const pattern = { head: head.slice(folder.length), axes };

  const frames: Frame[] = [];
  const others: string[] = [];
  const numbersOf = numberReader(pattern, fractions);
  for (const name of names) {
    const numbers = numbersOf(name);
    if (numbers) frames.push({ path: prefix + name, numbers });
    else others.push(name);
  }
  const matches = { frames, prefix, names };
  if (others.length === 0) return matches;

  const fitting = (fold: Fold): Frame[] => {
    const numbersOfFolded = numberReader(folded(pattern, fold), fractions);
    const found = new Set(frames.map(({ numbers }) => String(numbers)));
    return others.flatMap((name) => {
      const numbers = numbersOfFolded(fold(name));
      if (!numbers || found.has(String(numbers))) return [];
      found.add(String(numbers));
      return { path: prefix + name, numbers };
    });
  };
  let respelled: Frame[];
  if (sequence.name.includes(REPLACEMENT)) {
    refuseSeveralSpellings(sequence, others, options?.ignoreCase);
    respelled = fitting(foldFor(options?.ignoreCase));
  } else {
    respelled = fitting((text) => text.normalize().toLowerCase());
    const [first] = respelled;
    // Windows and macOS open such a file by the pattern's spelling too, and then it counts.
    const counts =
      !first || options?.ignoreCase || isStats(await examine(sequence.pathFor(...first.numbers)));
    if (!counts) respelled = [];
  }
  return { ...matches, frames: frames.concat(respelled) };
}

const folded = ({ head, axes }: Pattern, fold: Fold): Pattern => ({
  head: fold(head),
  axes: axes.map((axis) => ({ ...axis, after: fold(axis.after) })),
});

/** In Latin-1, `café` and `cafè` reach a command as the same argument. */
function refuseSeveralSpellings(
  sequence: BasePathSequence,
  names: readonly string[],
  ignoreCase: boolean | undefined,
): void {
  const fold = foldFor(ignoreCase);
  const { head, axes } = sequence.pattern;
  const numbersOf = numberReader(
    folded({ head: head.slice(prefixOf(head).length), axes }, fold),
    true,
  );
  const fitting = names.filter((name) => numbersOf(fold(name)));
  if (new Set(fitting.map((name) => name.toLowerCase().replace(/[-\d.]/g, ""))).size > 1) {
    fail(
      "invalid-argument",
      `${sequence} is not UTF-8, and fits the names of several sequences. Give their folder instead.`,
    );
  }
}

function numberReader(
  pattern: Pattern,
  fractions: boolean,
): (name: string) => FileNum[] | undefined {
  const { head, axes } = pattern;
  const { pad, after } = axes.at(-1) as Axis;
  const hasOnePlainPad = axes.length === 1 && !pad.places && !pad.tile;
  // `a####.exr` could print `a0001.5.exr` and `a-001.exr`, but those are other sequences' files.
  const isPlausible = (number: FileNum, index: number): boolean => {
    const mayHaveFraction = fractions || !!axes[index]?.pad.places;
    const mayHaveSign = isSetApart(axes[index - 1]?.after ?? head);
    return (
      (mayHaveFraction || !String(number).includes(".")) && (mayHaveSign || Number(number) >= 0)
    );
  };
  return (name) => {
    if (!name.startsWith(head) || !name.endsWith(after)) return undefined;
    const token = name.slice(head.length, name.length - after.length);
    if (hasOnePlainPad && /^\d{1,15}$/.test(token)) {
      const hasRightWidth =
        token.length === pad.width || (token.length > pad.width && token[0] !== "0");
      return hasRightWidth ? [Number(token)] : undefined;
    }
    const member = matchPath(pattern, name, true);
    const numbers = member ?? matchPath(pattern, name, false);
    return member || numbers?.every(isPlausible) ? numbers : undefined;
  };
}
