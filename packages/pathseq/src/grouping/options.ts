import type { LoosePathSequence } from "../paths/path-sequence.js";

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
  /** Where three or more names differ only in an earlier number, that is the frame: `a.1001_4k.exr`. */
  readonly innerFrames?: boolean;
  /** Movies, sound, scenes, sizes (`_4k`) and labels (`_WIP002`) are plain files. */
  readonly framesOnly?: boolean;
  /** The tiles of a texture get the pad `<UDIM>`, and so have no gaps. */
  readonly tiles?: boolean;
  /** Names that PathSeq cannot spell, such as `take#2.0001.exr`, form sequences that print as printf. */
  readonly anyName?: boolean;
  /** The result has `notes`. */
  readonly notes?: boolean;
}

/** The options that suit folders as people keep them. The `vfx` command groups with these. */
export const recommendedGrouping: CollectOptions = /* @__PURE__ */ Object.freeze({
  innerFrames: true,
  framesOnly: true,
  tiles: true,
  anyName: true,
  notes: true,
});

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
  /** Present with the option `notes`. */
  readonly notes?: Note[];
}
