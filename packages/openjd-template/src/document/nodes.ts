import type { Place } from "../common/source.js";
import { quote, shorten } from "../common/wording.js";

interface BaseNode extends Place {
  /** What a message calls this value, such as "`timeout`" or "An item of `args`". */
  readonly label: string;
}

export type ScalarStyle = "plain" | "single" | "double" | "block";

export interface ScalarNode extends BaseNode {
  readonly kind: "scalar";
  /** An integer is a bigint, so a number is always a float. */
  readonly value: string | bigint | number | boolean | null;
  /** A string's value, or the spelling of anything else. */
  readonly text: string;
  readonly style: ScalarStyle;
  /** Whether a tag such as `!!str` says what it is. */
  readonly isTagged?: boolean;
}

export interface ListNode extends BaseNode {
  readonly kind: "list";
  readonly items: readonly Node[];
}

export interface MapEntry {
  readonly key: ScalarNode;
  readonly value: Node;
}

export interface MapNode extends BaseNode {
  readonly kind: "map";
  readonly entries: ReadonlyMap<string, MapEntry>;
}

/** A value of a YAML or JSON document, with its place. */
export type Node = ScalarNode | ListNode | MapNode;

export function scalarOf(node: Node | undefined): ScalarNode["value"] | undefined {
  return node?.kind === "scalar" ? node.value : undefined;
}

export function isString(node: Node): node is ScalarNode {
  return typeof scalarOf(node) === "string";
}

/** Where to point for a problem with a value as a whole: a mapping is shown by its first key. */
export function headOf(node: Node): Place {
  const key = node.kind === "map" ? node.entries.values().next().value?.key : undefined;
  return key ? { ...key.source.place(key.start, key.end), standsForMapping: true } : node;
}

/** The message for a value of the wrong kind. `wanted` reads on from "must be". */
export function mustBe(node: Node, wanted: string): string {
  if (node.kind === "map" && node.source.text.startsWith("{{", node.start)) {
    return `${node.label} starts with {{, which YAML reads as a mapping. Put the whole value in quotes.`;
  }
  return `${node.label} must be ${wanted}, not ${describe(node)}.`;
}

/** `mustBe` for text, which YAML reads as something else more often than its authors expect. */
export function mustBeText(node: Node): string {
  const message = mustBe(node, "text");
  if (node.kind === "scalar" && !node.text) return `${message} Give it a value.`;
  if (node.kind === "scalar") return `${message} Write it in quotes: ${quote(node.text)}.`;
  const hasStrayColon = node.kind === "map" && node.source.text[node.start] !== "{";
  return hasStrayColon ? `${message} Text that holds ": " needs quotes round it.` : message;
}

function describe(node: Node): string {
  if (node.kind !== "scalar") return node.kind === "list" ? "a list" : "a mapping";
  if (typeof node.value === "string") return quote(node.value);
  if (node.value === null) return node.text ? "null" : "empty";
  return `the ${typeof node.value === "boolean" ? "boolean" : "number"} ${shorten(node.text)}`;
}
