// What surrounds a place in half-typed text: its tokens, and the names that it can see.

import type { EvaluateOptions } from "../api/options.js";
import { OperationBudget } from "../common/budget.js";
import { rulesOf } from "../common/dialect.js";
import { invalidArgument, requireText } from "../common/errors.js";
import { itemTypesOf } from "../evaluator/lists.js";
import type { Observer } from "../evaluator/run.js";
import {
  type FunctionLibrary,
  getDefaultLibrary,
  requireLibrary,
} from "../library/function-library.js";
import { ExprValue, wrap } from "../values/expr-value.js";
import { SymbolTable } from "../values/symbol-table.js";
import { membersOf, Unresolved } from "../values/value.js";
import { observe } from "./observe.js";
import {
  bracketAt,
  closes,
  endsValue,
  findLoops,
  type Loop,
  type Token,
  tokenise,
} from "./tokens.js";

/** An editor asks on every keystroke, so all its evaluations share a small budget. */
const OPERATIONS = 1_000_000;
const MAX_LOOPS = 20;

export class Cursor {
  readonly tokens: readonly Token[];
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
    const { tokens, readableUntil } = tokenise(text, rulesOf(options.dialect), offset);
    this.tokens = tokens;
    this.isLost = offset > readableUntil;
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

  private bindLoopVariables(): void {
    const { tokens } = this;
    const loops = findLoops(tokens);
    const around: Loop[] = [];
    for (
      let open = bracketAt(tokens, this.offset);
      open >= 0;
      open = (tokens[open] as Token).within
    ) {
      const loop = loops.get(open);
      if (loop) around.push(loop);
    }
    for (const loop of around.slice(0, MAX_LOOPS).reverse()) this.bind(loop);
  }

  private bind(loop: Loop): void {
    const { tokens, offset } = this;
    const variable = tokens[loop.variable] as Token;
    const keyword = tokens[loop.variable + 1];
    if (keyword?.kind !== "in" || this.symbols.has(variable.text)) return;
    const iterableEnd = tokens[loop.afterIterable]?.start ?? Infinity;
    if (offset > keyword.start && offset <= iterableEnd) return;
    const iterable = this.evaluate(loop.variable + 2, loop.afterIterable - 1);
    const types = iterable ? itemTypesOf(membersOf(iterable.value)) : [];
    this.symbols.set(
      variable.text,
      types.length ? wrap(new Unresolved(types)) : ExprValue.unresolved(),
    );
  }
}
