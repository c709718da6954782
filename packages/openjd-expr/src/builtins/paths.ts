import { ExpressionError, quoted } from "../errors.js";
import type { Run } from "../evaluator/run.js";
import { about } from "../library/about.js";
import { builtin } from "../library/declare.js";
import { withFrameNumber } from "../paths/frame-number.js";
import { mapPath } from "../paths/path-mapping.js";
import { chargeSplitting, pathOf, pathWithText, readPath, readText } from "../paths/path-values.js";
import { type PurePath, parsePath } from "../paths/pure-path.js";
import { LIST_STRING, PATH } from "../types/concrete.js";
import type { Int } from "../values/int.js";
import { List, Path, Unresolved } from "../values/value.js";

const invalid = (message: string): ExpressionError => new ExpressionError("invalid-path", message);

/** Charges for processing a path or its text, and takes it apart. */
function read(run: Run, path: Path | string): PurePath {
  run.chargeText(typeof path === "string" ? path.length : path.text.length);
  return typeof path === "string" ? readText(run, path) : readPath(run, path);
}

function named(path: PurePath): PurePath {
  if (path.name !== "") return path;
  throw invalid(`${quoted(path.text)} has no name to change. Add one with /.`);
}

function withName(run: Run, path: PurePath, name: string): Path {
  run.exert(name.length >> 2);
  const barred = path.separator === "/" ? /\// : /[\\/]|^[a-z]:/i;
  if (name !== "" && name !== "." && !barred.test(name)) return pathOf(path.withName(name));
  throw invalid(`${quoted(name)} cannot be a file's name. For a folder, write p.parent / 'a/b'.`);
}

function withNumber(run: Run, path: Path | string, frame: Int): string {
  const parsed = named(read(run, path));
  run.exert(parsed.name.length > 64 ? parsed.name.length * 16 : 0);
  return withFrameNumber(parsed, frame, run.dialect.numberAnywhere);
}

function fromParts(run: Run, { items }: List<string>): Path {
  run.charge(items.length);
  run.makeText(items.reduce((length, part) => length + part.length + 1, 0));
  let path = parsePath("", run.paths);
  // A URI takes its parts as they are, empty ones too, so they are gathered until the end.
  let uri: string | undefined;
  for (const text of items) {
    run.exert(16 + path.drive.length);
    const part = readText(run, text);
    if (uri !== undefined && !part.isUri && text[0] !== "/") {
      uri += `/${text}`;
    } else {
      path = uri === undefined ? path.join(part) : part;
      uri = part.isUri ? text : undefined;
    }
  }
  return uri === undefined ? pathOf(path) : new Path(uri);
}

function relativeTo(run: Run, path: Path, base: Path | string): Path {
  const relative = read(run, path).relativeTo(read(run, base));
  if (relative) return pathOf(relative);
  throw invalid(
    `${quoted(path.text)} is not under ${quoted(`${base}`)}. Test with is_relative_to().`,
  );
}

const isRelativeTo = (run: Run, path: Path, base: Path | string): boolean =>
  read(run, path).relativeTo(read(run, base)) !== undefined;

