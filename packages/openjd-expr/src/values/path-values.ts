// Between the evaluator's path values and `PurePath`, with the work charged to the budget.

import { type PurePath, parsePath } from "../paths/pure-path.js";
import { LIST_TYPES } from "../types/concrete.js";
import type { Context } from "./context.js";
import { type Known, List, Path, type Value } from "./value.js";

const LONG_PATH = 4096;
/** A path can have a part, with its own string and slot, for every two characters. */
const WORKING_BYTES_PER_CHARACTER = 24;

export function chargeSplitting(context: Context, { length }: string): void {
  if (length > LONG_PATH) context.reserve(length * WORKING_BYTES_PER_CHARACTER);
  context.exert(length > 256 ? length * 4 : length);
}

export function readText(context: Context, text: string): PurePath {
  chargeSplitting(context, text);
  return parsePath(text, context.paths);
}

/** The charge is the same whether or not the path has been taken apart before. */
export function readPath(context: Context, path: Path): PurePath {
  chargeSplitting(context, path.text);
  if (path.parsed?.syntax !== context.paths) path.parsed = parsePath(path.text, context.paths);
  return path.parsed;
}

export const pathOf = (parsed: PurePath): Path => new Path(parsed.text, parsed);

/** A path that keeps its text, but for taking the evaluator's separator. */
export function pathWithText(context: Context, text: string): Path {
  if (!context.paths.windows) return new Path(text);
  chargeSplitting(context, text);
  return new Path(context.paths.uriRoot.test(text) ? text : text.replaceAll("/", "\\"));
}

const PATH_LISTS = LIST_TYPES.filter((type) => type.text.includes("path"));

/** A value from outside, with its paths in the evaluator's format. */
export function inHostFormat(context: Context, value: Value): Value {
  if (!context.paths.windows) return value;
  if (value instanceof Path) return pathWithText(context, value.text);
  if (!(value instanceof List && PATH_LISTS.includes(value.type))) return value;
  context.hostLists ??= new Map();
  let list = context.hostLists.get(value);
  if (!list) {
    context.exert(value.items.length * 16);
    const items = value.items.map((item) => inHostFormat(context, item) as Known);
    list = new List(value.type, items, value.itemBytes);
    context.hostLists.set(value, list);
  }
  return list;
}
