import { columnsOf } from "./columns.js";
import { type Paint, type Style, visible } from "./terminal.js";

/** How much of a long line is shown on each side of the start of the place. */
const CONTEXT = 100;
const INDENT = "  ";

interface Span {
  readonly start: number;
  readonly end: number;
}

/** The line number that stands before a line of a file, and the colours to draw with. */
export interface Gutter {
  readonly line: number;
  readonly paint: Paint;
  readonly colour: Style;
}

/**
 * Two lines: a name or another short input, and carets under a place in it.
 * A tab or a line break may be the very fault, so it is shown as an escape.
 */
export function pointAt(text: string, span: Span): string[] {
  const { source, padding, carets } = excerpt(text, span, "\\t");
  return [INDENT + source, INDENT + padding + carets];
}

/** Two lines: the line of a document or an expression on which a place starts, and its carets. */
export function pointAtLine(text: string, span: Span, gutter?: Gutter): string[] {
  const { from, to } = lineAround(text, span.start);
  const place = { start: span.start - from, end: span.end - from };
  const { source, padding, carets } = excerpt(text.slice(from, to), place, "  ");
  if (!gutter) return [INDENT + source, INDENT + padding + carets];
  const { line, paint, colour } = gutter;
  const width = Math.max(5, String(line).length);
  const margin = (label: string): string => paint("dim", `${label.padStart(width)} |`);
  return [`${margin(String(line))} ${source}`, `${margin("")} ${padding}${paint(colour, carets)}`];
}

/** Looks only a little past what will be shown, since a whole document may be one line. */
function lineAround(text: string, offset: number): { from: number; to: number } {
  const reach = CONTEXT + 2;
  const before = text.slice(Math.max(0, offset - reach), offset).split(/[\r\n]/);
  const after = text.slice(offset, offset + reach).split(/[\r\n]/);
  return { from: offset - (before.at(-1) ?? "").length, to: offset + (after[0] ?? "").length };
}

function excerpt(
  text: string,
  { start, end }: Span,
  tab: string,
): { source: string; padding: string; carets: string } {
  const from = startOfCharacter(text, Math.max(0, start - CONTEXT));
  const to = startOfCharacter(text, start + CONTEXT);
  const shown = (first: number, last: number): string =>
    visible(text.slice(first, last)).replaceAll("\t", tab);
  const before = (from > 0 ? "…" : "") + shown(from, start);
  return {
    source: before + shown(start, to) + (to < text.length ? "…" : ""),
    padding: " ".repeat(columnsOf(before)),
    carets: "^".repeat(Math.max(1, columnsOf(shown(start, Math.min(end, to))))),
  };
}

/** Steps back from the middle of a surrogate pair. */
function startOfCharacter(text: string, offset: number): number {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset;
}
