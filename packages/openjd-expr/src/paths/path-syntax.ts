import type { DialectRules } from "../common/dialect.js";
import { invalidArgument } from "../common/errors.js";

/** How paths are written. `URI` is only for the source of a path mapping rule. */
export const PathFormat = { POSIX: "POSIX", WINDOWS: "WINDOWS", URI: "URI" } as const;

/** One of the ways to write paths. */
export type PathFormat = (typeof PathFormat)[keyof typeof PathFormat];

/** The format of an evaluator's or a worker's file paths. */
export type HostPathFormat = "POSIX" | "WINDOWS";

/** How one evaluation reads paths. */
export interface PathSyntax {
  readonly windows: boolean;
  readonly separator: string;
  /** Matches a URI's scheme and authority. */
  readonly uriRoot: RegExp;
}

export const URI_ROOT = /^[a-z][a-z0-9+.-]*:\/\/[^/]*/i;
const LONG_URI_ROOT = /^[a-z][a-z0-9+.-]+:\/\/[^/]*/i;

export const POSIX: PathSyntax = { windows: false, separator: "/", uriRoot: URI_ROOT };
const WINDOWS: PathSyntax = { windows: true, separator: "\\", uriRoot: URI_ROOT };
const LATER_POSIX: PathSyntax = { windows: false, separator: "/", uriRoot: LONG_URI_ROOT };
const LATER_WINDOWS: PathSyntax = { windows: true, separator: "\\", uriRoot: LONG_URI_ROOT };

const NATIVE: HostPathFormat = globalThis.process?.platform === "win32" ? "WINDOWS" : "POSIX";

export function pathSyntax(dialect: DialectRules, format: HostPathFormat = NATIVE): PathSyntax {
  if (format === "POSIX") return dialect.oneLetterSchemes ? POSIX : LATER_POSIX;
  if (format === "WINDOWS") return dialect.oneLetterSchemes ? WINDOWS : LATER_WINDOWS;
  throw invalidArgument('The path format must be "POSIX" or "WINDOWS".');
}
