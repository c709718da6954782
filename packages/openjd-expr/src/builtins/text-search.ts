// Finding text in text, and splitting and joining at it.
import { ExpressionError, quoted } from "../common/errors.js";
import { SLOT_BYTES, STRING_BYTES } from "../common/sizes.js";
import type { Int } from "../numbers/int.js";
import { TextBuilder } from "../text/building.js";
import { countCodePoints, unitAt } from "../text/code-points.js";
import { type Search, searchIn } from "../text/search.js";
import { isSpace } from "../text/traits.js";
import { LIST_STRING } from "../types/concrete.js";
import type { Context } from "../values/context.js";
import { List, type Path } from "../values/value.js";
import { type About, about, type Builtin, builtin } from "./declare.js";

function searchFor(context: Context, text: string, part: string, backwards = false): Search {
  if (part === "")
    throw new ExpressionError("invalid-value", "The text to look for cannot be empty.");
  context.chargeText(text.length);
  return searchIn(context, text, part, backwards);
}

function hasAt(context: Context, text: string, part: string, atEnd: boolean): boolean {
  context.chargeText(text.length);
  if (part.length > text.length) return false;
  context.exert(part.length >> 1);
  return atEnd ? text.endsWith(part) : text.startsWith(part);
}

function finder(name: string, described: About): Builtin {
  const backwards = name.startsWith("r");
  const mustFind = name.endsWith("index");
  return builtin(name, described, {
    "(s: string, sub: string) -> int": (context, s, sub) => {
      const at = searchFor(context, s, sub, backwards)(backwards ? s.length : 0);
      if (at >= 0) return countCodePoints(context, s.slice(0, at));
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
    private readonly context: Context,
    private readonly text: string,
  ) {}

  cut(start: number, end: number): void {
    const bytes = SLOT_BYTES + STRING_BYTES + end - start;
    this.context.hold(this.context.memory + bytes);
    this.context.exert(8);
    this.bytes += bytes;
    this.items.push(this.text.slice(start, end));
  }

  toList(): List<string> {
    return new List(LIST_STRING, this.items, this.bytes);
  }
}

function splitAtSpace(context: Context, text: string): List<string> {
  const { length } = text;
  context.chargeText(length);
  context.exert(length);
  const pieces = new Pieces(context, text);
  for (let start = 0, end = 0; start < length; start = ++end) {
    while (end < length && !isSpace(unitAt(text, end))) end++;
    if (end > start) pieces.cut(start, end);
  }
  return pieces.toList();
}

/** A negative limit is never reached. */
function split(context: Context, text: string, separator: string, limit: Int = -1): List<string> {
  const search = searchFor(context, text, separator);
  const pieces = new Pieces(context, text);
  let start = 0;
  for (let at = search(0); at >= 0 && pieces.items.length !== limit; at = search(start)) {
    pieces.cut(start, at);
    start = at + separator.length;
  }
  pieces.cut(start, text.length);
  return pieces.toList();
}

function rsplit(context: Context, text: string, separator: string, limit: Int = -1): List<string> {
  const search = searchFor(context, text, separator, true);
  const pieces = new Pieces(context, text);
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

function count(context: Context, text: string, part: string): number {
  const search = searchFor(context, text, part);
  let found = 0;
  for (let at = search(0); at >= 0; at = search(at + part.length)) {
    context.exert(3);
    found++;
  }
  return found;
}

function replace(context: Context, text: string, old: string, replacement: string): string {
  const search = searchFor(context, text, old);
  const result = new TextBuilder(context);
  let start = 0;
  for (let at = search(0); at >= 0; at = search(start)) {
    context.exert(4);
    result.add(text.slice(start, at));
    result.add(replacement);
    start = at + old.length;
  }
  result.add(text.slice(start));
  context.chargeGrowth(text.length, result.length);
  return result.toString();
}

const textOf = (item: string | Path): string => (typeof item === "string" ? item : item.text);

function join(context: Context, { items }: List<string | Path>, separator: string): string {
  context.charge(items.length);
  let length = Math.max(0, items.length - 1) * separator.length;
  for (const item of items) length += textOf(item).length;
  context.makeText(length);
  // The engine's join is slow to start, but makes one flat string.
  if (items.length > 16) return items.map(textOf).join(separator);
  let joined: string | undefined;
  for (const item of items) {
    joined = joined === undefined ? textOf(item) : joined + separator + textOf(item);
  }
  return joined ?? "";
}

export const TEXT_SEARCH = [
  builtin(
    "startswith",
    about("Whether the text starts with `prefix`.", "'sh010'.startswith('sh')", "true"),
    {
      "(s: string, prefix: string) -> bool": (context, s, prefix) =>
        hasAt(context, s, prefix, false),
    },
  ),
  builtin(
    "endswith",
    about("Whether the text ends with `suffix`.", "'a.exr'.endswith('.exr')", "true"),
    {
      "(s: string, suffix: string) -> bool": (context, s, suffix) =>
        hasAt(context, s, suffix, true),
    },
  ),
  builtin(
    "removeprefix",
    about("Without `prefix`, if the text starts with it.", "'v012'.removeprefix('v')", "012"),
    {
      "(s: string, prefix: string) -> string": (context, s, prefix) =>
        hasAt(context, s, prefix, false) ? s.slice(prefix.length) : s,
    },
  ),
  builtin(
    "removesuffix",
    about("Without `suffix`, if the text ends with it.", "'comp_old'.removesuffix('_old')", "comp"),
    {
      "(s: string, suffix: string) -> string": (context, s, suffix) =>
        hasAt(context, s, suffix, true) ? s.slice(0, s.length - suffix.length) : s,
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
