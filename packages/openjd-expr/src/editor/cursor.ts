// What surrounds a place in half-typed text. It works on tokens, since the text may not parse.

import type { EvaluateOptions } from "../api/options.js";
import { OperationBudget } from "../common/budget.js";
import { rulesOf } from "../common/dialect.js";
import { ExpressionError, invalidArgument, requireText, type Span } from "../common/errors.js";
import { itemTypesOf } from "../evaluator/lists.js";
import type { Observer } from "../evaluator/run.js";
import {
  type FunctionLibrary,
  getDefaultLibrary,
  requireLibrary,
} from "../library/function-library.js";
import { Lexer, type TokenKind } from "../syntax/lexer.js";
import { MAX_EXPRESSION_LENGTH } from "../syntax/parser.js";
import { ExprValue, wrap } from "../values/expr-value.js";
import { SymbolTable } from "../values/symbol-table.js";
import { membersOf, Unresolved } from "../values/value.js";
import { observe } from "./observe.js";

export interface Token extends Span {
  readonly kind: TokenKind;
  readonly text: string;
  /** The index of the bracket that it is directly inside, or -1. A closing one names its opener. */
  readonly within: number;
}

/** An editor asks on every keystroke, so all its evaluations share a small budget. */
const OPERATIONS = 1_000_000;
const MAX_LOOPS = 20;

const opens = (kind: TokenKind): boolean => kind === "(" || kind === "[";
const closes = (kind: TokenKind | undefined): boolean => kind === ")" || kind === "]";

export const endsValue = (token: Token | undefined): boolean =>
  closes(token?.kind) || ["name", "literal", "float"].includes(token?.kind as string);

export class Cursor {
  /** As far as the text can be read. */
  readonly tokens: Token[] = [];
  /** Whether the cursor is past what can be read, as in a string that is not closed yet. */
  readonly isLost: boolean;
  readonly library: FunctionLibrary;
  /** The caller's symbols, and the loop variables that the cursor can see. */
  readonly symbols: SymbolTable;
  private readonly options: EvaluateOptions;

  constructor(
    readonly text: string,
    readonly offset: number,
    options: EvaluateOptions,
  ) {
    requireText(text, "An expression");
    if (!(offset >= 0 && offset <= text.length)) {
      throw invalidArgument("The offset must lie within the text.");
    }
    this.library = options.library ?? getDefaultLibrary();
    requireLibrary(this.library);
    this.symbols = new SymbolTable(options.values);
    const budget = options.budget ?? new OperationBudget(OPERATIONS);
    this.options = { ...options, values: this.symbols, targetType: undefined, budget };
    this.isLost = offset > this.tokenise(new Lexer(text, rulesOf(options.dialect), false));
    this.bindLoopVariables();
  }

  /** The value of the tokens from `first` to `last`, if they have one. */
  evaluate(first: number, last: number, observer?: Observer): ExprValue | undefined {
    const source = this.text.slice(this.tokens[first]?.start, this.tokens[last]?.end);
    const result = first <= last && observe(source, this.options, observer);
    return result instanceof ExprValue ? result : undefined;
  }

  /** The first token of the name or value, with its calls and subscripts, that ends at `last`. */
  startOfOperand(last: number): number {
    const { tokens } = this;
    for (let at = last; ; ) {
      const token = tokens[at] as Token;
      if (closes(token.kind) && token.within >= 0) {
        at = token.within;
        if (!endsValue(tokens[at - 1])) return at;
        at--;
      } else if (tokens[at - 1]?.kind === "." && endsValue(tokens[at - 2])) {
        at -= 2;
      } else {
        return at;
      }
    }
  }

  /** The index of the bracket that closes the one at `open`, or -1. */
  closerOf(open: number): number {
    return this.tokens.findIndex(({ kind, within }) => within === open && closes(kind));
  }

  /** Gives the offset up to which the text could be read. */
  private tokenise(lexer: Lexer): number {
    const open: number[] = [];
    try {
      for (lexer.next(); lexer.kind !== "end"; lexer.next()) {
        const { kind, start, end, text } = lexer;
        if (end > MAX_EXPRESSION_LENGTH) return start;
        this.tokens.push({ kind, start, end, text, within: open.at(-1) ?? -1 });
        if (opens(kind)) open.push(this.tokens.length - 1);
        if (closes(kind)) open.pop();
        // In `[x. for`, the name after the dot is yet to be typed, so `for` is still a keyword.
        if (kind === "." && end === this.offset && /\s/.test(this.text.charAt(end))) {
          lexer.kind = "name";
        }
      }
      return Infinity;
    } catch (error) {
      if (error instanceof ExpressionError) return lexer.start;
      throw error;
    }
  }

  private bindLoopVariables(): void {
    const { tokens, offset } = this;
    const before = tokens.findLastIndex(({ end }) => end <= offset);
    const brackets: number[] = [];
    const last = tokens[before];
    let open = last && opens(last.kind) ? before : (last?.within ?? -1);
    if (closes(last?.kind)) open = tokens[open]?.within ?? -1;
    for (; open >= 0; open = (tokens[open] as Token).within) brackets.push(open);
    for (const bracket of brackets.slice(0, MAX_LOOPS).reverse()) this.bindLoopIn(bracket);
  }

  private bindLoopIn(bracket: number): void {
    const { tokens, offset } = this;
    const loop = tokens.findIndex(({ kind, within }) => kind === "for" && within === bracket);
    const [variable, keyword] = loop < 0 ? [] : tokens.slice(loop + 1, loop + 3);
    if (variable?.kind !== "name" || keyword?.kind !== "in" || this.symbols.has(variable.text))
      return;
    const stop = tokens.findIndex(
      ({ kind, within }, at) => at > loop && within === bracket && (kind === "if" || closes(kind)),
    );
    const inIterable = offset > keyword.start && offset <= (tokens[stop]?.start ?? Infinity);
    if (inIterable) return;
    const iterable = this.evaluate(loop + 3, (stop < 0 ? tokens.length : stop) - 1);
    const types = iterable ? itemTypesOf(membersOf(iterable.value)) : [];
    this.symbols.set(
      variable.text,
      types.length ? wrap(new Unresolved(types)) : ExprValue.unresolved(),
    );
  }
}
