import {
  type Project,
  readProject,
  type Standing,
  type StatusTable,
  statusTables,
  type Version,
} from "@org/ramses-naming/project";
import { columnsOf } from "../io/columns.js";
import { InputError } from "../io/exit.js";
import { printLines, printMessage, stdout } from "../io/output.js";
import { jsonLine, type Paint, painterFor, type Style, visible } from "../io/terminal.js";
import { DiskTree } from "./disk.js";
import { fail, forEachFolder } from "./folders.js";
import { optionsFor, type StudioFlags } from "./studio.js";
import { reportUnread } from "./unread.js";

const GAP = "  ";
const COLOURS: Readonly<Partial<Record<Standing, Style>>> = {
  newer: "yellow",
  published: "green",
  unknown: "red",
  empty: "dim",
};

interface Text {
  readonly text: string;
  readonly style?: Style;
}

function* tableLines({ title, steps, rows, legend }: StatusTable, paint: Paint): Generator<string> {
  const grid: Text[][] = [
    [title, ...steps].map((text) => ({ text, style: "bold" })),
    ...rows.map(({ label, cells }) => [
      { text: visible(label) },
      ...cells.map((cell) => ({ text: cell?.text ?? "", style: cell && COLOURS[cell.standing] })),
    ]),
  ];
  const widths = [title, ...steps].map((_, column) =>
    grid.reduce((widest, line) => Math.max(widest, columnsOf(line[column]?.text ?? "")), 0),
  );
  const padded = ({ text, style }: Text, column: number): string =>
    (style ? paint(style, text) : text) + " ".repeat((widths[column] ?? 0) - columnsOf(text));
  for (const line of grid) yield line.map(padded).join(GAP).trimEnd();
  if (legend.length > 0) {
    yield paint("dim", legend.map(({ mark, meaning }) => `${mark} ${meaning}`).join(", "));
  }
}

/** A record for each cell, and one for an item that has no step yet. */
function* records({ rows }: StatusTable, tree: DiskTree): Generator<object> {
  const numbered = (each?: Version): Version | undefined =>
    each && { path: tree.pathOf(each.path), version: each.version, state: each.state };
  for (const { item, resource, cells } of rows) {
    const owner = { project: item.project, type: item.type, group: item.group, item: item.id };
    if (item.steps.length === 0)
      yield { ...owner, path: tree.pathOf(item.path), standing: "empty" };
    for (const cell of cells) {
      if (!cell) continue;
      yield {
        ...owner,
        step: cell.step,
        resource: resource || undefined,
        path: tree.pathOf(cell.path),
        standing: cell.standing,
        latest: numbered(cell.latest),
        published: numbered(cell.published),
      };
    }
  }
}

/** Says what the table may lack. */
function reportGaps({ problems, unread }: Project, tree: DiskTree): void {
  for (const { code, path, message } of problems) {
    if (code === "unreadable") fail(`${tree.pathOf(path)}: ${message}`);
  }
  reportUnread(unread, tree);
  if (problems.length === 0) return;
  printMessage(['warning: the table may lack what is misnamed, which "vfx ramses check" lists.']);
}

export async function status(folders: readonly string[], flags: StudioFlags): Promise<void> {
  const options = optionsFor(flags);
  const paint = painterFor(stdout);
  let isFirst = true;
  await forEachFolder(folders, async (folder) => {
    const tree = new DiskTree(folder);
    const project = readProject(tree.list, { ...options, folder: tree.folder });
    for (const table of statusTables(project)) {
      if (flags.json) await printLines(Array.from(records(table, tree), jsonLine));
      else await printLines([...(isFirst ? [] : [""]), ...tableLines(table, paint)]);
      isFirst = false;
    }
    reportGaps(project, tree);
    if (project.items.length === 0) {
      throw new InputError(
        `${folder} holds no item. Give a project, a part of one, or a folder of projects.`,
      );
    }
  });
}
