// Where each item stands, as tables that a terminal or a page only has to draw.
import { type ItemType, VERSION_WIDTH } from "../file-name.js";
import type { Publish, Version } from "./history.js";
import type { Item, Project, Step } from "./items.js";
import { rankOfStep } from "./tree.js";
import type { Resource } from "./working-folder.js";

/**
 * How a resource's work compares with its publish: it has no version (`empty`), it has no publish
 * (`unpublished`), it is `newer` than its publish, it is `published`, or its latest is `unknown`.
 */
export type Standing = "empty" | "unpublished" | "newer" | "published" | "unknown";

/** One resource in one step. */
export interface StatusCell {
  /** The step's ID, as the working folder spells it. */
  readonly step: string;
  /** The working folder, as a path of the listing. */
  readonly path: string;
  /** The latest version, if there is one and it can be told. */
  readonly latest?: Version;
  /** The latest publish, if there is one and it can be told. */
  readonly published?: Publish;
  /** How the two compare. */
  readonly standing: Standing;
  /** What to show: the version, its state and the standing's mark, as in `004 RTK *`. */
  readonly text: string;
}

/** One resource of one item, across its steps. */
export interface StatusRow {
  /** What to show: `Moth`, or `Moth (Sculpt)`. Where two rows would be alike, each adds its path. */
  readonly label: string;
  /** The item. */
  readonly item: Item;
  /** The resource's name, which is `""` in an item's first row. */
  readonly resource: string;
  /** A cell for each of the table's steps, or `undefined` where the row has nothing in that step. */
  readonly cells: readonly (StatusCell | undefined)[];
}

/** The items of one type in one project, by their steps. */
export interface StatusTable {
  /** What to show, such as `TI shots`. */
  readonly title: string;
  /** The IDs of the columns: the application's steps in their order, then the studio's own. */
  readonly steps: readonly string[];
  /** A row for each item, and one for each further resource that has a version or a publish. */
  readonly rows: readonly StatusRow[];
  /** What each mark in the table means. */
  readonly legend: readonly { readonly mark: string; readonly meaning: string }[];
}

const TITLES: Readonly<Record<ItemType, string>> = { G: "general", A: "assets", S: "shots" };

const MARKS = new Map<Standing, { mark: string; meaning: string }>([
  ["newer", { mark: "*", meaning: "newer than its publish" }],
  ["published", { mark: "=", meaning: "published" }],
  ["unknown", { mark: "?", meaning: "the latest cannot be told" }],
  ["empty", { mark: "-", meaning: "no version" }],
]);

/** A table for each type of item in each project, with the latest version and its state in each cell. */
export function statusTables({ items }: Pick<Project, "items">): StatusTable[] {
  const tables = groupBy(items, ({ project, type }) => `${project} ${TITLES[type]}`);
  return tables.map(([title, members]) => tableOf(title, members));
}

/** The values by their keys, whose case is ignored. Each key is spelt as it first appears. */
function groupBy<T>(values: readonly T[], keyOf: (value: T) => string): [string, T[]][] {
  const groups = new Map<string, [string, T[]]>();
  for (const value of values) {
    const key = keyOf(value);
    const group = groups.get(key.toLowerCase());
    if (group) group[1].push(value);
    else groups.set(key.toLowerCase(), [key, [value]]);
  }
  return [...groups.values()];
}

function tableOf(title: string, items: readonly Item[]): StatusTable {
  const steps = groupBy(
    items.flatMap((item) => item.steps),
    ({ id }) => id,
  )
    .map(([id]) => id)
    .sort((a, b) => rankOfStep(a) - rankOfStep(b) || (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
  const columns = new Map(steps.map((id, column) => [id.toLowerCase(), column]));
  const rows = withDistinctLabels(items.flatMap((item) => rowsOf(item, columns)));
  const standings = new Set(rows.flatMap(({ cells }) => cells.map((cell) => cell?.standing)));
  const legend = [...MARKS]
    .filter(([standing]) => standings.has(standing))
    .map(([, entry]) => ({ ...entry }));
  return { title, steps, rows, legend };
}

function rowsOf(item: Item, columns: ReadonlyMap<string, number>): StatusRow[] {
  type Row = StatusRow & { cells: (StatusCell | undefined)[] };
  const name = item.id ?? item.project;
  const newRow = (resource: string): Row => ({
    label: resource ? `${name} (${resource})` : name,
    item,
    resource,
    cells: Array.from(columns, () => undefined),
  });
  const rowsByResource = new Map([["", [newRow("")]]]);
  for (const step of item.steps) {
    const column = columns.get(step.id.toLowerCase()) ?? 0;
    for (const [resource, cell] of cellsOf(step)) {
      const rows = rowsByResource.get(resource.toLowerCase()) ?? [];
      rowsByResource.set(resource.toLowerCase(), rows);
      // A copy of a working folder gets a row of its own, so that neither hides the other.
      let row = rows.find(({ cells }) => cells[column] === undefined);
      if (!row) {
        row = newRow(resource);
        rows.push(row);
      }
      row.cells[column] = cell;
    }
  }
  return [...rowsByResource.values()].flat();
}

/** The cells of one working folder, by the names of their resources. The main one is always there. */
function cellsOf(step: Step): Map<string, StatusCell> {
  const cells = new Map([["", cellOf(step, undefined)]]);
  for (const resource of step.resources) {
    const cell = cellOf(step, resource);
    if (cell.standing !== "empty") cells.set(resource.name, cell);
  }
  return cells;
}

function standingOf(step: Step, resource: Resource | undefined): Standing {
  if (!resource) {
    const isInDoubt = step.resources.length === 0 && step.unread.some((each) => each.mightBeNewer);
    return isInDoubt ? "unknown" : "empty";
  }
  const { versions, publishes } = resource;
  if (versions.doubtful || publishes.doubtful) return "unknown";
  if (!publishes.latest) return versions.latest ? "unpublished" : "empty";
  return versions.latest && versions.latest.version > publishes.latest.version
    ? "newer"
    : "published";
}

function cellOf(step: Step, resource: Resource | undefined): StatusCell {
  const standing = standingOf(step, resource);
  const latest = resource?.versions.latest;
  const published = resource?.publishes.latest;
  // A delivery may hold publishes alone.
  const shown = standing === "published" ? (latest ?? published) : latest;
  const number = shown && String(shown.version).padStart(VERSION_WIDTH, "0");
  const text = [number, shown?.state, MARKS.get(standing)?.mark].filter(Boolean).join(" ");
  return { step: step.id, path: step.path, latest, published, standing, text };
}

function withDistinctLabels(rows: readonly StatusRow[]): StatusRow[] {
  const alike = groupBy(rows, ({ label }) => label).filter(([, group]) => group.length > 1);
  const repeated = new Set(alike.flatMap(([, group]) => group));
  return rows.map((row) => {
    if (!repeated.has(row)) return row;
    const [only, ...others] = row.cells.filter((cell) => cell !== undefined);
    const path = only && others.length === 0 ? only.path : row.item.path;
    return { ...row, label: `${row.label} in ${path || "."}` };
  });
}
