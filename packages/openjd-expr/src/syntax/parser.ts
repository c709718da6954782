import type { DialectRules } from "../common/dialect.js";
import { ExpressionError, placed, type Span, withFix } from "../common/errors.js";
import { fitsInt64, overflow } from "../numbers/int.js";
import { lastOffsetOf } from "../text/search.js";
import { laterDialectOnly, syntaxError, unexpectedToken } from "./hints.js";
import { Lexer, type TokenKind } from "./lexer.js";
import { chainKindOf, NOT, OR, PRODUCT, precedenceOf } from "./precedence.js";
import {
  type ChainLink,
  childrenOf,
  type ExprNode,
  type Identifier,
  type LiteralNode,
  type PostfixStep,
} from "./tree.js";

export const MAX_EXPRESSION_LENGTH = 65_536;
const MAX_NESTING = 200;
/** Each level of nesting can hold a level of every operator, and evaluating those takes stack. */
const MAX_TREE_DEPTH = 600;

export function parse(source: string, dialect: DialectRules): ExprNode {
  // Code points are counted only if the UTF-16 length leaves a doubt.
  const longest = MAX_EXPRESSION_LENGTH;
  if (source.length > longest && (source.length > 2 * longest || [...source].length > longest)) {
    const message = `An expression has ${longest} characters at most. Split it up with let.`;
    throw new ExpressionError("too-long", message, { start: longest, end: source.length });
  }
  const tree = new Parser(new Lexer(source, dialect)).whole();
  if (source.length > MAX_TREE_DEPTH) checkDepth(tree, 0);
  return tree;
}

function checkDepth(node: ExprNode, depth: number): void {
  if (depth > MAX_TREE_DEPTH) throw tooDeep("Operations", MAX_TREE_DEPTH, node);
  for (const child of childrenOf(node)) checkDepth(child, depth + 1);
}

const tooDeep = (what: string, limit: number, span: Span): ExpressionError =>
  new ExpressionError(
    "too-deep",
    `${what} nest ${limit} deep at most. Split this up with let.`,
    span,
  );

/** Recursive descent, with one routine for all the binary operators. */
class Parser {
  private depth = -1;
  /** An int past 64 bits, which is an error unless it is the 2^63 of -9223372036854775808. */
  private oversized: LiteralNode | undefined = undefined;

  constructor(private readonly token: Lexer) {}

  whole(): ExprNode {
    this.token.next();
    const node = this.expression();
    if (!this.at("end")) throw this.unexpected("an operator or the end");
    if (this.oversized) throw placed(overflow(), this.oversized);
    return node;
  }

  private expression(): ExprNode {
    this.descend();
    const { start } = this.token;
    let value = this.binary(OR);
    if (this.at("if")) {
      const branches = [];
      while (this.take("if")) {
        branches.push({ value, condition: this.binary(OR) });
        this.expect("else", "else, as in a if condition else null");
        value = this.binary(OR);
      }
      value = { kind: "conditional", start, end: this.end, branches, otherwise: value };
    }
    this.depth--;
    return value;
  }

  /** An expression whose operators all bind at least as tightly as `loosest`. */
  private binary(loosest: number): ExprNode {
    const { token } = this;
    const { start } = token;
    let first = loosest <= NOT && this.at("not") ? this.prefixed() : this.unary();
    for (let level = precedenceOf(token.kind); level >= loosest; level = precedenceOf(token.kind)) {
      const links = [this.link(level)];
      while (precedenceOf(token.kind) === level) links.push(this.link(level));
      first = { kind: chainKindOf(level), start, end: this.end, first, links };
    }
    return first;
  }

  private link(level: number): ChainLink {
    const { start, kind } = this.token;
    this.token.next();
    if (kind === "not") this.expect("in", "in");
    const operand = this.binary(level + 1);
    return { start, end: this.end, operator: kind === "not" ? "not in" : kind, operand };
  }

  private prefixed(): ExprNode {
    const { start, kind: operator } = this.token;
    this.descend();
    this.token.next();
    const operand = operator === "not" ? this.binary(NOT) : this.unary();
    this.depth--;
    if (operator === "-" && operand === this.oversized && operand.value === 2n ** 63n) {
      this.oversized = undefined;
    }
    return { kind: "unary", start, end: this.end, operator, operand };
  }

  private unary(): ExprNode {
    if (this.at("-") || this.at("+")) return this.prefixed();
    const { start } = this.token;
    const first = this.postfix();
    if (!this.at("**")) return first;
    this.descend();
    const links = [this.link(PRODUCT)];
    this.depth--;
    return { kind: "arithmetic", start, end: this.end, first, links };
  }

  private postfix(): ExprNode {
    const { start } = this.token;
    let target = this.primary();
    if (!this.atStep()) return target;
    const steps: PostfixStep[] = [];
    if (target.kind === "name" && this.at("(")) {
      const { name: dotted, end } = target;
      const dot = lastOffsetOf(dotted, ".");
      const name = dot < 0 ? dotted : dotted.slice(dot + 1);
      const args = this.args();
      if (dot < 0) {
        target = { kind: "call", start, end: this.end, name, args };
      } else {
        const nameStart = end - name.length;
        target = {
          kind: "name",
          start: target.start,
          end: nameStart - 1,
          name: dotted.slice(0, dot),
        };
        steps.push({ kind: "method", start: nameStart, end: this.end, name, args });
      }
    }
    while (this.atStep()) steps.push(this.at("[") ? this.subscript() : this.member());
    return steps.length > 0 ? { kind: "postfix", start, end: this.end, target, steps } : target;
  }

