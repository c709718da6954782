// What to write for the functions, methods, filters and properties of Python, JavaScript and Jinja.

/** The built-ins that do the same under another name, with those names. */
const RENAMED: Readonly<Record<string, string>> = {
  upper: "toUpperCase toLocaleUpperCase toUpper upcase uppercase",
  lower: "toLowerCase toLocaleLowerCase toLower downcase lowercase casefold",
  strip: "trim",
  lstrip: "trimStart trimLeft ltrim",
  rstrip: "trimEnd trimRight rtrim",
  startswith: "startsWith starts_with",
  endswith: "endsWith ends_with",
  find: "indexOf",
  rfind: "lastIndexOf",
  replace: "replaceAll",
  isdigit: "isdecimal isnumeric",
  string: "str String toString to_string",
  int: "parseInt toInt",
  float: "parseFloat Number toFloat",
  bool: "Boolean",
  len: "length size",
  sorted: "sort toSorted",
  reversed: "reverse toReversed",
  unique: "set uniq distinct",
  flatten: "flat",
  abs: "fabs",
  range: "xrange",
  path: "Path PurePath PosixPath PurePosixPath PureWindowsPath normpath normalize",
  repr_sh: "quote",
  repr_py: "repr",
  repr_json: "dumps stringify tojson to_json toJSON",
  re_escape: "regex_escape",
};

export const JOIN_TEXT = "Join text with +, and pad numbers with zfill(), as in 'f' + zfill(n, 4).";

/** Names whose work is written in another way. */
const REWRITTEN: readonly (readonly [names: string, hint: string])[] = [
  ["format sprintf printf", JOIN_TEXT],
  ["padStart pad", "Write zfill(x, 4) to pad with zeros, or rjust(x, 4) with spaces."],
  ["padEnd", "Write ljust(x, 4)."],
  ["toFixed", "Write round(x, 2)."],
  ["trunc", "Write floor(x), or ceil(x) for a negative number."],
  ["pow", "Write a ** b."],
  ["sqrt", "Write x ** 0.5."],
  ["divmod mod", "Write a // b and a % b."],
  ["append push", "Write values + [item]."],
  ["extend concat", "Write a + b."],
  ["repeat", "Write text * count."],
  ["contains includes has", "Write item in values."],
  ["slice substring substr truncate", "Write a slice, as in x[2:5]."],
  ["charAt at", "Write an index, as in x[0]."],
  ["first shift", "Write x[0]."],
  ["last pop", "Write x[-1]."],
  [
    "default d coalesce",
    "Write x or 'a' if x may be null, or x if x != '' else 'a' for empty text.",
  ],
  ["ternary iif", "Write a if condition else b."],
  ["map forEach", "Write a comprehension, as in [x * 2 for x in values]."],
  ["filter select reject", "Write a comprehension, as in [x for x in values if x > 0]."],
  ["some every", "Write any([x > 0 for x in values]), or the same with all."],
  ["enumerate zip", "Loop over the indexes, as in [a[i] + b[i] for i in range(len(a))]."],
  ["tuple Array", "Write a list, as in [a, b]."],
  ["splitlines", "Write x.split('\\n')."],
  ["partition rpartition", "Write x.split('_', 1), or x.rsplit('_', 1)."],
  ["match", "Write re_match(text, pattern): the text comes first."],
  ["fullmatch", "Write re_match(text, pattern + '$'): the text comes first."],
  ["search test regex_search", "Write re_search(text, pattern) != null: the text comes first."],
  ["findall matchAll regex_findall", "Write re_findall(text, pattern): the text comes first."],
  ["sub regex_replace", "Write re_sub(text, pattern, replacement): the text comes first."],
  ["group groups", "A match is a list: write m[1] for its first group."],
  ["joinpath", "Join paths with /, as in path(folder) / 'a.exr'."],
  ["basename filename", "Write path(x).name."],
  ["dirname parents", "Write path(x).parent."],
  ["splitext extname ext extension", "Write path(x).stem and path(x).suffix."],
  ["relpath relative", "Write path(x).relative_to(folder)."],
  ["isabs isAbsolute", "Write path(x).is_absolute()."],
  [
    "exists isfile isdir is_file is_dir glob listdir open read_text abspath realpath resolve absolute expanduser",
    "An expression cannot look at the disk. Do that in the script.",
  ],
  ["getenv expandvars", "An expression cannot read the environment. Do that in the script."],
  ["print echo", "The value is put in place of the expression, so write it alone."],
];

const RENAMES = new Map<string, string>(
  Object.entries(RENAMED).flatMap(([own, names]) =>
    names.split(" ").map((name) => [name, own] as const),
  ),
);

const HINTS = new Map<string, string>(
  REWRITTEN.flatMap(([names, hint]) => names.split(" ").map((name) => [name, hint] as const)),
);

/** The built-in that does what another language calls `name`. */
export const builtinFor = (name: string): string | undefined => RENAMES.get(name);

/** What to write for a function of another language, if it is a known one. */
export function foreignHint(name: string): string | undefined {
  const own = builtinFor(name);
  return own ? `Write ${own}(x), or x.${own}().` : HINTS.get(name);
}
