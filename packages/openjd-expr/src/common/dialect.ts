import { invalidArgument } from "./errors.js";

/** `2026-02` is the published specification; `2026-12` is where the reference has moved since. */
export type Dialect = "2026-02" | "2026-12";

/** How to read an expression or a format string. */
export interface ParseOptions {
  /** `2026-02` by default. A parsed expression keeps its dialect unless `evaluate` names another. */
  readonly dialect?: Dialect | undefined;
}

/** Every point on which the dialects differ. */
export interface DialectRules {
  readonly name: Dialect;
  /** A forward slice of a range is a range, and not a list. */
  readonly rangeSlices: boolean;
  /** `repr_cmd` writes `!` as `^^!`. */
  readonly cmdEscapesBang: boolean;
  /** `repr_cmd` deletes a line break, and does not refuse it. */
  readonly cmdDeletesLineBreaks: boolean;
  /** `C://x` is a URI, and not a file path. */
  readonly oneLetterSchemes: boolean;
  /** `with_number` finds digits and `%04d` anywhere in the stem, and not only at its end. */
  readonly numberAnywhere: boolean;
  /** A range or a list of paths is converted when no overload takes it. */
  readonly convertsCollections: boolean;
  /** `'a' 'b'`, `f(x,)` and `# comment` are accepted. */
  readonly pythonExtras: boolean;
}

export const PUBLISHED: DialectRules = {
  name: "2026-02",
  rangeSlices: false,
  cmdEscapesBang: false,
  cmdDeletesLineBreaks: false,
  oneLetterSchemes: true,
  numberAnywhere: true,
  convertsCollections: true,
  pythonExtras: false,
};

export const LATER: DialectRules = {
  name: "2026-12",
  rangeSlices: true,
  cmdEscapesBang: true,
  cmdDeletesLineBreaks: true,
  oneLetterSchemes: false,
  numberAnywhere: false,
  convertsCollections: false,
  pythonExtras: true,
};

export function rulesOf(dialect: Dialect | undefined): DialectRules {
  if (dialect === undefined || dialect === PUBLISHED.name) return PUBLISHED;
  if (dialect === LATER.name) return LATER;
  throw invalidArgument('The dialect must be "2026-02" or "2026-12".');
}
