import type { ParseOptions } from "../common/dialect.js";
import { type DialectRules, rulesOf } from "../common/dialect.js";
import { requireText, within } from "../common/errors.js";
import type { Code } from "../evaluator/code.js";
import { compile } from "../evaluator/compile.js";
import { parse } from "../syntax/parser.js";
import { type ExprNode, headOf, walk } from "../syntax/tree.js";
import type { ExprValue } from "../values/expr-value.js";
import { Evaluable } from "./evaluable.js";
import type { EvaluateOptions } from "./options.js";

/** An expression that has been read once, to be inspected and evaluated any number of times. */
export class ParsedExpression extends Evaluable {
  private tree: ExprNode | undefined;
  private code: Code | undefined = undefined;
  private codeDialect: DialectRules;

  /** @internal */
  constructor(expr: string, dialect: DialectRules) {
    super(expr, dialect);
    this.codeDialect = dialect;
    this.tree = this.parseAs(dialect);
  }

  /** The text that was parsed. */
  get expr(): string {
    return this.source;
  }

  /** The syntax tree. */
  get ast(): ExprNode {
    this.tree ??= this.parseAs(this.dialect);
    return this.tree;
  }

  /** The dotted names that it reads, properties included: `Param.File.stem`. */
  get accessedSymbols(): Set<string> {
    const names = new Set<string>();
    walk(this.ast, (node, variables) => {
      if (node.kind !== "name" || variables.includes(headOf(node))) return;
      names.add(node.name);
    });
    return names;
  }

  /** The names of the functions and methods that it calls. */
  get calledFunctions(): Set<string> {
    const names = new Set<string>();
    walk(this.ast, (node) => {
      if (node.kind === "call") names.add(node.name);
      if (node.kind !== "postfix") return;
      for (const { kind, name } of node.steps) if (kind === "method") names.add(name);
    });
    return names;
  }

  /** The names that its comprehensions give their items: `f` in `[f.stem for f in files]`. */
  get loopVariables(): Set<string> {
    const names = new Set<string>();
    walk(this.ast, (node) => {
      if (node.kind === "comprehension") names.add(node.variable.name);
    });
    return names;
  }

  /** @internal */
  codeFor(dialect: DialectRules): Code {
    const { code } = this;
    return code !== undefined && dialect === this.codeDialect ? code : this.compileFor(dialect);
  }

  /** @internal Frees the tree and the code, which are made again when they are next needed. */
  release(): void {
    this.tree = undefined;
    this.code = undefined;
  }

  private compileFor(dialect: DialectRules): Code {
    this.code = compile(dialect === this.dialect ? this.ast : this.parseAs(dialect));
    this.codeDialect = dialect;
    return this.code;
  }

  private parseAs(dialect: DialectRules): ExprNode {
    try {
      return parse(this.expr, dialect);
    } catch (error) {
      throw within(error, this.expr);
    }
  }
}

/** Reads an expression. It throws an `ExpressionError` if the syntax is wrong. */
export function parseExpression(expr: string, options?: ParseOptions): ParsedExpression {
  requireText(expr, "An expression");
  return new ParsedExpression(expr, rulesOf(options?.dialect));
}

/** Reads and evaluates an expression in one step. It throws an `ExpressionError`. */
export function evaluateExpression(expr: string, options?: EvaluateOptions): ExprValue {
  return parseExpression(expr, options).evaluate(options);
}