export const PATHS = [
  builtin(
    "path",
    about(
      "A path in its normal form, from text or from parts. A URI stays as it is.",
      "path(['/show', 'sh010/', 'a.exr'])",
      "/show/sh010/a.exr",
    ),
    {
      "(s: string) -> path": (run, s) => pathOf(read(run, s)),
      "(parts: list[string]) -> path": fromParts,
    },
  ),
  builtin(
    "__property_name__",
    about("The last part.", "path('/out/a.0001.exr').name", "a.0001.exr"),
    { "(p: path) -> string": (run, p) => read(run, p).name },
  ),
  builtin(
    "__property_stem__",
    about("The last part without its suffix.", "path('/out/a.0001.exr').stem", "a.0001"),
    { "(p: path) -> string": (run, p) => read(run, p).stem },
  ),
  builtin(
    "__property_suffix__",
    about("The last extension with its dot, or empty text.", "path('fx.bgeo.sc').suffix", ".sc"),
    { "(p: path) -> string": (run, p) => read(run, p).suffix },
  ),
  builtin(
    "__property_suffixes__",
    about("Every extension, with its dot.", "path('fx.bgeo.sc').suffixes", '[".bgeo", ".sc"]'),
    {
      "(p: path) -> list[string]": (run, p) => new List(LIST_STRING, read(run, p).suffixes),
    },
  ),
  builtin(
    "__property_parent__",
    about("The folder that it is in.", "path('/out/a.exr').parent", "/out"),
    { "(p: path) -> path": (run, p) => pathOf(read(run, p).parent) },
  ),
  builtin(
    "__property_parts__",
    about(
      "Its root, drive or URI authority, and then each name.",
      "path('/out/a.exr').parts",
      '["/", "out", "a.exr"]',
    ),
    {
      "(p: path) -> list[string]": (run, p) => new List(LIST_STRING, read(run, p).parts),
    },
  ),
  builtin(
    "with_name",
    about("With another last part.", "path('/out/a.exr').with_name('log.txt')", "/out/log.txt"),
    {
      "(p: path, name: string) -> path": (run, p, name) => withName(run, named(read(run, p)), name),
    },
  ),
  builtin(
    "with_stem",
    about(
      "With another stem, and the same suffix.",
      "path('/out/a.exr').with_stem('b')",
      "/out/b.exr",
    ),
    {
      "(p: path, stem: string) -> path": (run, p, stem) => {
        const path = named(read(run, p));
        if (stem === "") throw invalid("A stem cannot be empty. For such a name, use with_name().");
        return withName(run, path, stem + path.suffix);
      },
    },
  ),
  builtin(
    "with_suffix",
    about(
      "With another suffix, or with none.",
      "path('/out/a.exr').with_suffix('.png')",
      "/out/a.png",
    ),
    {
      "(p: path, suffix: string) -> path": (run, p, suffix) => {
        const path = named(read(run, p));
        run.exert(suffix.length >> 2);
        if (!/^(?:\.$|[^.])|\//.test(suffix) && !suffix.includes(path.separator)) {
          return pathOf(path.withName(path.stem + suffix));
        }
        throw invalid(
          `${quoted(suffix)} is not a suffix. Write one such as '.exr', or '' for none.`,
        );
      },
    },
  ),
  builtin(
    "with_number",
    about(
      "With a frame number in place of the stem's last digits, `####` or `%04d`, or else added.",
      "path('/out/a.####.exr').with_number(7)",
      "/out/a.0007.exr",
    ),
    {
      "(p: path, num: int) -> path": (run, p, num) => new Path(withNumber(run, p, num)),
      "(s: string, num: int) -> string": withNumber,
    },
  ),
  builtin(
    "as_posix",
    about(
      "Its text, with forward slashes on Windows too.",
      "path('out/a.exr').as_posix()",
      "out/a.exr",
    ),
    {
      "(p: path) -> string": (run, p) => {
        const { text, separator } = read(run, p);
        return separator === "/" ? text : text.replaceAll("\\", "/");
      },
    },
  ),
  builtin(
    "is_absolute",
    about(
      "Whether it has a root, and on Windows a drive. A URI is absolute.",
      "path('s3://bucket/a').is_absolute()",
      "true",
    ),
    { "(p: path) -> bool": (run, p) => readPath(run, p).isAbsolute },
  ),
  builtin(
    "is_relative_to",
    about(
      "Whether it is `other`, or under it.",
      "path('/show/sh010').is_relative_to('/show')",
      "true",
    ),
    {
      "(p: path, other: path) -> bool": isRelativeTo,
      "(p: path, other: string) -> bool": isRelativeTo,
    },
  ),
  builtin(
    "relative_to",
    about(
      "The way down to it from `other`. It fails if it is not under `other`.",
      "path('/show/sh010/a.exr').relative_to('/show')",
      "sh010/a.exr",
    ),
    {
      "(p: path, other: path) -> path": relativeTo,
      "(p: path, other: string) -> path": relativeTo,
    },
  ),
];

export const PATH_MAPPING = builtin(
  "apply_path_mapping",
  about(
    "The path after the session's path mapping rules, with any last separator kept. Only in fields resolved on the worker.",
    "apply_path_mapping('/unmapped/a.exr')",
    "/unmapped/a.exr",
  ),
  {
    "(s: string) -> path": (run, s) => {
      const rules = run.pathMappingRules ?? [];
      if (rules === "unresolved") return new Unresolved([PATH]);
      run.chargeText(s.length);
      chargeSplitting(run, s);
      run.exert(rules.length * (8 + (s.length >> 2)) + s.length * 16);
      const mapped = mapPath(s, rules, run.paths.windows ? "WINDOWS" : "POSIX");
      // Like a PATH parameter it keeps its text, so that a last separator is still there for `+`.
      return pathWithText(run, mapped);
    },
  },
);
