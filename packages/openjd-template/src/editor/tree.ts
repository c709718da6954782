// Looks into a document of any shape. A part that is missing or of the wrong kind gives nothing.
import type { ReportError, Span } from "../common/diagnostics.js";
import { Source } from "../common/source.js";
import { isString, type Node, type ScalarNode } from "../document/nodes.js";
import { placeInside } from "../document/positions.js";
import { readDocument } from "../document/read-document.js";

/** A document as far as it can be read. */
export interface Tree {
  /** After a syntax error this is the parser's best guess, if it has one. */
  readonly root: Node | undefined;
  /** Whether the text is valid YAML. */
  readonly isSound: boolean;
}

export function readTree(text: string): Tree {
  const { root, faultAt } = parse(text);
  if (faultAt === undefined) return { root, isSound: true };
  // A key that has no colon yet would be joined to the key below it, and hide all that one holds.
  const before = text.slice(0, faultAt);
  const word = /^\w+(?= *(?:[\r\n]|$))/.exec(text.slice(faultAt))?.[0];
  if (!word || !/(?:^|[\r\n]) *$/.test(before.slice(-200))) return { root, isSound: false };
  const blanked = before + " ".repeat(word.length) + text.slice(faultAt + word.length);
  return { root: parse(blanked).root, isSound: false };
}

function parse(text: string): { root: Node | undefined; faultAt: number | undefined } {
  let faultAt: number | undefined;
  const report: ReportError = (code, _message, { start }) => {
    if (code === "yaml-syntax") faultAt ??= start;
  };
  const root = readDocument(new Source(text, undefined), "The template", report, true);
  return { root, faultAt };
}

export function valueAt(node: Node | undefined, key: string): Node | undefined {
  return node?.kind === "map" ? node.entries.get(key)?.value : undefined;
}

export function stringAt(node: Node | undefined, key: string): ScalarNode | undefined {
  const value = valueAt(node, key);
  return value && isString(value) ? value : undefined;
}

export function itemsAt(node: Node | undefined, key: string): readonly Node[] {
  const value = valueAt(node, key);
  return value?.kind === "list" ? value.items : [];
}

/** The span in the document of a part of a scalar's text, or of all of it without its quotes. */
export function spanInside(node: ScalarNode, from = 0, to = node.text.length): Span {
  const { start, end } = placeInside(node, from, to);
  return { start, end };
}

/** A cursor at either end of a word counts as being on it. */
export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** One level of the way from the root to a scalar. */
export interface Level {
  readonly parent: Node;
  /** A key, or the index of an item. */
  readonly key: string | number;
}

/** A scalar, with the way to it. The way to a key is also the way to its value. */
export interface Found {
  readonly node: ScalarNode;
  readonly isKey: boolean;
  readonly path: readonly Level[];
}

/** The first key or scalar value that touches an offset. */
export function scalarAt(
  node: Node | undefined,
  offset: number,
  path: readonly Level[] = [],
): Found | undefined {
  // The span of an unclosed collection is a guess, so only scalars are judged by theirs.
  if (!node) return undefined;
  if (node.kind === "scalar") {
    return touches(node, offset) ? { node, isKey: false, path } : undefined;
  }
  if (node.kind === "list") {
    for (const [index, item] of node.items.entries()) {
      const found = scalarAt(item, offset, [...path, { parent: node, key: index }]);
      if (found) return found;
    }
    return undefined;
  }
  for (const [name, { key, value }] of node.entries) {
    const inner = [...path, { parent: node, key: name }];
    if (touches(key, offset)) return { node: key, isKey: true, path: inner };
    const found = scalarAt(value, offset, inner);
    if (found) return found;
  }
  return undefined;
}
