import { LIMITS } from "./limits.js";
import { type KeyPath, type Place, Source } from "./source.js";
import type { WarningCode } from "./warning-codes.js";
import { grouped } from "./wording.js";

/** A stretch of text: UTF-16 offsets, the end excluded. */
export interface Span {
  /** The offset of its first character. */
  readonly start: number;
  /** The offset after its last character. */
  readonly end: number;
}

/** A replacement of a stretch of text. An empty span makes it an insertion. */
export interface TextEdit {
  /** What to replace. */
  readonly span: Span;
  /** What to put there, already quoted as YAML or JSON needs it at that place. */
  readonly text: string;
}

/** A change to the text that mends a problem. */
export interface Fix {
  /** What it does, for an editor's menu. */
  readonly title: string;
  /** The edits, which do not overlap. All their spans refer to the unchanged text. */
  readonly edits: readonly TextEdit[];
}

/** One problem, and where it is. */
export interface Diagnostic {
  /** An error makes the template unusable; a warning does not. */
  readonly severity: "error" | "warning";
  /** A stable name for the kind of problem, such as `unknown-key`. */
  readonly code: string;
  /** What is wrong and what to write instead, on one line. */
  readonly message: string;
  /** The `fileName` that the text was given, if any. */
  readonly fileName: string | undefined;
  /** The place in the text. */
  readonly span: Span;
  /** The line on which the span starts, from 1. */
  readonly line: number;
  /** The column at which the span starts, from 1, in code points. */
  readonly column: number;
  /** The job parameter whose value is missing or wrong, for a form to mark. */
  readonly parameter?: string;
  /** The keys and list indexes that lead to the value at fault, such as `["steps", 0, "name"]`. */
  readonly path?: KeyPath;
  /** The change that the message suggests, if there is just one. */
  readonly fix?: Fix;
}

/** Thrown when a job cannot be created, a task cannot be resolved or a file cannot be read. */
export class TemplateError extends Error {
  /** Always `TemplateError`. */
  override readonly name = "TemplateError";
  /** The code of the first problem, whose message is also this error's. */
  readonly code: string;
  /** The span of the first problem. */
  readonly span: Span;
  /** Every problem that was found. There is at least one. */
  readonly diagnostics: readonly Diagnostic[];

  /** Makes the error of one or more problems. */
  constructor(diagnostics: readonly Diagnostic[]) {
    const [first] = diagnostics;
    super(first?.message);
    this.code = first?.code ?? "";
    this.span = first?.span ?? { start: 0, end: 0 };
    this.diagnostics = diagnostics;
  }

  /** Gives `JSON.stringify` the message too, which it leaves out of other errors. */
  toJSON(): Pick<TemplateError, "name" | "code" | "message" | "span" | "diagnostics"> {
    const { name, code, message, span, diagnostics } = this;
    return { name, code, message, span, diagnostics };
  }
}

export type ReportError = (code: string, message: string, place: Place, fix?: Fix) => void;

export function diagnosticAt(
  severity: Diagnostic["severity"],
  code: string,
  message: string,
  place: Place,
  fix?: Fix,
): Diagnostic {
  const { source, start, end } = place;
  return {
    severity,
    code,
    message,
    fileName: source.fileName,
    span: { start, end },
    ...source.locate(start),
    path: source.keyPathOf(place),
    ...(fix && { fix }),
  };
}

export function errorAt(code: string, message: string, place: Place): TemplateError {
  return new TemplateError([diagnosticAt("error", code, message, place)]);
}

/** For a caller's mistake, which has no place in any text. */
export function invalidArgument(message: string): TemplateError {
  return errorAt("invalid-argument", message, new Source("", undefined).place(0));
}

export function requireArgument(isValid: boolean, message: string): asserts isValid {
  if (!isValid) throw invalidArgument(message);
}

/** Collects diagnostics. One that comes up twice, as under a YAML alias, is kept once. */
export class Reporter {
  readonly errors: Diagnostic[] = [];
  readonly #warnings: Diagnostic[] = [];
  readonly #seen = new Set<string>();

  constructor(readonly ignoredWarnings: readonly string[] = []) {}

  /** Whether further errors would be dropped, so that there is no point in looking for them. */
  get isFull(): boolean {
    return this.errors.length > LIMITS.diagnostics;
  }

  readonly error = (
    code: string,
    message: string,
    place: Place,
    fix?: Fix,
    parameter?: string,
  ): void => {
    if (this.isFull || !this.#isNew(message, place.source.fileName, place.start)) return;
    if (this.errors.length === LIMITS.diagnostics) {
      const notice = `Checking stopped after ${grouped(LIMITS.diagnostics)} errors.`;
      this.errors.push(diagnosticAt("error", "too-many-errors", notice, place));
      return;
    }
    const diagnostic = diagnosticAt("error", code, message, place, fix);
    this.errors.push(parameter === undefined ? diagnostic : { ...diagnostic, parameter });
  };

  /** Whether a warning with this code would be kept. */
  wants(code: WarningCode): boolean {
    return this.#warnings.length < LIMITS.diagnostics && !this.ignoredWarnings.includes(code);
  }

  warn(code: WarningCode, message: string, place: Place, fix?: Fix): void {
    if (!this.wants(code) || !this.#isNew(message, place.source.fileName, place.start)) return;
    this.#warnings.push(diagnosticAt("warning", code, message, place, fix));
  }

  /** Takes a diagnostic that was made elsewhere. */
  add(diagnostic: Diagnostic): void {
    const { severity, code, message, fileName, span } = diagnostic;
    const isWanted = severity === "error" ? !this.isFull : this.wants(code as WarningCode);
    if (!isWanted || !this.#isNew(message, fileName, span.start)) return;
    (severity === "error" ? this.errors : this.#warnings).push(diagnostic);
  }

  /** Everything, in the order of the text. */
  diagnostics(): Diagnostic[] {
    return inTextOrder([...this.errors, ...this.#warnings]);
  }

  throwErrors(): void {
    if (this.errors.length) throw new TemplateError(inTextOrder(this.errors));
  }

  #isNew(message: string, fileName: string | undefined, start: number): boolean {
    const key = `${fileName}:${start}:${message}`;
    return this.#seen.size < this.#seen.add(key).size;
  }
}

function inTextOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const files = [...new Set(diagnostics.map(({ fileName }) => fileName))];
  return diagnostics.toSorted(
    (a, b) => files.indexOf(a.fileName) - files.indexOf(b.fileName) || a.span.start - b.span.start,
  );
}
