import type { LoosePathSequence } from "../paths/path-sequence.js";
import type { ParsedPattern, Pattern } from "../paths/pattern.js";
import type { Group, Sorting } from "./families.js";

/** How names are grouped. All are off by default. */
export interface CollectOptions {
  /** A version, as in `key_v001.png`, counts as a frame. */
  readonly versions?: boolean;
  /** `s.0001.25.vdb` is frame 1.25, and not frame 25 of `s.0001`. */
  readonly subframes?: boolean;
  /** Sequences with the same frames that differ in the number before them join into a grid. */
  readonly grids?: boolean;
  /** Names that differ in case go together, and come back in the spelling that sorts last. */
  readonly ignoreCase?: boolean;
  /** Further rules, from `untidyRules()` of `@org/pathseq/untidy`. */
  readonly rules?: GroupingRules;
}

/** Rules that refine grouping. They are a value, so that a bundle without them does not carry them. */
export interface GroupingRules {
  /** Which rules these are. */
  readonly name: "untidy";
  /** @internal Moves names to other groups than their last number gave them. */
  regroup(sorting: Sorting, options: CollectOptions): Sorting;
  /** @internal */
  holdsVersions(group: Group): boolean;
  /** @internal */
  holdsNoFrames(group: Group): boolean;
  /** @internal */
  spell(pattern: Pattern, group: Group): ParsedPattern;
  /** @internal `groups` hold frames, and `loose` are the names that have no neighbour. */
  notesOn(groups: readonly Group[], loose: readonly string[]): Note[];
}

/** Something about the names that the groups do not show. */
export interface Note {
  /**
   * `two-widths`: one name has two paddings. `unjudged`: frames may be missing among names that
   * form no sequence. `columns`: a listing holds more than names, so it cannot be judged.
   * `unexamined`: the system would not tell the size of a file.
   */
  readonly code: "two-widths" | "unjudged" | "columns" | "unexamined";
  /** What was seen, as sentences. */
  readonly message: string;
  /** Files that it is about. A sequence is represented by its first file. */
  readonly paths: readonly string[];
}

/** Names in groups. The lists are sorted, so the order of the input does not matter. */
export interface Collection {
  /** The sequences, each with ascending numbers. */
  readonly sequences: LoosePathSequence[];
  /** The names that are in no sequence. */
  readonly files: string[];
  /** Present with the option `rules`. */
  readonly notes?: Note[];
}
