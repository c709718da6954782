// The syntax tree. A run of operators, method calls or `else`s is one flat node, so the tree is
// only as deep as the text is nested, and can be walked by recursion.
import type { Span } from "../errors.js";

/** A name as written: of a symbol, a property, a function or a loop variable. */
export interface Identifier extends Span {
  readonly name: string;
}

/** `null`, a bool, an int or a string. */
export interface LiteralNode extends Span {
  readonly kind: "literal";
  readonly value: null | boolean | number | bigint | string;
}

/** A float, with its text as written. */
export interface FloatNode extends Span {
  readonly kind: "float";
  readonly value: number;
  readonly text: string;
}

/** `Param.File.stem`. Which parts name the symbol, and which its properties, depends on the table. */
export interface NameNode extends Span {
  readonly kind: "name";
  readonly parts: readonly Identifier[];
}

/** `[a, b]` */
export interface ListNode extends Span {
  readonly kind: "list";
  readonly items: readonly ExprNode[];
}

/** `[item for variable in iterable if filter]` */
export interface ComprehensionNode extends Span {
  readonly kind: "comprehension";
  readonly item: ExprNode;
  readonly variable: Identifier;
  readonly iterable: ExprNode;
  readonly filter: ExprNode | undefined;
}

/** `-a`, `+a` or `not a` */
export interface UnaryNode extends Span {
  readonly kind: "unary";
  readonly operator: string;
  readonly operand: ExprNode;
}

/** An operator and its right operand. The span runs from the one through the other. */
export interface ChainLink extends Span {
  readonly operator: string;
  readonly operand: ExprNode;
}

/** Operators of one precedence, from left to right: `a + b - c`, `a < b <= c` or `a and b`. */
export interface ChainNode extends Span {
  readonly kind: "arithmetic" | "comparison" | "logic";
  readonly first: ExprNode;
  readonly links: readonly ChainLink[];
}

/** `a if x else b if y else otherwise` */
export interface ConditionalNode extends Span {
  readonly kind: "conditional";
  readonly branches: readonly { readonly value: ExprNode; readonly condition: ExprNode }[];
  readonly otherwise: ExprNode;
}

/** `f(a, b)` */
export interface CallNode extends Span {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly ExprNode[];
}

/** `.name`, `.name(args)`, `[index]` or `[start:stop:step]`, whose missing bounds are `null`. */
export interface PostfixStep extends Span {
  readonly kind: "property" | "method" | "index" | "slice";
  /** Empty for an index or a slice. */
  readonly name: string;
  readonly args: readonly ExprNode[];
}

/** A value and what is done to it in turn: `Param.Shot.split('_')[0]`. */
export interface PostfixNode extends Span {
  readonly kind: "postfix";
  readonly target: ExprNode;
  readonly steps: readonly PostfixStep[];
}

/** A node of an expression's syntax tree. Its span leaves out any brackets round it. */
export type ExprNode =
  | LiteralNode
  | FloatNode
  | NameNode
  | ListNode
  | ComprehensionNode
  | UnaryNode
  | ChainNode
  | ConditionalNode
  | CallNode
  | PostfixNode;

export const dotted = (parts: readonly Identifier[]): string =>
  parts.map(({ name }) => name).join(".");

export function childrenOf(node: ExprNode): readonly ExprNode[] {
  switch (node.kind) {
    case "literal":
    case "float":
    case "name":
      return [];
    case "list":
      return node.items;
    case "comprehension":
      return [node.item, node.iterable, ...(node.filter ? [node.filter] : [])];
    case "unary":
      return [node.operand];
    case "conditional":
      return [
        ...node.branches.flatMap(({ value, condition }) => [value, condition]),
        node.otherwise,
      ];
    case "call":
      return node.args;
    case "postfix":
      return [node.target, ...node.steps.flatMap(({ args }) => args)];
    default:
      return [node.first, ...node.links.map(({ operand }) => operand)];
  }
}

/** Visits every node in the order of the text, with the loop variables that it can see. */
export function walk(
  node: ExprNode,
  visit: (node: ExprNode, variables: readonly string[]) => void,
  variables: readonly string[] = [],
): void {
  visit(node, variables);
  const loop = node.kind === "comprehension" ? node : undefined;
  const inner = loop ? [...variables, loop.variable.name] : variables;
  for (const child of childrenOf(node)) {
    walk(child, visit, child === loop?.iterable ? variables : inner);
  }
}
