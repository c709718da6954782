import { type Child, h } from "./dom.js";

/** Laying out more than this in one place would stall the page. */
const MOST_SHOWN = 20_000;
/** Controls other than tabs and line ends, and the marks that reorder what is displayed. */
const INVISIBLE = /((?!\r\n|[\t\n])\p{Cc}|\p{Bidi_Control})/u;

export const grouped = (count: number | bigint): string => count.toLocaleString("en-US");

export const counted = (count: number | bigint, noun: string): string =>
  `${grouped(count)} ${noun}${Number(count) === 1 ? "" : "s"}`;

/** A user's text for display: cut if it is long, and with invisible characters spelt out. */
export function shown(text: string, most = MOST_SHOWN): HTMLElement {
  const pieces = text
    .slice(0, most)
    .split(INVISIBLE)
    .map((piece, index) => {
      if (index % 2 === 0) return piece;
      return h("span.invisible", `U+${piece.charCodeAt(0).toString(16).padStart(4, "0")}`);
    });
  const rest = text.length - most;
  return h("span", ...pieces, rest > 0 && h("i.muted", ` … ${counted(rest, "more character")}`));
}

/** Names and values in two columns. */
export function facts(rows: readonly (readonly [string, Child])[]): HTMLElement {
  const list = h("dl.facts");
  for (const [name, value] of rows) {
    if (value === undefined || value === false) continue;
    list.append(h("dt", name), h("dd", typeof value === "string" ? shown(value, 2000) : value));
  }
  return list;
}
