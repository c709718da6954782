// How tightly the operators bind. Signs and `**` bind tighter still.

import type { TokenKind } from "./lexer.js";
import type { ChainNode } from "./tree.js";

export const OR = 1;
const AND = 2;
export const NOT = 3;
const COMPARISON = 4;
const SUM = 5;
export const PRODUCT = 6;

/** 0 for a token that is no binary operator. */
export function precedenceOf(kind: TokenKind): number {
  switch (kind) {
    case "or":
      return OR;
    case "and":
      return AND;
    case "==":
    case "!=":
    case "<":
    case "<=":
    case ">":
    case ">=":
    case "in":
    case "not":
      return COMPARISON;
    case "+":
    case "-":
      return SUM;
    case "*":
    case "/":
    case "//":
    case "%":
      return PRODUCT;
    default:
      return 0;
  }
}

/** The kind of node that a run of operators of one precedence makes. */
export function chainKindOf(precedence: number): ChainNode["kind"] {
  if (precedence === OR || precedence === AND) return "logic";
  return precedence === COMPARISON ? "comparison" : "arithmetic";
}
