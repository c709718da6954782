// Between the evaluator's path values and `PurePath`, with the work charged to the budget.
import type { Run } from "../evaluator/run.js";
import { LIST_TYPES } from "../types/concrete.js";
import { type Known, List, Path, type Value } from "../values/value.js";
import { type PurePath, parsePath } from "./pure-path.js";

const LONG_PATH = 4096;
/** A path can have a part, with its own string and slot, for every two characters. */
const WORKING_BYTES_PER_CHARACTER = 24;

export function chargeSplitting(run: Run, { length }: string): void {
  if (length > LONG_PATH) run.reserve(length * WORKING_BYTES_PER_CHARACTER);
  run.exert(length > 256 ? length * 4 : length);
}

export function readText(run: Run, text: string): PurePath {
  chargeSplitting(run, text);
  return parsePath(text, run.paths);
}

/** The charge is the same whether or not the path has been taken apart before. */
export function readPath(run: Run, path: Path): PurePath {
  chargeSplitting(run, path.text);
  if (path.parsed?.syntax !== run.paths) path.parsed = parsePath(path.text, run.paths);
  return path.parsed;
}

export const pathOf = (parsed: PurePath): Path => new Path(parsed.text, parsed);

/** A path that keeps its text, but for taking the evaluator's separator. */
export function pathWithText(run: Run, text: string): Path {
  if (!run.paths.windows) return new Path(text);
  chargeSplitting(run, text);
  return new Path(run.paths.uriRoot.test(text) ? text : text.replaceAll("/", "\\"));
}

const PATH_LISTS = LIST_TYPES.filter((type) => type.text.includes("path"));

/** A value from outside, with its paths in the evaluator's format. */
export function inHostFormat(run: Run, value: Value): Value {
  if (!run.paths.windows) return value;
  if (value instanceof Path) return pathWithText(run, value.text);
  if (!(value instanceof List && PATH_LISTS.includes(value.type))) return value;
  run.hostLists ??= new Map();
  let list = run.hostLists.get(value);
  if (!list) {
    run.exert(value.items.length * 16);
    const items = value.items.map((item) => inHostFormat(run, item) as Known);
    list = new List(value.type, items, value.itemBytes);
    run.hostLists.set(value, list);
  }
  return list;
}
