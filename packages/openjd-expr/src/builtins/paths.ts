import { ExpressionError, quoted } from "../common/errors.js";
import type { Int } from "../numbers/int.js";
import { withFrameNumber } from "../paths/frame-number.js";
import { mapPath } from "../paths/path-mapping.js";
import { type PurePath, parsePath } from "../paths/pure-path.js";
import { LIST_STRING, PATH } from "../types/concrete.js";
import type { Context } from "../values/context.js";
import {
  chargeSplitting,
  pathOf,
  pathWithText,
  readPath,
  readText,
} from "../values/path-values.js";
import { List, Path, Unresolved } from "../values/value.js";
import { about, builtin } from "./declare.js";

const invalid = (message: string): ExpressionError => new ExpressionError("invalid-path", message);

/** Charges for processing a path or its text, and takes it apart. */
function read(context: Context, path: Path | string): PurePath {
  context.chargeText(typeof path === "string" ? path.length : path.text.length);
  return typeof path === "string" ? readText(context, path) : readPath(context, path);
}

function named(path: PurePath): PurePath {
  if (path.name !== "") return path;
  throw invalid(`${quoted(path.text)} has no name to change. Add one with /.`);
}

function withName(context: Context, path: PurePath, name: string): Path {
  context.exert(name.length >> 2);
  const leavesFolder = path.separator === "/" ? name.includes("/") : /[\\/]|^[a-z]:/i.test(name);
  if (name !== "" && name !== "." && !leavesFolder) return pathOf(path.withName(name));
  throw invalid(`${quoted(name)} cannot be a file's name. For a folder, write p.parent / 'a/b'.`);
}

function withNumber(context: Context, path: Path | string, frame: Int): string {
  const parsed = named(read(context, path));
  context.exert(parsed.name.length > 64 ? parsed.name.length * 16 : 0);
  return withFrameNumber(parsed, frame, context.dialect.numberAnywhere);
}

function fromParts(context: Context, { items }: List<string>): Path {
  context.charge(items.length);
  context.makeText(items.reduce((length, part) => length + part.length + 1, 0));
  let path = parsePath("", context.paths);
  // A URI takes its parts as they are, empty ones too, so they are gathered until the end.
  let uri: string | undefined;
  for (const text of items) {
    context.exert(16 + path.drive.length);
    const part = readText(context, text);
    if (uri !== undefined && !part.isUri && text[0] !== "/") {
      uri += `/${text}`;
    } else {
      path = uri === undefined ? path.join(part) : part;
      uri = part.isUri ? text : undefined;
    }
  }
  return uri === undefined ? pathOf(path) : new Path(uri);
}

function relativeTo(context: Context, path: Path, base: Path | string): Path {
  const relative = read(context, path).relativeTo(read(context, base));
  if (relative) return pathOf(relative);
  throw invalid(
    `${quoted(path.text)} is not under ${quoted(`${base}`)}. Test with is_relative_to().`,
  );
}

const isRelativeTo = (context: Context, path: Path, base: Path | string): boolean =>
  read(context, path).relativeTo(read(context, base)) !== undefined;

export const PATHS = [
  builtin(
    "path",
    about(
      "A path in its normal form, from text or from parts. A URI stays as it is.",
      "path(['/show', 'sh010/', 'a.exr'])",
      "/show/sh010/a.exr",
    ),
    {
      "(s: string) -> path": (context, s) => pathOf(read(context, s)),
      "(parts: list[string]) -> path": fromParts,
    },
  ),
  builtin(
    "__property_name__",
    about("The last part.", "path('/out/a.0001.exr').name", "a.0001.exr"),
    { "(p: path) -> string": (context, p) => read(context, p).name },
  ),
  builtin(
    "__property_stem__",
    about("The last part without its suffix.", "path('/out/a.0001.exr').stem", "a.0001"),
    { "(p: path) -> string": (context, p) => read(context, p).stem },
  ),
  builtin(
    "__property_suffix__",
    about("The last extension with its dot, or empty text.", "path('fx.bgeo.sc').suffix", ".sc"),
    { "(p: path) -> string": (context, p) => read(context, p).suffix },
  ),
  builtin(
    "__property_suffixes__",
    about("Every extension, with its dot.", "path('fx.bgeo.sc').suffixes", '[".bgeo", ".sc"]'),
    {
      "(p: path) -> list[string]": (context, p) => new List(LIST_STRING, read(context, p).suffixes),
    },
  ),
  builtin(
    "__property_parent__",
    about("The folder that it is in.", "path('/out/a.exr').parent", "/out"),
    { "(p: path) -> path": (context, p) => pathOf(read(context, p).parent) },
  ),
  builtin(
    "__property_parts__",
    about(
      "Its root, drive or URI authority, and then each name.",
      "path('/out/a.exr').parts",
      '["/", "out", "a.exr"]',
    ),
    {
      "(p: path) -> list[string]": (context, p) => new List(LIST_STRING, read(context, p).parts),
    },
  ),
  builtin(
    "with_name",
    about("With another last part.", "path('/out/a.exr').with_name('log.txt')", "/out/log.txt"),
    {
      "(p: path, name: string) -> path": (context, p, name) =>
        withName(context, named(read(context, p)), name),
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
      "(p: path, stem: string) -> path": (context, p, stem) => {
        const path = named(read(context, p));
        if (stem === "") throw invalid("A stem cannot be empty. For such a name, use with_name().");
        return withName(context, path, stem + path.suffix);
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
      "(p: path, suffix: string) -> path": (context, p, suffix) => {
        const path = named(read(context, p));
        context.exert(suffix.length >> 2);
        const isSuffix = suffix === "" || (suffix[0] === "." && suffix !== ".");
        if (isSuffix && !suffix.includes("/") && !suffix.includes(path.separator)) {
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
      "(p: path, num: int) -> path": (context, p, num) => new Path(withNumber(context, p, num)),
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
      "(p: path) -> string": (context, p) => {
        const { text, separator } = read(context, p);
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
    { "(p: path) -> bool": (context, p) => readPath(context, p).isAbsolute },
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
    "(s: string) -> path": (context, s) => {
      const rules = context.pathMappingRules ?? [];
      if (rules === "unresolved") return new Unresolved([PATH]);
      context.chargeText(s.length);
      chargeSplitting(context, s);
      context.exert(rules.length * (8 + (s.length >> 2)) + s.length * 16);
      const mapped = mapPath(s, rules, context.paths.windows ? "WINDOWS" : "POSIX");
      // Like a PATH parameter it keeps its text, so that a last separator is still there for `+`.
      return pathWithText(context, mapped);
    },
  },
);
