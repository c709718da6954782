/** A place in a text, in UTF-16 offsets. The end is excluded. */
export interface Span {
  /** The offset of the first character. */
  readonly start: number;
  /** The offset after the last character. */
  readonly end: number;
}

/** The blocks of a file name. */
export type FileNameBlock =
  "project" | "type" | "item" | "step" | "resource" | "state" | "version" | "extension";

/** The blocks of a master-media name. */
export type MasterMediaBlock =
  | "project"
  | "codec"
  | "colorSpace"
  | "width"
  | "height"
  | "scan"
  | "frameRate"
  | "language"
  | "subtitles"
  | "extension";

/** What a problem is about: a block, a lone ID, a whole name, or a folder above an item. */
export type Block = FileNameBlock | MasterMediaBlock | "id" | "name" | "group";

/** The stable codes of problems. */
export type ProblemCode =
  | "missing-block"
  | "too-long"
  | "forbidden-character"
  | "looks-like-version"
  | "unknown-type"
  | "unknown-state"
  | "malformed"
  | "ambiguous";

/** Why a name or a value is refused. */
export interface Problem {
  /** The kind of problem, for programs. */
  readonly code: ProblemCode;
  /** The block that is wrong. */
  readonly block: Block;
  /** The cause and the remedy, for people. */
  readonly message: string;
  /** The place in the text that was refused: the name that was read, or the field's value. */
  readonly span: Span;
  /** An acceptable text to write instead of the whole refused one, if the fix is plain. */
  readonly suggestion?: string;
}

/** A value, or why there is none. */
export type Result<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: Problem };

/** Thrown by the functions that build a name, when it would not read back as it was given. */
export class NamingError extends Error implements Problem {
  /** Always `"NamingError"`. */
  override readonly name = "NamingError";
  /** The kind of problem, for programs. */
  declare readonly code: ProblemCode;
  /** The block that is wrong. */
  declare readonly block: Block;
  /** The place in the name that was read, or in the field's value. */
  declare readonly span: Span;
  /** An acceptable text to write instead of the whole refused one, if the fix is plain. */
  declare readonly suggestion?: string;

  /** Makes a problem throwable. */
  constructor(problem: Problem) {
    super(problem.message);
    Object.assign(this, problem);
  }

  /** The error as plain data, with the message that `JSON.stringify` would otherwise drop. */
  toJSON(): Problem & { readonly name: string } {
    const { name, code, block, message, span, suggestion } = this;
    return { name, code, block, message, span, suggestion };
  }
}

/** `complaint` continues the sentence "The step …". */
export function problem(
  code: ProblemCode,
  block: Block,
  complaint: string,
  span: Span = { start: 0, end: 0 },
  suggestion?: string,
): Problem {
  return { code, block, message: `The ${block} ${complaint}.`, span, suggestion };
}

export const spanOfAll = (text: string): Span => ({ start: 0, end: text.length });

export const refusal = (error: Problem): { ok: false; error: Problem } => ({ ok: false, error });

export function unwrap<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  throw new NamingError(result.error);
}
