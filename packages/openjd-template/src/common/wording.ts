import { suggestName } from "@org/openjd-expr";

const SHOWN_CHARACTERS = 60;
const SHOWN_ITEMS = 12;

/** Text from the input, cut to a length that suits a message. */
export function shorten(text: string): string {
  if (text.length <= SHOWN_CHARACTERS) return text;
  return `${text.slice(0, SHOWN_CHARACTERS).replace(/[\ud800-\udbff]$/, "")}…`;
}

export function quote(text: string): string {
  return JSON.stringify(shorten(text));
}

/** `a, b or c`, with a count in place of the end of a long list. */
export function listOf(items: readonly string[], conjunction: "and" | "or"): string {
  const shown = items.slice(0, SHOWN_ITEMS).map(shorten);
  const last = items.length > SHOWN_ITEMS ? `${items.length - SHOWN_ITEMS} more` : shown.pop();
  return shown.length ? `${shown.join(", ")} ${conjunction} ${last}` : (last ?? "");
}

/** `1,024`, without the start-up cost of `Intl`. */
export function grouped(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function countOf(count: number | bigint, noun: string): string {
  return `${grouped(count)} ${noun}${Number(count) === 1 ? "" : "s"}`;
}

/** The candidate that `name` is likely a misspelling of. */
export function nearest(name: string, candidates: readonly string[]): string | undefined {
  // Comparing takes time in the product of the lengths, and a template can have many long names.
  if (name.length > 80) return undefined;
  return suggestName(name, candidates.slice(0, 500));
}

export function characterCount(text: string): number {
  let count = text.length;
  for (const _ of text.matchAll(/[\u{10000}-\u{10ffff}]/gu)) count--;
  return count;
}
