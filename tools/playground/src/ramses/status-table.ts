import type { Standing, StatusCell, StatusRow, StatusTable } from "@org/ramses-naming/project";
import { button } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { shown } from "../ui/text.js";

const ROWS_AT_ONCE = 100;

const TONES: Readonly<Partial<Record<Standing, string>>> = {
  newer: "warning",
  published: "good",
  unknown: "error",
};

function cellView(cell: StatusCell | undefined): HTMLElement {
  if (!cell) return h("td");
  const attributes = { "data-tone": TONES[cell.standing], title: cell.latest?.path ?? cell.path };
  return h("td", h("span.badge", attributes, cell.text));
}

function rowView({ label, cells }: StatusRow): HTMLElement {
  return h("tr", h("th", { scope: "row" }, shown(label, 200)), ...cells.map(cellView));
}

/** One of the tables that `vfx ramses status` prints. A long one is drawn a part at a time. */
export function statusTableView({ title, steps, rows, legend }: StatusTable): HTMLElement {
  const body = h("tbody");
  const more = button("Show more rows", drawMore);
  function drawMore(): void {
    const drawn = body.rows.length;
    body.append(...rows.slice(drawn, drawn + ROWS_AT_ONCE).map(rowView));
    more.hidden = body.rows.length === rows.length;
  }
  drawMore();
  const head = h("tr", ...[title, ...steps].map((text) => h("th", { scope: "col" }, text)));
  return h(
    "div.status-table",
    h(
      "div.status-scroller",
      { tabindex: 0, role: "group", "aria-label": title },
      h("table", h("thead", head), body),
    ),
    more,
    h("p.muted", legend.map(({ mark, meaning }) => `${mark} ${meaning}`).join(", ")),
  );
}
