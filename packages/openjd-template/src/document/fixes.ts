// Edits that leave a document valid, whether it is YAML or JSON and however a value is quoted.
import type { Fix, TextEdit } from "../common/diagnostics.js";
import type { Place } from "../common/source.js";
import { shorten } from "../common/wording.js";
import { isString, type MapNode, type Node, type ScalarNode } from "./nodes.js";
import { placeInside } from "./positions.js";

/** A fix that adds quotes holds the whole value, and one value can have a thousand fixes. */
const LONGEST_COPY = 2000;

const editAt = ({ start, end }: Place, text: string): TextEdit => ({ span: { start, end }, text });

/** Replaces `node.text.slice(start, end)` by `text`, which has no line break. */
export function editInside(node: ScalarNode, start: number, end: number, text: string): TextEdit {
  const place = placeInside(node, start, end);
  if (node.style === "double") return editAt(place, JSON.stringify(text).slice(1, -1));
  if (node.style === "single") return editAt(place, text.replaceAll("'", "''"));
  if (node.style === "block") return editAt(place, text);
  const whole = node.text.slice(0, start) + text + node.text.slice(end);
  const staysPlainText = /^[\w.$-]*$/.test(text) && !/^(?:[\d.+-]*|true|false|null)$/i.test(whole);
  return staysPlainText ? editAt(place, text) : editAt(node, JSON.stringify(whole));
}

/** Changes a scalar's text, or a part of it, to what was probably meant. */
export function changeTo(
  node: Node,
  meant: string | undefined,
  start = 0,
  end?: number,
): Fix | undefined {
  if (meant === undefined || !isString(node)) return undefined;
  if (node.style === "plain" && node.text.length > LONGEST_COPY) return undefined;
  const title = meant ? `Change to ${shorten(meant)}` : "Remove it";
  return { title, edits: [editInside(node, start, end ?? node.text.length, meant)] };
}

/** Makes text of what YAML read as a number, a boolean or, for `{{ x }}`, a mapping. */
export function putInQuotes(node: Node): Fix | undefined {
  if (node.end - node.start > LONGEST_COPY) return undefined;
  const written = node.source.text.slice(node.start, node.end);
  const isText =
    node.kind === "scalar" ? node.style === "plain" && node.text : /^\{\{.*\}\}$/.test(written);
  if (!isText) return undefined;
  const text = node.kind === "scalar" ? node.text : written;
  return { title: "Put it in quotes", edits: [editAt(node, JSON.stringify(text))] };
}

/** Lists one more extension, with the key `extensions` if the template has none. */
export function addExtension(root: MapNode | undefined, extension: string): Fix | undefined {
  const edit = root && extensionEdit(root, extension);
  return edit && { title: `Add ${extension} to extensions`, edits: [edit] };
}

function extensionEdit({ source, start, entries }: MapNode, name: string): TextEdit | undefined {
  const { text } = source;
  const insert = (offset: number, added: string): TextEdit => editAt(source.place(offset), added);
  const lineUpTo = (offset: number): string =>
    text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset);
  const lineBreak = text.includes("\r\n") ? "\r\n" : "\n";
  const isJson = text[start] === "{";
  const item = isJson ? `"${name}"` : name;

  const list = entries.get("extensions")?.value;
  if (!list) {
    const next = [...entries.values()].find(({ key }) => key.text !== "specificationVersion")?.key;
    if (!next) return undefined;
    const indent = lineUpTo(next.start);
    const gap = /^\s*$/.test(indent) ? lineBreak + indent : " ";
    const entry = isJson ? `"extensions": [${item}],` : `extensions: [${item}]`;
    return insert(next.start, entry + gap);
  }
  if (list.kind !== "list") return undefined;
  const last = list.items.at(-1);
  if (!last) return insert(list.start + 1, item);
  if (text[list.start] === "[") return insert(last.end, `, ${item}`);
  const dash = lineUpTo(last.start);
  return /^ *- +$/.test(dash) ? insert(last.start, item + lineBreak + dash) : undefined;
}
