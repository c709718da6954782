import {
  type CallNode,
  type ChainLink,
  type ChainNode,
  type ComprehensionNode,
  type ConditionalNode,
  type ExprNode,
  type FloatNode,
  type Identifier,
  type ListNode,
  type LiteralNode,
  type NameNode,
  type PostfixNode,
  type PostfixStep,
  parseExpression,
  type UnaryNode,
} from "@org/openjd-expr";

const all = (nodes: readonly ExprNode[]): string => nodes.map(show).join(" ");
const literal = ({ value }: LiteralNode): string => String(value);
const float = ({ text, value }: FloatNode): string => `${text}=${value}`;
const name = (node: NameNode | Identifier): string => `${node.name}@${node.start}-${node.end}`;
const list = ({ items }: ListNode): string => `[${all(items)}]`;
const unary = ({ operator, operand }: UnaryNode): string => `(${operator} ${show(operand)})`;
const call = (node: CallNode): string => `${node.name}(${all(node.args)})`;
const link = ({ operator, operand }: ChainLink): string => ` ${operator} ${show(operand)}`;
const chain = ({ first, links }: ChainNode): string =>
  `(${show(first)}${links.map(link).join("")})`;
const step = (each: PostfixStep): string => ` ${each.kind}:${each.name}(${all(each.args)})`;
const postfix = ({ target, steps }: PostfixNode): string => show(target) + steps.map(step).join("");
const loop = ({ item, variable, iterable, filter }: ComprehensionNode): string =>
  `(for ${name(variable)} ${all([item, iterable, ...(filter ? [filter] : [])])})`;
const choice = ({ branches, otherwise }: ConditionalNode): string =>
  `(if ${all([...branches.flatMap(({ condition, value }) => [condition, value]), otherwise])})`;

function show(node: ExprNode): string {
  switch (node.kind) {
    case "literal":
      return literal(node);
    case "float":
      return float(node);
    case "name":
      return name(node);
    case "list":
      return list(node);
    case "unary":
      return unary(node);
    case "call":
      return call(node);
    case "postfix":
      return postfix(node);
    case "comprehension":
      return loop(node);
    case "conditional":
      return choice(node);
    case "arithmetic":
    case "comparison":
    case "logic":
      return chain(node);
  }
}

const tree = (text: string): string => show(parseExpression(text).ast);
console.log(tree("1 + 2 - 1.50 if not A and 1 < 2 else len([null])")); // → (if ((not A@20-21) and (1 < 2)) (1 + 2 - 1.50=1.5) len([null]))
console.log(tree("[x.stem.upper() for x in P.Files if x]")); // → (for x@20-21 x.stem@1-7 method:upper() P.Files@25-32 x@36-37)
console.log(tree("'abc'[0][1:]")); // → abc index:(0) slice:(1 null null)