  private atStep(): boolean {
    return this.at(".") || this.at("[") || this.at("(");
  }

  private member(): PostfixStep {
    this.expect(".", "an operator, since only a name can be called");
    const { name, start, end } = this.identifier();
    if (!this.at("(")) return { kind: "property", start, end, name, args: [] };
    const args = this.args();
    return { kind: "method", start, end: this.end, name, args };
  }

  private args(): ExprNode[] {
    const { token } = this;
    token.next();
    const args: ExprNode[] = [];
    while (!this.at(")")) {
      args.push(this.expression());
      const { start } = token;
      if (!this.take(",")) break;
      if (this.at(")") && !token.dialect.pythonExtras) {
        const comma = { start, end: start + 1 };
        throw withFix(laterDialectOnly("A last comma", "Delete it.", comma), comma, "");
      }
    }
    this.expect(")", "a comma or )");
    return args;
  }

  private subscript(): PostfixStep {
    const { start } = this.token;
    this.token.next();
    const args = [this.at(":") ? this.bound() : this.expression()];
    if (this.take(":")) {
      args.push(this.bound());
      args.push(this.take(":") ? this.bound() : this.omitted());
    }
    this.expect("]", "]");
    return { kind: args.length > 1 ? "slice" : "index", start, end: this.end, name: "", args };
  }

  private bound(): ExprNode {
    return this.at(":") || this.at("]") ? this.omitted() : this.expression();
  }

  private omitted(): LiteralNode {
    return { kind: "literal", start: this.end, end: this.end, value: null };
  }

  private primary(): ExprNode {
    const { token } = this;
    const { kind, start, end, value } = token;
    if (kind === "name") {
      let name = value as string;
      token.next();
      while (this.take(".")) name += `.${this.identifier().name}`;
      return { kind, start, end: this.end, name };
    }
    if (kind === "literal") return this.literal();
    if (kind === "float") {
      const { text } = token;
      token.next();
      return { kind, start, end, value: value as number, text };
    }
    if (kind === "[") return this.list();
    this.expect("(", "a value");
    const inner = this.expression();
    this.expect(")", ")");
    return inner;
  }

  private literal(): LiteralNode {
    const { token } = this;
    const { start } = token;
    let { value } = token;
    token.next();
    while (typeof value === "string" && this.at("literal") && typeof token.value === "string") {
      if (!token.dialect.pythonExtras) {
        throw laterDialectOnly("A string right after a string", "Add a + or a comma.", token);
      }
      value += token.value;
      token.next();
    }
    const node: LiteralNode = { kind: "literal", start, end: this.end, value };
    if (typeof value === "bigint" && !fitsInt64(value)) this.oversized ??= node;
    return node;
  }

  private list(): ExprNode {
    const { start } = this.token;
    this.token.next();
    const items: ExprNode[] = [];
    while (!this.at("]")) {
      const item = this.expression();
      if (items.length === 0 && this.take("for")) return this.comprehension(start, item);
      items.push(item);
      if (!this.take(",")) break;
    }
    this.expect("]", "a comma or ]");
    return { kind: "list", start, end: this.end, items };
  }

  private comprehension(start: number, item: ExprNode): ExprNode {
    const variable = this.identifier();
    if (!/^[a-z_]\w*$/.test(variable.name)) {
      const hint = `Write ${variable.name.toLowerCase().replaceAll(".", "_")}.`;
      throw syntaxError(
        `A loop variable is one word with a small letter or _ first. ${hint}`,
        variable,
      );
    }
    this.expect("in", "in");
    this.descend();
    const iterable = this.binary(OR);
    const filter = this.take("if") ? this.binary(OR) : undefined;
    this.depth--;
    if (this.at("else")) {
      const message = "A filter has no else. Write [a if condition else b for x in values].";
      throw syntaxError(message, this.token);
    }
    this.expect("]", "]");
    return { kind: "comprehension", start, end: this.end, item, variable, iterable, filter };
  }

  private identifier(): Identifier {
    const { start, end, value } = this.token;
    this.expect("name", "a name");
    return { start, end, name: value as string };
  }

  private descend(): void {
    if (++this.depth > MAX_NESTING) throw tooDeep("Expressions", MAX_NESTING, this.token);
  }

  /** Where the last token that was taken ended. */
  private get end(): number {
    return this.token.previousEnd;
  }

  private at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  private take(kind: TokenKind): boolean {
    if (!this.at(kind)) return false;
    this.token.next();
    return true;
  }

  private expect(kind: TokenKind, description: string): void {
    if (!this.take(kind)) throw this.unexpected(description);
  }

  private unexpected(expected: string): ExpressionError {
    return unexpectedToken(this.token.source, this.token, expected);
  }
}
