// Turns the syntax tree into code, once. The same code serves values and types.

import { Float } from "../numbers/float.js";
import type { ChainLink, ChainNode, ExprNode, PostfixNode, PostfixStep } from "../syntax/tree.js";
import { sizeOf } from "../values/value.js";
import { type Condition, comparisonCode, conditionalCode, logicCode } from "./branches.js";
import { CallSite } from "./call-site.js";
import { type Code, Constant, Routine } from "./code.js";
import { comprehensionCode, type Item, listCode, OPERAND } from "./lists.js";
import { Name } from "./name.js";

const NO_VARIABLES: readonly string[] = [];

/**
 * `variables` are the loop variables in scope. `level` is 0 for a node whose value is the result,
 * 1 for one whose value is an item of the result, and `OPERAND` for any other.
 */
export function compile(node: ExprNode, variables = NO_VARIABLES, level = 0): Code {
  switch (node.kind) {
    case "name":
      return new Name(node, variables);
    case "literal":
      return new Constant(node.value);
    case "float":
      return new Constant(
        new Float(node.value, /_|^\.|\.$/.test(node.text) ? undefined : node.text),
      );
    case "arithmetic":
      return chain(node, operand(node.first, variables), node.links, variables, operatorCall);
    case "postfix":
      return chain(node, receiver(node, variables), node.steps, variables, postfixCall);
    case "comparison":
      return comparison(node, variables);
    case "call":
      return call(
        new CallSite("function", node.name, node.start, node.end),
        operands(node.args, variables),
      );
    case "unary": {
      const site = new CallSite("operator", node.operator, node.start, node.end);
      return site.taking(operand(node.operand, variables));
    }
    case "logic": {
      const codes = [operand(node.first, variables)];
      for (const link of node.links) codes.push(operand(link.operand, variables));
      return logicCode(node.links[0]?.operator === "and", codes);
    }
    case "conditional": {
      const branches = node.branches.map((branch) => ({
        condition: condition(branch.condition, variables),
        value: compile(branch.value, variables, level),
      }));
      return conditionalCode(branches, compile(node.otherwise, variables, level), node);
    }
    case "list":
      return listCode(
        node.items.map((each) => item(each, variables, level)),
        level,
        node,
      );
    case "comprehension": {
      const inner = [...variables, node.variable.name];
      return comprehensionCode({
        node,
        level,
        slot: variables.length,
        shadowsLoop: variables.includes(node.variable.name),
        iterable: operand(node.iterable, variables),
        filter: node.filter && condition(node.filter, inner),
        item: item(node.item, inner, level),
      });
    }
  }
}

const operand = (node: ExprNode, variables: readonly string[]): Code =>
  compile(node, variables, OPERAND);

const operands = (nodes: readonly ExprNode[], variables: readonly string[]): Code[] =>
  nodes.map((node) => operand(node, variables));

const condition = (node: ExprNode, variables: readonly string[]): Condition => ({
  code: operand(node, variables),
  span: node,
});

const item = (node: ExprNode, variables: readonly string[], level: number): Item => ({
  code: compile(node, variables, level === 0 ? 1 : OPERAND),
  span: node,
});

const operatorSite = (node: ExprNode, link: ChainLink): CallSite =>
  new CallSite("operator", link.operator, node.start, link.end);

const operatorCall = (
  left: Code,
  link: ChainLink,
  variables: readonly string[],
  node: ExprNode,
): Code => operatorSite(node, link).taking(left, operand(link.operand, variables));

function receiver({ target, steps: [step] }: PostfixNode, variables: readonly string[]): Code {
  if (target.kind !== "name" || step?.kind !== "method") return operand(target, variables);
  return new Name(target, variables, step.name);
}

function postfixCall(left: Code, step: PostfixStep, variables: readonly string[]): Code {
  const style = step.kind === "index" || step.kind === "slice" ? "subscript" : step.kind;
  const args = [left];
  for (const arg of step.args) args.push(operand(arg, variables));
  return call(new CallSite(style, step.name, step.start, step.end), args);
}

function call(site: CallSite, args: readonly Code[]): Code {
  const first = args.at(0);
  if (first && args.length <= 4) return site.taking(first, args.at(1), args.at(2), args.at(3));
  return new Routine((run) =>
    site.callWith(
      run,
      run.memory,
      args.map((arg) => arg.evaluate(run)),
    ),
  );
}

/** Up to this many links nest, which is fastest. A longer chain loops, so that it needs no stack. */
const NESTED_LINKS = 4;

/** The value so far of a chain that loops. */
const CARRIED = new Routine((run) => {
  run.reserve(sizeOf(run.carried));
  return run.carried;
});

function chain<Link>(
  node: ExprNode,
  first: Code,
  links: readonly Link[],
  variables: readonly string[],
  extend: (left: Code, link: Link, variables: readonly string[], node: ExprNode) => Code,
): Code {
  let code = first;
  const steps: Code[] = [];
  for (const link of links) {
    if (links.length > NESTED_LINKS) steps.push(extend(CARRIED, link, variables, node));
    else code = extend(code, link, variables, node);
  }
  return steps.length > 0 ? loop(code, steps) : code;
}

function loop(first: Code, steps: readonly Code[]): Code {
  return new Routine((run) => {
    const mark = run.memory;
    let value = first.evaluate(run);
    for (const step of steps) {
      run.carried = value;
      run.memory = mark;
      value = step.evaluate(run);
    }
    return value;
  });
}

const isMembership = ({ operator }: ChainLink): boolean =>
  operator === "in" || operator === "not in";

function comparison(node: ChainNode, variables: readonly string[]): Code {
  const first = operand(node.first, variables);
  const link = node.links[0] as ChainLink;
  if (node.links.length === 1 && !isMembership(link))
    return operatorCall(first, link, variables, node);
  const comparisons = node.links.map((each) => ({
    site: operatorSite(node, each),
    operand: operand(each.operand, variables),
    swapped: isMembership(each),
  }));
  return comparisonCode(first, comparisons);
}
