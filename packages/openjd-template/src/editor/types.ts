// What the editor's questions are answered with. All of it is plain data, which a worker can post.
import type { Span, TextEdit } from "../common/diagnostics.js";

/** One thing that can be typed. */
export interface Completion {
  /** What a list of completions shows, and filters by. */
  readonly label: string;
  /** What replaces the word: the label, with any quotes or colon that the place needs. */
  readonly insertText: string;
  /** A `key` or a `value` belongs to the document. The other kinds belong to an expression. */
  readonly kind:
    | "key"
    | "value"
    | "symbol"
    | "group"
    | "function"
    | "method"
    | "property"
    | "keyword";
  /** A type, a signature, or `required`. */
  readonly detail?: string | undefined;
  /** What it means, in a sentence or two. */
  readonly doc?: string | undefined;
}

/** What can be typed at a place. */
export interface Completions {
  /** The word that a completion replaces. It is empty if none has been begun. */
  readonly span: Span;
  /** Everything that fits the place, best first. Editors filter it by the word in their own way. */
  readonly items: readonly Completion[];
}

/** What there is to say about a key, a name or a literal. */
export interface Hover {
  /** The text that it is about. */
  readonly span: Span;
  /** The whole name of a symbol, such as `Param.Scene`. */
  readonly name?: string | undefined;
  /** Its type in expressions, or for a call the type of the result. */
  readonly type?: string | undefined;
  /** The text of its value, if that is known before a job is created. */
  readonly value?: string | undefined;
  /** For a function or a property: the overload that is called, or else those that may be. */
  readonly signatures?: readonly string[] | undefined;
  /** What it means, or the description that the template gives it. */
  readonly doc?: string | undefined;
}

/** The kinds of name that a template defines and refers to. */
export type NameKind =
  "parameter" | "task-parameter" | "file" | "binding" | "loop-variable" | "step";

/** One place where a name is written. */
export interface Reference {
  /** The name alone: `Scene` in `Param.Scene.stem`. */
  readonly span: Span;
  /** Whether the name is defined here, rather than used. */
  readonly isDefinition: boolean;
}

/** A name that the template defines, at one place where it is written. */
export interface Name {
  /** The name, without a group such as `Param.` before it. */
  readonly name: string;
  /** What it names. */
  readonly kind: NameKind;
  /** Where it is written at the place that was asked about. */
  readonly span: Span;
}

/** The edits of a rename, in the order of the text, or the reason why there can be none. */
export type RenameResult =
  | { readonly ok: true; readonly edits: readonly TextEdit[] }
  | { readonly ok: false; readonly error: RenameRefusal };

/** Why a name cannot be changed. */
export interface RenameRefusal {
  /** A stable name for the reason. */
  readonly code: "no-name" | "syntax" | "invalid-name" | "duplicate-name";
  /** The reason, for people. */
  readonly message: string;
}

/** One entry of a template's outline. */
export interface OutlineItem {
  /** Its name, which is never blank. */
  readonly name: string;
  /** What it is. */
  readonly kind: Exclude<NameKind, "loop-variable"> | "environment" | "variable" | "action";
  /** A parameter's type, a binding's expression, a file's name or an action's command. */
  readonly detail: string | undefined;
  /** All of its text. */
  readonly span: Span;
  /** Its name, which lies within `span`. */
  readonly nameSpan: Span;
  /** What it holds, in the order of the text. */
  readonly children: readonly OutlineItem[];
}
