import { nameStart, type Pattern } from "./pattern.js";

/** Where the ranges stand in the name: `1-5#_a.exr`, `a.1-5#.exr` or `a.exr.1-5#`. */
export type Layout = "start" | "inside" | "end";

/** The fixed text around the ranges, as the specification names it. */
export interface NameParts {
  readonly layout: Layout;
  readonly folder: string;
  readonly stem: string;
  readonly preRangeSeparator: string;
  readonly postRangeSeparator: string;
  readonly suffixes: readonly string[];
}

/** The text before the first dot from `from` on, and the suffixes that start there. */
function splitSuffixes(text: string, from: number): { before: string; suffixes: string[] } {
  const dot = text.indexOf(".", from);
  if (dot < 0) return { before: text, suffixes: [] };
  const suffixes = text
    .slice(dot + 1)
    .split(".")
    .map((suffix) => `.${suffix}`);
  return { before: text.slice(0, dot), suffixes };
}

export function splitName({ head, axes }: Pattern): NameParts {
  const folder = head.slice(0, nameStart(head));
  const start = head.slice(folder.length);
  const end = axes.at(-1)?.after ?? "";
  if (start === "") {
    const postRangeSeparator = end.startsWith("_") ? "_" : "";
    const { before: stem, suffixes } = splitSuffixes(end.slice(postRangeSeparator.length), 0);
    return { layout: "start", folder, stem, preRangeSeparator: "", postRangeSeparator, suffixes };
  }
  // A first dot marks a hidden file, so it belongs to the stem.
  const hasSeparator = start.length > 1 && (start.endsWith(".") || start.endsWith("_"));
  const preRangeSeparator = hasSeparator ? start.slice(-1) : "";
  const bare = hasSeparator ? start.slice(0, -1) : start;
  if (end === "") {
    const { before: stem, suffixes } = splitSuffixes(bare, 1);
    return { layout: "end", folder, stem, preRangeSeparator, postRangeSeparator: "", suffixes };
  }
  const { before: postRangeSeparator, suffixes } = splitSuffixes(end, 0);
  return { layout: "inside", folder, stem: bare, preRangeSeparator, postRangeSeparator, suffixes };
}

/** The text before the first range and after the last. */
export function joinName(parts: Record<keyof NameParts, string>): [string, string] {
  const {
    layout,
    folder,
    stem,
    suffixes,
    preRangeSeparator: pre,
    postRangeSeparator: post,
  } = parts;
  if (layout === "start") return [folder + pre, post + stem + suffixes];
  if (layout === "end") return [folder + stem + suffixes + pre, post];
  return [folder + stem + pre, post + suffixes];
}
