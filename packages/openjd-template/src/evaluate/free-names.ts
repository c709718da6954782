import type { ExprNode } from "@org/openjd-expr";

/** Each name in an expression that is not a loop variable, and where it starts. */
export function freeNames(node: ExprNode | undefined): { name: string; start: number }[] {
  if (!node) return [];
  switch (node.kind) {
    case "literal":
    case "float":
      return [];
    case "name":
      return [{ name: node.name, start: node.start }];
    case "comprehension": {
      const inner = [node.item, node.filter].flatMap(freeNames);
      const outer = inner.filter(({ name }) => name.split(".", 1)[0] !== node.variable.name);
      return [...outer, ...freeNames(node.iterable)];
    }
    case "list":
      return node.items.flatMap(freeNames);
    case "unary":
      return freeNames(node.operand);
    case "call":
      return node.args.flatMap(freeNames);
    case "postfix":
      return [node.target, ...node.steps.flatMap(({ args }) => args)].flatMap(freeNames);
    case "conditional": {
      const branches = node.branches.flatMap(({ value, condition }) => [value, condition]);
      return [...branches, node.otherwise].flatMap(freeNames);
    }
    default:
      return [node.first, ...node.links.map(({ operand }) => operand)].flatMap(freeNames);
  }
}
