// Finding text in text, and splitting and joining at it.
import { ExpressionError, quoted } from "../errors.js";
import type { Run } from "../evaluator/run.js";
import { type About, about } from "../library/about.js";
import { type Builtin, builtin } from "../library/declare.js";
import { LIST_STRING } from "../types/concrete.js";
import type { Int } from "../values/int.js";
import { type Search, searchIn } from "../values/search.js";
import { SLOT_BYTES, STRING_BYTES } from "../values/sizes.js";
import { countCodePoints, isSpace, TextBuilder } from "../values/text.js";
import { List, type Path } from "../values/value.js";

function searchFor(run: Run, text: string, part: string, backwards = false): Search {
  if (part === "")
    throw new ExpressionError("invalid-value", "The text to look for cannot be empty.");
  run.chargeText(text.length);
  return searchIn(run, text, part, backwards);
}

function hasAt(run: Run, text: string, part: string, atEnd: boolean): boolean {
  run.chargeText(text.length);
  if (part.length > text.length) return false;
  run.exert(part.length >> 1);
  return atEnd ? text.endsWith(part) : text.startsWith(part);
}

function finder(name: string, described: About): Builtin {
  const backwards = name.startsWith("r");
  const mustFind = name.endsWith("index");
  return builtin(name, described, {
    "(s: string, sub: string) -> int": (run, s, sub) => {
      const at = searchFor(run, s, sub, backwards)(backwards ? s.length : 0);
      if (at >= 0) return countCodePoints(run, s.slice(0, at));
      if (!mustFind) return -1;
      const message = `${quoted(sub)} is not in ${quoted(s)}. find() gives -1 instead of failing.`;
      throw new ExpressionError("invalid-value", message);
    },
  });
}

/** Collects the pieces of a split, charging for each before it is cut. */
class Pieces {
  readonly items: string[] = [];
  private bytes = 0;

  constructor(
    private readonly run: Run,
    private readonly text: string,
  ) {}

  cut(start: number, end: number): void {
    const bytes = SLOT_BYTES + STRING_BYTES + end - start;
    this.run.hold(this.run.memory + bytes);
    this.run.exert(8);
    this.bytes += bytes;
    this.items.push(this.text.slice(start, end));
  }

  toList(): List<string> {
    return new List(LIST_STRING, this.items, this.bytes);
  }
}

function splitAtSpace(run: Run, text: string): List<string> {
  run.chargeText(text.length);
  run.exert(text.length);
  const pieces = new Pieces(run, text);
  for (let start = 0, end = 0; start < text.length; start = ++end) {
    while (end < text.length && !isSpace(text.charCodeAt(end))) end++;
    if (end > start) pieces.cut(start, end);
  }
  return pieces.toList();
}

/** A negative limit is never reached. */
function split(run: Run, text: string, separator: string, limit: Int = -1): List<string> {
  const search = searchFor(run, text, separator);
  const pieces = new Pieces(run, text);
  let start = 0;
  for (let at = search(0); at >= 0 && pieces.items.length !== limit; at = search(start)) {
    pieces.cut(start, at);
    start = at + separator.length;
  }
  pieces.cut(start, text.length);
  return pieces.toList();
}

function rsplit(run: Run, text: string, separator: string, limit: Int = -1): List<string> {
  const search = searchFor(run, text, separator, true);
  const pieces = new Pieces(run, text);
  let end = text.length;
  for (let at = search(end); at >= 0 && pieces.items.length !== limit; at = search(end)) {
    pieces.cut(at + separator.length, end);
    end = at;
  }
  pieces.cut(0, end);
  pieces.items.reverse();
  return pieces.toList();
}

const splitter = (name: string, described: About, body: typeof split): Builtin =>
  builtin(name, described, {
    "(s: string) -> list[string]": splitAtSpace,
    "(s: string, sep: string) -> list[string]": body,
    "(s: string, sep: string, maxsplit: int) -> list[string]": body,
  });

function count(run: Run, text: string, part: string): number {
  const search = searchFor(run, text, part);
  let found = 0;
  for (let at = search(0); at >= 0; at = search(at + part.length)) {
    run.exert(3);
    found++;
  }
  return found;
}

