// Turns the syntax tree into closures, once. The closures serve values and types alike.
import type { ChainLink, ChainNode, ExprNode, PostfixStep } from "../syntax/tree.js";
import { Float } from "../values/float.js";
import type { Value } from "../values/value.js";
import {
  type Comparison,
  comparisonCode,
  conditionalCode,
  conditionCode,
  logicCode,
} from "./branches.js";
import { CallSite } from "./call-site.js";
import { comprehensionCode, listCode, targetedItemCode } from "./list-code.js";
import type { Code, Run } from "./run.js";
import { nameCode } from "./symbol-code.js";

/** A call whose first argument has been evaluated; `mark` is the live bytes before that. */
type Step = (run: Run, mark: number, first: Value) => Value;

/** The `level` of a node whose value is used by another, and so is out of the target's reach. */
const OPERAND = -1;

/**
 * `variables` are the loop variables in scope. `level` is 0 for a node whose value is the result,
 * and 1 for one whose value is an item of the result.
 */
export function compile(node: ExprNode, variables: readonly string[] = [], level = 0): Code {
  switch (node.kind) {
    case "name":
      return nameCode(node, variables);
    case "literal":
      return constant(node.value);
    case "float":
      return constant(new Float(node.value, /_|^\.|\.$/.test(node.text) ? undefined : node.text));
    case "arithmetic":
      return chain(
        operand(node.first, variables),
        node.links.map((link) => operatorStep(node, link, variables)),
      );
    case "comparison":
      return comparison(node, variables);
    case "logic": {
      const nodes = [node.first, ...node.links.map((link) => link.operand)];
      return logicCode(node.links[0]?.operator === "and", operands(nodes, variables));
    }
    case "unary": {
      const site = new CallSite("operator", node.operator, node.start, node.end);
      return call(site, [operand(node.operand, variables)]);
    }
    case "call": {
      const site = new CallSite("function", node.name, node.start, node.end);
      return call(site, operands(node.args, variables));
    }
    case "postfix":
      return chain(
        operand(node.target, variables),
        node.steps.map((step) => postfixStep(step, variables)),
      );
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
        node,
      );
    case "comprehension": {
      const inner = [...variables, node.variable.name];
      return comprehensionCode({
        node,
        slot: variables.length,
        shadowsLoop: variables.includes(node.variable.name),
        iterable: operand(node.iterable, variables),
        filter: node.filter && condition(node.filter, inner),
        item: item(node.item, inner, level),
      });
    }
  }
}

const constant =
  (value: Value): Code =>
  () =>
    value;

const operand = (node: ExprNode, variables: readonly string[]): Code =>
  compile(node, variables, OPERAND);

const operands = (nodes: readonly ExprNode[], variables: readonly string[]): Code[] =>
  nodes.map((node) => operand(node, variables));

const condition = (node: ExprNode, variables: readonly string[]): Code =>
  conditionCode(operand(node, variables), node);

function item(node: ExprNode, variables: readonly string[], level: number): Code {
  if (level === OPERAND || level > 1) return operand(node, variables);
  return targetedItemCode(compile(node, variables, level + 1), level, node);
}

/** A loop, not nested closures, so that a chain of any length needs no stack. */
function chain(first: Code, steps: readonly Step[]): Code {
  return (run) => {
    const mark = run.memory;
    let value = first(run);
    for (let index = 0; index < steps.length; index++) {
      value = (steps[index] as Step)(run, mark, value);
    }
    return value;
  };
}

function call(site: CallSite, args: readonly Code[]): Code {
  const [first] = args;
  if (!first) return (run) => site.chooseAndCall(run, run.memory, []);
  const step = callStep(site, args.slice(1));
  return (run) => step(run, run.memory, first(run));
}

function callStep(site: CallSite, rest: readonly Code[]): Step {
  const b = rest[0];
  const c = rest[1];
  const d = rest[2];
  if (!b) return (run, mark, a) => site.call(run, mark, a);
  if (!c) return (run, mark, a) => site.call(run, mark, a, b(run));
  if (rest.length <= 3) return (run, mark, a) => site.call(run, mark, a, b(run), c(run), d?.(run));
  return (run, mark, a) => {
    run.exert(rest.length * 2);
    return site.chooseAndCall(run, mark, [a, ...rest.map((code) => code(run))]);
  };
}

function postfixStep(step: PostfixStep, variables: readonly string[]): Step {
  const style = step.kind === "index" || step.kind === "slice" ? "subscript" : step.kind;
  const site = new CallSite(style, step.name, step.start, step.end);
  return callStep(site, operands(step.args, variables));
}

function operatorStep(node: ChainNode, link: ChainLink, variables: readonly string[]): Step {
  const site = new CallSite("operator", link.operator, node.start, link.end);
  return callStep(site, [operand(link.operand, variables)]);
}

function comparison(node: ChainNode, variables: readonly string[]): Code {
  const first = operand(node.first, variables);
  const comparisons = node.links.map((link): Comparison => {
    const site = new CallSite("operator", link.operator, node.start, link.end);
    return {
      operand: operand(link.operand, variables),
      // `a in b` is `__contains__(b, a)`.
      compare: link.operator.endsWith("in")
        ? (run, mark, left, right) => site.call(run, mark, right, left)
        : (run, mark, left, right) => site.call(run, mark, left, right),
    };
  });
  if (comparisons.length > 1) return comparisonCode(first, comparisons);
  const { operand: second, compare } = comparisons[0] as Comparison;
  return (run) => compare(run, run.memory, first(run), second(run));
}
