import type { CharSet } from "../char-set.js";

export type Anchor = "start" | "end" | "line-start" | "line-end" | "boundary" | "no-boundary";

/** Known as soon as a node is parsed, so that a pattern is refused before it is expanded. */
interface Measures {
  /** Whether the node can match without taking a character. */
  readonly nullable: boolean;
  /** The most instructions that it compiles to, and the most states that those have. */
  readonly instructions: number;
  readonly states: number;
}

export interface Repeat extends Measures {
  readonly kind: "repeat";
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
}

export type Node =
  | Repeat
  | (Measures &
      (
        | { readonly kind: "set"; readonly set: CharSet }
        | { readonly kind: "anchor"; readonly anchor: Anchor }
        | { readonly kind: "capture"; readonly index: number; readonly body: Node }
        | { readonly kind: "sequence" | "choice"; readonly items: readonly Node[] }
      ));

export function setNode(set: CharSet): Node {
  return { kind: "set", nullable: false, instructions: 1, states: 1, set };
}

export function anchorNode(anchor: Anchor): Node {
  return { kind: "anchor", nullable: true, instructions: 1, states: 1, anchor };
}

export function captureNode(index: number, body: Node): Node {
  const { nullable, instructions, states } = body;
  return {
    kind: "capture",
    nullable,
    instructions: instructions + 2,
    states: states + 2,
    index,
    body,
  };
}

export function listNode(kind: "sequence" | "choice", items: readonly Node[]): Node {
  if (items.length === 1) return items[0] as Node;
  const isChoice = kind === "choice";
  // An empty sequence counts as one, or repeating it would look free.
  let instructions = isChoice ? items.length - 1 : Number(items.length === 0);
  let states = instructions;
  let nullables = 0;
  for (const item of items) {
    instructions += item.instructions;
    states += item.states;
    if (item.nullable) nullables++;
  }
  const nullable = isChoice ? nullables > 0 : nullables === items.length;
  return { kind, nullable, instructions, states, items };
}

export function repeatNode(body: Node, min: number, max: number, lazy: boolean): Node {
  const optional = max === Infinity ? 1 : max - min;
  // `x+` needs one copy of `x`, unless rounds must be checked for being empty.
  const copies = min + optional - Number(max === Infinity && min > 0 && !body.nullable);
  const instructions = 1 + copies * body.instructions + optional * (body.nullable ? 3 : 1);
  const states = 1 + copies * body.states + optional * (body.nullable ? body.instructions + 4 : 1);
  const nullable = min === 0 || body.nullable;
  return { kind: "repeat", nullable, instructions, states, body, min, max, lazy };
}

/** Whether the node is known to match only at the start of the text. */
export function isAnchored(node: Node): boolean {
  switch (node.kind) {
    case "anchor":
      return node.anchor === "start";
    case "capture":
      return isAnchored(node.body);
    case "sequence":
      return node.items.length > 0 && isAnchored(node.items[0] as Node);
    case "choice":
      return node.items.every(isAnchored);
    default:
      return false;
  }
}

export const isBoundary = (anchor: Anchor): boolean =>
  anchor === "boundary" || anchor === "no-boundary";

/** The sets and anchors of a node, in order. */
export function leavesOf(node: Node): Extract<Node, { kind: "set" | "anchor" }>[] {
  if (node.kind === "set" || node.kind === "anchor") return [node];
  return "body" in node ? leavesOf(node.body) : node.items.flatMap(leavesOf);
}