function replace(run: Run, text: string, old: string, replacement: string): string {
  const search = searchFor(run, text, old);
  const result = new TextBuilder(run);
  let start = 0;
  for (let at = search(0); at >= 0; at = search(start)) {
    run.exert(4);
    result.add(text.slice(start, at));
    result.add(replacement);
    start = at + old.length;
  }
  result.add(text.slice(start));
  run.chargeGrowth(text.length, result.length);
  return result.toString();
}

const textOf = (item: string | Path): string => (typeof item === "string" ? item : item.text);

function join(run: Run, { items }: List<string | Path>, separator: string): string {
  run.charge(items.length);
  let length = Math.max(0, items.length - 1) * separator.length;
  for (const item of items) length += textOf(item).length;
  run.makeText(length);
  // The engine's join is slow to start, but makes one flat string.
  if (items.length > 16) return items.map(textOf).join(separator);
  let joined: string | undefined;
  for (const item of items)
    joined = joined === undefined ? textOf(item) : joined + separator + textOf(item);
  return joined ?? "";
}

export const TEXT_SEARCH = [
  builtin(
    "startswith",
    about("Whether the text starts with `prefix`.", "'sh010'.startswith('sh')", "true"),
    {
      "(s: string, prefix: string) -> bool": (run, s, prefix) => hasAt(run, s, prefix, false),
    },
  ),
  builtin(
    "endswith",
    about("Whether the text ends with `suffix`.", "'a.exr'.endswith('.exr')", "true"),
    {
      "(s: string, suffix: string) -> bool": (run, s, suffix) => hasAt(run, s, suffix, true),
    },
  ),
  builtin(
    "removeprefix",
    about("Without `prefix`, if the text starts with it.", "'v012'.removeprefix('v')", "012"),
    {
      "(s: string, prefix: string) -> string": (run, s, prefix) =>
        hasAt(run, s, prefix, false) ? s.slice(prefix.length) : s,
    },
  ),
  builtin(
    "removesuffix",
    about("Without `suffix`, if the text ends with it.", "'comp_old'.removesuffix('_old')", "comp"),
    {
      "(s: string, suffix: string) -> string": (run, s, suffix) =>
        hasAt(run, s, suffix, true) ? s.slice(0, s.length - suffix.length) : s,
    },
  ),
  builtin(
    "count",
    about("How often `sub` occurs, without overlaps.", "'f.####.exr'.count('#')", "4"),
    { "(s: string, sub: string) -> int": count },
  ),
  finder("find", about("The index of the first `sub`, or -1.", "'sq01_sh02_v3'.find('_')", "4")),
  finder("rfind", about("The index of the last `sub`, or -1.", "'sq01_sh02_v3'.rfind('_')", "9")),
  finder(
    "index",
    about(
      "The index of the first `sub`. It fails if there is none.",
      "'sq01_sh02_v3'.index('_')",
      "4",
    ),
  ),
  finder(
    "rindex",
    about(
      "The index of the last `sub`. It fails if there is none.",
      "'sq01_sh02_v3'.rindex('_')",
      "9",
    ),
  ),
  builtin(
    "replace",
    about("With `new` in place of every `old`.", "'key light'.replace(' ', '_')", "key_light"),
    { "(s: string, old: string, new: string) -> string": replace },
  ),
  splitter(
    "split",
    about(
      "Cuts at each `sep`, or at white space, at most `maxsplit` times.",
      "'a_b_c'.split('_', 1)",
      '["a", "b_c"]',
    ),
    split,
  ),
  splitter(
    "rsplit",
    about("Like `split`, but from the right.", "'a_b_c'.rsplit('_', 1)", '["a_b", "c"]'),
    rsplit,
  ),
  builtin(
    "join",
    about(
      "The items with `sep` between them. Unlike in Python, the list comes first.",
      "['beauty', 'depth'].join(',')",
      "beauty,depth",
    ),
    {
      "(items: list[nulltype], sep: string) -> string": () => "",
      "(items: list[string], sep: string) -> string": join,
      "(items: list[path], sep: string) -> string": join,
    },
  ),
];
