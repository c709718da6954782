// Finds what the cursor is about to fill in. A half-typed key is not valid YAML, so the word at the
// cursor is swapped for a marker that is, and the marker is then looked up in the tree.
import type { Span } from "../common/diagnostics.js";
import { escapeFor, looksLikeJson, spell } from "./spelling.js";
import { type Level, readTree, scalarAt } from "./tree.js";

/** A place for a key or a value. */
export interface Slot {
  /** What a completion replaces: the word, and the quote that closes it. */
  readonly span: Span;
  /** The way to the mapping's new key, if a key can stand here. */
  readonly keyPath: readonly Level[] | undefined;
  /** The way to the value, if a value can stand here. */
  readonly valuePath: readonly Level[] | undefined;
  /** The text that makes this a key. `opensBlock` is for one whose value starts on the next line. */
  writeKey(key: string, opensBlock: boolean): string;
  /** The text that makes this a value. */
  writeValue(value: string | number | boolean): string;
}

const MARKER = "cursor_";
const LONGEST_WORD = 1000;
/** A word may hold a type's brackets, as in `LIST[INT`, or the colon of `deadline:priority`. */
const BARE_START =
  /[\p{L}\p{N}_$](?:[\p{L}\p{N}_$.-]|(?<=LIST|CHUNK)\[|(?<=\[[A-Z]+\]?)\]|(?<=deadline):)*$/u;
const BARE_END = /^(?:[\p{L}\p{N}_$.-]|\[[A-Z]+\])*/u;
const QUOTED_START = /(?<=^|[\s:,[{])(["'])(?:[^"'\s,:][^"']*)?$/;

export function slotAt(text: string, offset: number): Slot | undefined {
  const { quote, start, end } = wordAt(text, offset);
  const before = text.slice(0, start - quote.length);
  const after = text.slice(end);
  const isJson = looksLikeJson(text);
  const previous = before.trimEnd().at(-1) ?? "";
  const isAfterKey = previous === ":" && (isJson || !/[\r\n] *$/.test(before.slice(-LONGEST_WORD)));
  const hasColon = /^[ \t]*:/.test(after);

  // An entry that is typed between two others has no commas yet.
  const isInBrackets = isJson || /[[{,][ \t]*$/.test(before.slice(-LONGEST_WORD));
  const lead = isAfterKey ? " " : isJson && !"{[,".includes(previous) ? "," : "";
  const colon = isAfterKey || hasColon ? "" : ": ";
  const tail = isInBrackets && !hasColon && /^\s*["'\w]/.test(after) ? "," : "";
  const markerStart = before.length + lead.length;
  const { root } = readTree(before + lead + MARKER + colon + tail + after);
  const found = scalarAt(root, markerStart + 1);
  if (found?.node.text !== MARKER) return undefined;

  const { path, isKey } = found;
  // An item of a list has been read as a mapping of one key, and could be either.
  const [list, map] = [path.at(-2)?.parent, path.at(-1)?.parent];
  const isBareMap = isKey && map?.kind === "map" && map.start === markerStart;
  const couldBeValue = isBareMap && !hasColon && map.entries.size === 1;
  const isInFlowList = isBareMap && list?.kind === "list" && list.source.text[list.start] === "[";
  const write = (word: string): string =>
    quote ? escapeFor(quote, word) + quote : spell(word, isJson);
  return {
    span: { start, end },
    keyPath: isKey && !isInFlowList ? path : undefined,
    valuePath: isKey ? (couldBeValue ? path.slice(0, -1) : undefined) : path,
    writeKey: (key, opensBlock) =>
      write(key) + (hasColon ? "" : opensBlock && !isInBrackets ? ":" : ": "),
    writeValue(value) {
      if (typeof value !== "string") return `${value}${quote}`;
      // YAML needs a space between a key's colon and its value.
      return (before.endsWith(":") && !quote ? " " : "") + write(value);
    },
  };
}

/** The word round the cursor, from after any opening quote to after the closing one. */
function wordAt(text: string, offset: number): Span & { readonly quote: string } {
  const left = text.slice(Math.max(0, offset - LONGEST_WORD), offset).replace(/^.*[\r\n]/s, "");
  const right = text.slice(offset, offset + LONGEST_WORD).replace(/[\r\n].*/s, "");
  const [opened, quote = ""] = QUOTED_START.exec(left) ?? [];
  const bareEnd = BARE_END.exec(right)?.[0].length ?? 0;
  if (opened) {
    const close = right.indexOf(quote);
    const isClosed = close >= 0 && !/[,{}]/.test(right.slice(0, close));
    return {
      quote,
      start: offset - opened.length + 1,
      end: offset + (isClosed ? close + 1 : bareEnd),
    };
  }
  const typed = BARE_START.exec(left)?.[0] ?? "";
  return { quote, start: offset - typed.length, end: offset + bareEnd };
}
