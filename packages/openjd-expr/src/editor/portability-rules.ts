// Calls that do not give the same everywhere. A rule speaks only when the types, or the values that
// are known, show that the call is affected.
import { LATER, PUBLISHED } from "../common/dialect.js";
import type { Run } from "../evaluator/run.js";
import type { Callee } from "../library/callee.js";
import { findPattern, type NumberPattern } from "../paths/frame-number.js";
import { parsePath } from "../paths/pure-path.js";
import { PATH, RANGE_EXPR } from "../types/concrete.js";
import { ExprType } from "../types/expr-type.js";
import { describe, List, membersOf, Path, type Value } from "../values/value.js";

/** Gives the warning's message, if the call deserves one. */
export type Rule = (callee: Callee, args: readonly Value[], run: Run) => string | false | undefined;

const LONGEST_EXAMINED = 4096;

/** The text of a known string or path, or of the items of a list of them; else empty. */
function textOf(value: Value | undefined): string {
  if (value instanceof List)
    return value.bytes > LONGEST_EXAMINED ? "" : value.items.map(textOf).join(" ");
  const text = value instanceof Path ? value.text : value;
  return typeof text === "string" && text.length <= LONGEST_EXAMINED ? text : "";
}

const is = (value: Value | undefined, type: ExprType): boolean =>
  value !== undefined && describe(value) === type;

const readsPaths = ({ name, style }: Callee, args: readonly Value[]): boolean =>
  /^(?:path|with_number|apply_path_mapping)$/.test(name) ||
  (is(args[0], PATH) &&
    (style === "property" || /^(?:\/|with_\w+|as_posix|is_\w+|relative_to)$/.test(name)));

function patternsIn(
  { name }: Callee,
  [path]: readonly Value[],
  run: Run,
): { stem: string; published?: NumberPattern | undefined; later?: NumberPattern | undefined } {
  const { stem } = parsePath(name === "with_number" ? textOf(path) : "", run.paths);
  return { stem, published: findPattern(stem, true), later: findPattern(stem, false) };
}

export const DIALECT_RULES: readonly Rule[] = [
  ({ style }, args) =>
    style === "subscript" &&
    args.length > 2 &&
    is(args[0], RANGE_EXPR) &&
    !(typeof args[3] === "number" && args[3] < 0) &&
    "A slice of a range is a list in 2026-02, and a range in 2026-12. Write list(r)[a:b].",
  ({ name }, [value]) =>
    name === "repr_cmd" &&
    /[!\r\n]/.test(textOf(value)) &&
    "repr_cmd() treats ! and line breaks differently in 2026-02 and 2026-12. Leave them out.",
  (callee, args) =>
    readsPaths(callee, args) &&
    args.some((arg) => /^[a-z]:\/\//i.test(textOf(arg))) &&
    "C://x is a URI in 2026-02, and a file path in 2026-12. Write C:/x.",
  (callee, args, run) => {
    const { published, later } = patternsIn(callee, args, run);
    return (
      published?.start !== later?.start &&
      "with_number() finds a number inside the stem in 2026-02, but not in 2026-12. Put it last."
    );
  },
  ({ name, style }, args, run) => {
    const options = args.map(membersOf);
    if (
      (style !== "function" && style !== "method") ||
      options.some(({ length }) => length !== 1)
    ) {
      return false;
    }
    const overloads = run.functions.byName.get(name);
    const types = options.flat();
    return (
      !overloads?.choose(types, style, PUBLISHED) !== !overloads?.choose(types, style, LATER) &&
      `Only 2026-02 converts a range or a list of paths for ${name}(). Use list() or string().`
    );
  },
];

export const REFERENCE_RULES: readonly Rule[] = [
  ({ name }, [base, child]) =>
    name === "/" &&
    is(base, PATH) &&
    /^\.\/|\/\.(?:\/|$)|[^:]\/\/|.\/$/.test(textOf(child)) &&
    "The reference keeps ./, // and a last / when it joins paths. Leave them out.",
  (callee, args, run) =>
    !run.paths.windows &&
    readsPaths(callee, args) &&
    args.some((arg) => textOf(arg).includes("\\")) &&
    "The reference sometimes takes a backslash for a separator under POSIX. Write /.",
  ({ name }, [a, b]) =>
    (name === "sorted"
      ? is(a, ExprType.LIST_PATH)
      : /^[<>]/.test(name) && is(a, PATH) && is(b, PATH)) &&
    "The reference orders paths by their text, and not by their parts. Compare string(p).",
  ({ name }, [a, b], run) =>
    run.paths.windows &&
    /^[=!]=$/.test(name) &&
    is(a, PATH) &&
    is(b, PATH) &&
    "The reference compares Windows paths with their case. Compare lower(p).",
  ({ name }, [, base]) =>
    name.endsWith("relative_to") &&
    textOf(base) === "." &&
    "The reference finds no path under '.'. Test with not p.is_absolute().",
  (callee, args, run) => {
    const { stem, later } = patternsIn(callee, args, run);
    return (
      /#[^#]+$/.test(stem) &&
      later?.kind !== "printf" &&
      "The reference drops the rest of the stem after ####. Put the #### last."
    );
  },
  ({ name }, [value]) =>
    name === "repr_pwsh" &&
    /[\u2018-\u201b]/.test(textOf(value)) &&
    "The reference does not double curly quotes, which end a PowerShell string. Use plain ones.",
  ({ name }, [, separator]) =>
    name === "rsplit" &&
    /^(.+).*\1$/s.test(textOf(separator).slice(0, 64)) &&
    "The reference's rsplit() scans from the left, which shows when a separator can overlap itself. Use split().",
];
