// Half-typed text as tokens, since it may not parse.
import type { DialectRules } from "../common/dialect.js";
import { ExpressionError, type Span } from "../common/errors.js";
import { Lexer, type TokenKind } from "../syntax/lexer.js";
import { MAX_EXPRESSION_LENGTH } from "../syntax/parser.js";
import { endOfString } from "../syntax/string-literal.js";

export interface Token extends Span {
  readonly kind: TokenKind;
  readonly text: string;
  /** The index of the bracket that it is directly inside, or -1. A closing one names its opener. */
  readonly within: number;
}

export interface Tokens {
  readonly tokens: readonly Token[];
  /** The offset of the first text that is no token, such as an unclosed string; else Infinity. */
  readonly readableUntil: number;
}

export const opens = (kind: TokenKind | undefined): boolean => kind === "(" || kind === "[";
export const closes = (kind: TokenKind | undefined): boolean => kind === ")" || kind === "]";

export const endsValue = (token: Token | undefined): boolean =>
  closes(token?.kind) || ["name", "literal", "float"].includes(token?.kind as string);

/** Each fault costs a thrown error, so text with more than this many is not read to its end. */
const MAX_FAULTS = 100;

/** Reads on past any fault. `cursor` is where the person is typing, if that is known. */
export function tokenise(source: string, dialect: DialectRules, cursor?: number): Tokens {
  const lexer = new Lexer(source, dialect, false);
  const tokens: Token[] = [];
  const open: number[] = [];
  const faults: number[] = [];
  while (faults.length < MAX_FAULTS) {
    const fault = advance(lexer);
    if (fault !== undefined) faults.push(fault);
    const { kind, start, end, text } = lexer;
    if (end > MAX_EXPRESSION_LENGTH) faults.push(start);
    if (end > MAX_EXPRESSION_LENGTH || (fault === undefined && kind === "end")) break;
    if (fault !== undefined) continue;
    tokens.push({ kind, start, end, text, within: open.at(-1) ?? -1 });
    if (opens(kind)) open.push(tokens.length - 1);
    if (closes(kind)) open.pop();
    // In `[x. for`, the name after the dot is yet to be typed, so `for` is still a keyword.
    if (kind === "." && end === cursor && /\s/.test(source.charAt(end))) lexer.kind = "name";
  }
  return { tokens, readableUntil: faults[0] ?? Infinity };
}

/** Reads a token. If the text is none, it passes over that text and gives its offset. */
function advance(lexer: Lexer): number | undefined {
  const previousEnd = lexer.end;
  try {
    lexer.next();
    return undefined;
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    const span = error.span as Span;
    // The lexer has not moved if the fault is a comment, which it meets among the blanks.
    const start = lexer.start < previousEnd ? span.start : lexer.start;
    const isString = /['"]/.test(lexer.source.charAt(start));
    lexer.end = isString
      ? Math.abs(endOfString(lexer.source, start))
      : Math.max(span.end, start + 1);
    lexer.kind = "literal";
    return start;
  }
}

/** The index of the innermost bracket that is open at `offset`, or -1. */
export function bracketAt(tokens: readonly Token[], offset: number): number {
  const before = tokens.findLastIndex(({ end }) => end <= offset);
  const last = tokens[before];
  if (!last) return -1;
  if (opens(last.kind)) return before;
  return closes(last.kind) ? (tokens[last.within]?.within ?? -1) : last.within;
}

/** A comprehension, by the indexes of its tokens. */
export interface Loop {
  readonly variable: number;
  /** The `if` or the bracket that ends what is looped over, or else the number of tokens. */
  afterIterable: number;
}

/** The comprehensions that have got as far as `for name`, by the index of their bracket. */
export function findLoops(tokens: readonly Token[]): Map<number, Loop> {
  const loops = new Map<number, Loop>();
  for (const [at, { kind, within }] of tokens.entries()) {
    const loop = loops.get(within);
    if (loop) {
      if (kind === "if" || closes(kind)) loop.afterIterable = Math.min(loop.afterIterable, at);
    } else if (kind === "for" && within >= 0 && tokens[at + 1]?.kind === "name") {
      loops.set(within, { variable: at + 1, afterIterable: tokens.length });
    }
  }
  return loops;
}
