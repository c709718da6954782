// The syntax tree. A run of operators, method calls or `else`s is one flat node, so the tree is
// only as deep as the text is nested, and can be walked by recursion.
import type { Span } from "../common/errors.js";

/** The name of a loop variable. */
export interface Identifier extends Span {
  /** As it was written. */
  readonly name: string;
}

/** `null`, a bool, an int or a string. */
export interface LiteralNode extends Span {
  /** Tells the nodes apart. */
  readonly kind: "literal";
  /** An int is a bigint past 2^53. A string has its escapes decoded. */
  readonly value: null | boolean | number | bigint | string;
}

/** A float, with its text as written. */
export interface FloatNode extends Span {
  /** Tells the nodes apart. */
  readonly kind: "float";
  /** The nearest double. */
  readonly value: number;
  /** With any underscores. */
  readonly text: string;
}

/** `Param.File.stem`. Which parts name the symbol, and which its properties, depends on the table. */
export interface NameNode extends Span {
  /** Tells the nodes apart. */
  readonly kind: "name";
  /** With its dots, and without any white space round them. */
  readonly name: string;
}

/** `[a, b]` */
export interface ListNode extends Span {
  /** Tells the nodes apart. */
  readonly kind: "list";
  /** In order. */
  readonly items: readonly ExprNode[];
}

/** `[item for variable in iterable if filter]` */
export interface ComprehensionNode extends Span {
  /** Tells the nodes apart. */
  readonly kind: "comprehension";
  /** What each round gives. */
  readonly item: ExprNode;
  /** Seen by `item` and `filter`. */
  readonly variable: Identifier;
  /** A list or a range. */
  readonly iterable: ExprNode;
  /** The condition after `if`, if there is one. */
  readonly filter: ExprNode | undefined;
}

/** `-a`, `+a` or `not a` */
export interface UnaryNode extends Span {
  /** Tells the nodes apart. */
  readonly kind: "unary";
  /** `-`, `+` or `not`. */
  readonly operator: string;
  /** What it applies to. */
  readonly operand: ExprNode;
}

/** An operator and its right operand. The span runs from the one through the other. */
export interface ChainLink extends Span {
  /** As it is written, such as `//`, `and` or `not in`. */
  readonly operator: string;
  /** What follows it. */
  readonly operand: ExprNode;
}

/** Operators of one precedence, from left to right: `a + b - c`, `a < b <= c` or `a and b`. */
export interface ChainNode extends Span {
  /** Which operators it has. */
  readonly kind: "arithmetic" | "comparison" | "logic";
  /** The leftmost operand. */
  readonly first: ExprNode;
  /** At least one. */
  readonly links: readonly ChainLink[];
}

/** `a if x else b if y else otherwise` */
export interface ConditionalNode extends Span {
  /** Tells the nodes apart. */
  readonly kind: "conditional";
  /** The first whose condition holds gives the result. */
  readonly branches: readonly { readonly value: ExprNode; readonly condition: ExprNode }[];
  /** The result if none does. */
  readonly otherwise: ExprNode;
}

/** `f(a, b)` */
export interface CallNode extends Span {
  /** Tells the nodes apart. */
  readonly kind: "call";
  /** The function. */
  readonly name: string;
  /** In order. */
  readonly args: readonly ExprNode[];
}

/** `.name`, `.name(args)`, `[index]` or `[start:stop:step]`, whose missing bounds are `null`. */
export interface PostfixStep extends Span {
  /** Which of the four it is. */
  readonly kind: "property" | "method" | "index" | "slice";
  /** Empty for an index or a slice. */
  readonly name: string;
  /** Without the receiver. A slice always has three. */
  readonly args: readonly ExprNode[];
}

/** A value and what is done to it in turn: `Param.Shot.split('_')[0]`. */
export interface PostfixNode extends Span {
  /** Tells the nodes apart. */
  readonly kind: "postfix";
  /** The receiver of the first step. */
  readonly target: ExprNode;
  /** At least one. */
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

/** The part before the first dot, which may be a loop variable. */
export function headOf({ name }: NameNode): string {
  const dot = name.indexOf(".");
  return dot < 0 ? name : name.slice(0, dot);
}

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
