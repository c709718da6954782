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
function splitSuffixes(text: string, from: number): [string, string[]] {
  const dot = text.indexOf(".", from);
  return dot < 0 ? [text, []] : [text.slice(0, dot), text.slice(dot).split(/(?=\.)/)];
}

export function splitName({ head, axes }: Pattern): NameParts {
  const folder = head.slice(0, nameStart(head));
  const before = head.slice(nameStart(head));
  const after = axes.at(-1)?.after ?? "";
  const layout = !before ? "start" : after ? "inside" : "end";
  // A first dot marks a hidden file, so it belongs to the stem.
  const preRangeSeparator = /.[._]$/s.test(before) ? before.slice(-1) : "";
  let stem = before.slice(0, before.length - preRangeSeparator.length);
  let postRangeSeparator = layout === "start" && after[0] === "_" ? "_" : "";
  let suffixes: string[];
  if (layout === "inside") [postRangeSeparator, suffixes] = splitSuffixes(after, 0);
  else if (layout === "end") [stem, suffixes] = splitSuffixes(stem, 1);
  else [stem, suffixes] = splitSuffixes(after.slice(postRangeSeparator.length), 0);
  return { layout, folder, stem, preRangeSeparator, postRangeSeparator, suffixes };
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
