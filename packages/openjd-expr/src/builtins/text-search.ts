// Finding text in text, and splitting and joining at it.
import { ExpressionError, quoted } from "../errors.js";
import type { Run } from "../evaluator/run.js";
import { type Builtin, builtin } from "../library/declare.js";
import { LIST_STRING } from "../types/concrete.js";
import type { Int } from "../values/int.js";
import { type Search, searchIn } from "../values/search.js";
import { countCodePoints, isSpace, TextBuilder } from "../values/text.js";
import { List, type Path, SLOT_BYTES, STRING_BYTES } from "../values/value.js";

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

function finder(name: string, doc: string, result: string): Builtin {
  const backwards = name.startsWith("r");
  const mustFind = name.endsWith("index");
  return builtin({
    name,
    doc,
    example: [`'sq01_sh02_v3'.${name}('_')`, result],
    overloads: {
      "(s: string, sub: string) -> int": (run, s, sub) => {
        const at = searchFor(run, s, sub, backwards)(backwards ? s.length : 0);
        if (at >= 0) return countCodePoints(run, s.slice(0, at));
        if (!mustFind) return -1;
        const message = `${quoted(sub)} is not in ${quoted(s)}. find() gives -1 instead of failing.`;
        throw new ExpressionError("invalid-value", message);
      },
    },
  });
}

/** Collects the pieces of a split, charging for each before it is cut. */
class Pieces {
  readonly items: string[] = [];

  constructor(
    private readonly run: Run,
    private readonly text: string,
  ) {}

  cut(start: number, end: number): void {
    this.run.reserve(SLOT_BYTES + STRING_BYTES + end - start);
    this.run.exert(8);
    this.items.push(this.text.slice(start, end));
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
  return new List(LIST_STRING, pieces.items);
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
  return new List(LIST_STRING, pieces.items);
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
  return new List(LIST_STRING, pieces.items.reverse());
}

const splitter = (name: string, doc: string, result: string, body: typeof split): Builtin =>
  builtin({
    name,
    doc,
    example: [`'a_b_c'.${name}('_', 1)`, result],
    overloads: {
      "(s: string) -> list[string]": splitAtSpace,
      "(s: string, sep: string) -> list[string]": body,
      "(s: string, sep: string, maxsplit: int) -> list[string]": body,
    },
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

function join(run: Run, { items }: List<string | Path>, separator: string): string {
  run.charge(items.length);
  const texts = items.map((item) => (typeof item === "string" ? item : item.text));
  let length = Math.max(0, items.length - 1) * separator.length;
  for (const text of texts) length += text.length;
  run.makeText(length);
  return texts.join(separator);
}

export const TEXT_SEARCH = [
  builtin({
    name: "startswith",
    doc: "Whether the text starts with `prefix`.",
    example: ["'sh010'.startswith('sh')", "true"],
    overloads: {
      "(s: string, prefix: string) -> bool": (run, s, prefix) => hasAt(run, s, prefix, false),
    },
  }),
  builtin({
    name: "endswith",
    doc: "Whether the text ends with `suffix`.",
    example: ["'a.exr'.endswith('.exr')", "true"],
    overloads: {
      "(s: string, suffix: string) -> bool": (run, s, suffix) => hasAt(run, s, suffix, true),
    },
  }),
  builtin({
    name: "removeprefix",
    doc: "Without `prefix`, if the text starts with it.",
    example: ["'v012'.removeprefix('v')", "012"],
    overloads: {
      "(s: string, prefix: string) -> string": (run, s, prefix) =>
        hasAt(run, s, prefix, false) ? s.slice(prefix.length) : s,
    },
  }),
  builtin({
    name: "removesuffix",
    doc: "Without `suffix`, if the text ends with it.",
    example: ["'comp_old'.removesuffix('_old')", "comp"],
    overloads: {
      "(s: string, suffix: string) -> string": (run, s, suffix) =>
        hasAt(run, s, suffix, true) ? s.slice(0, s.length - suffix.length) : s,
    },
  }),
  builtin({
    name: "count",
    doc: "How often `sub` occurs, without overlaps.",
    example: ["'f.####.exr'.count('#')", "4"],
    overloads: { "(s: string, sub: string) -> int": count },
  }),
  finder("find", "The index of the first `sub`, or -1.", "4"),
  finder("rfind", "The index of the last `sub`, or -1.", "9"),
  finder("index", "The index of the first `sub`. It fails if there is none.", "4"),
  finder("rindex", "The index of the last `sub`. It fails if there is none.", "9"),
  builtin({
    name: "replace",
    doc: "With `new` in place of every `old`.",
    example: ["'key light'.replace(' ', '_')", "key_light"],
    overloads: { "(s: string, old: string, new: string) -> string": replace },
  }),
  splitter(
    "split",
    "Cuts at each `sep`, or at white space, at most `maxsplit` times.",
    '["a", "b_c"]',
    split,
  ),
  splitter("rsplit", "Like `split`, but from the right.", '["a_b", "c"]', rsplit),
  builtin({
    name: "join",
    doc: "The items with `sep` between them. Unlike in Python, the list comes first.",
    example: ["['beauty', 'depth'].join(',')", "beauty,depth"],
    overloads: {
      "(items: list[nulltype], sep: string) -> string": () => "",
      "(items: list[string], sep: string) -> string": join,
      "(items: list[path], sep: string) -> string": join,
    },
  }),
];
