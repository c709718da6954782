import type { SequenceError } from "../../error.js";
import type { Note } from "../../grouping/options.js";
import type { FileNum } from "../../numbers/decimal.js";
import type { FileNumSequence } from "../../numbers/file-num-sequence.js";
import type { BasePathSequence } from "../../paths/path-sequence.js";
import type { Frame } from "../match.js";
import type { TargetOptions } from "../target.js";
import type { TreeOptions } from "../walk.js";

/** What a survey looks at. Names are grouped by `untidyRules()`, unless `rules` is given. */
export interface SurveyOptions extends TargetOptions, TreeOptions {
  /** Look in the folders below a folder too. */
  readonly recursive?: boolean;
  /** Examine each file, for `empty`, `bytes` and `modified`. A pattern's files always are. */
  readonly sizes?: boolean;
  /** The step between the frames to expect, where no ranges are given. */
  readonly step?: FileNum;
  /** Only files that end in one of these, such as `exr` or `bgeo.sc`, in any case. */
  readonly extensions?: readonly string[];
}

/** A folder, or a file that is in no sequence. */
export interface FileEntry {
  /** Which of the two it is. */
  readonly kind: "file" | "folder";
  /** Its path. */
  readonly path: string;
  /** The size of a file that was examined. */
  readonly bytes?: number | undefined;
  /** When it was last written, in milliseconds since 1970, if it was examined. */
  readonly modified?: number | undefined;
}

/** A sequence, with the state of the numbers of its last pad. */
export interface SequenceEntry {
  /** Always `"sequence"`. */
  readonly kind: "sequence";
  /** The text of `sequence`. */
  readonly path: string;
  /** The files that there are, the empty ones too. */
  readonly sequence: BasePathSequence;
  /** Frames without a file, or with a broken link. */
  readonly missing: FileNumSequence;
  /** Frames of zero bytes. This and the rest are there only if the files were examined. */
  readonly empty?: FileNumSequence;
  /** The size of the files, together. */
  readonly bytes?: number;
  /** When the newest file was last written, in milliseconds since 1970. */
  readonly modified?: number | undefined;
  /** The files that have content. */
  readonly filledFrames?: () => Frame[];
}

/** One line of a listing. */
export type Entry = SequenceEntry | FileEntry;

/** What was found in one folder, or for one file or pattern. */
export interface Survey {
  /** In order of name. */
  readonly entries: Entry[];
  /** What the entries do not show. With any but `two-widths`, frames may be missing unseen. */
  readonly notes: Note[];
  /** Why a path could not be read, or that no file fits it. */
  readonly error?: SequenceError;
  /** The caller's path that `error` is about. */
  readonly target?: string;
}
