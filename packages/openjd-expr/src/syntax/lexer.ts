import type { DialectRules } from "../common/dialect.js";
import { ExpressionError, quoted, type Span, withFix } from "../common/errors.js";
import { narrow } from "../numbers/int.js";
import { unitAt } from "../text/code-points.js";
import { FORMATTING } from "./habits.js";
import { laterDialectOnly, strayCharacter, stringPrefixHint, syntaxError } from "./hints.js";
import { decodeString, endOfString, openingQuotes } from "./string-literal.js";
import type { LiteralNode } from "./tree.js";

const KEYWORDS = ["if", "else", "and", "or", "not", "for", "in"] as const;

export const CONSTANTS = new Map<string, boolean | null>([
  ["true", true],
  ["True", true],
  ["false", false],
  ["False", false],
  ["null", null],
  ["None", null],
]);

type Single = "+" | "-" | "*" | "/" | "%" | "<" | ">" | "(" | ")" | "[" | "]" | "," | ":" | ".";
type Double = "**" | "//" | "<=" | ">=" | "==" | "!=";
export type TokenKind =
  (typeof KEYWORDS)[number] | Single | Double | "name" | "literal" | "float" | "end";

const RESERVED: readonly string[] = [...KEYWORDS, ...CONSTANTS.keys()];

/** By first character, so that most names need neither a slice nor a hash to be told from them. */
const RESERVED_BY_FIRST = Array.from({ length: 0x80 }, (_, code) =>
  RESERVED.filter((word) => word.charCodeAt(0) === code),
);

const byFirst = <Kind extends string>(kinds: readonly Kind[]): (Kind | undefined)[] =>
  Array.from({ length: 0x80 }, (_, code) => kinds.find((kind) => kind.charCodeAt(0) === code));

const SINGLES = byFirst(["+", "-", "*", "/", "%", "<", ">", "(", ")", "[", "]", ",", ":", "."]);
const DOUBLED = byFirst(["**", "//"]);
const WITH_EQUALS = byFirst(["<=", ">=", "==", "!="]);

const NAME = /\w+/y;
const DOTTED_NAME = /\w+(?:\.[A-Za-z_]\w*)*/y;
const NUMBER =
  /0x(?:_?[\da-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+|(?:\d(?:_?\d)*(?:\.(?:\d(?:_?\d)*)?)?|\.\d(?:_?\d)*)(?:e[+-]?\d(?:_?\d)*)?/iy;

const HASH = 0x23;
const DOT = 0x2e;
const ZERO = 0x30;
const EQUALS = 0x3d;
const BACKSLASH = 0x5c;

const isBlank = (code: number): boolean => code === 0x20 || (code >= 0x09 && code <= 0x0d);
const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
const isQuote = (code: number): boolean => code === 0x27 || code === 0x22;
const isWordStart = (code: number): boolean =>
  ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) || code === 0x5f;
const isWordPart = (code: number): boolean => isWordStart(code) || isDigit(code);

/** Reads one token at a time. It is itself the current token, so reading allocates nothing. */
export class Lexer implements Span {
  kind: TokenKind = "end";
  start = 0;
  end = 0;
  /** Where the token before this one ended. */
  previousEnd = 0;
  /** The value of a literal or a float; the text of a name. */
  value: LiteralNode["value"] = null;
  private readonly length: number;

  constructor(
    readonly source: string,
    readonly dialect: DialectRules,
    /** Whether `Param.File.stem` is one token, which makes parsing much faster. */
    private readonly joinsNames = true,
  ) {
    this.length = source.length;
  }

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  next(): void {
    this.previousEnd = this.end;
    const start = this.skipBlanks(this.end);
    const code = this.codeAt(start);
    this.start = start;
    if (code < 0) this.finish("end", start);
    else if (isWordStart(code)) this.word(code);
    else if (isQuote(code)) this.string(start);
    else if (isDigit(code === DOT ? this.codeAt(start + 1) : code)) this.number();
    else this.punctuation(code);
  }

  /** -1 past the end: a read out of bounds would make V8 throw away its optimised code. */
  private codeAt(offset: number): number {
    return offset < this.length ? unitAt(this.source, offset) : -1;
  }

  private finish(kind: TokenKind, end: number, value: LiteralNode["value"] = null): void {
    this.kind = kind;
    this.end = end;
    this.value = value;
  }

  private skipBlanks(from: number): number {
    for (let at = from; ; at++) {
      const code = this.codeAt(at);
      if (code === HASH) at = this.endOfComment(at) - 1;
      else if (code === BACKSLASH && /[\r\n]/.test(this.source.charAt(at + 1))) at++;
      else if (!isBlank(code)) return at;
    }
  }

  private endOfComment(start: number): number {
    const end = start + this.source.slice(start).search(/[\r\n]|$/);
    if (this.dialect.pythonExtras) return end;
    throw laterDialectOnly("A comment", "Put it outside the expression.", { start, end });
  }

  private word(first: number): void {
    const { source, start } = this;
    // After a dot, a keyword is a name like any other: Param.if.
    const afterDot = this.kind === ".";
    for (const word of afterDot ? [] : (RESERVED_BY_FIRST[first] as string[])) {
      if (!this.spells(word)) continue;
      const constant = CONSTANTS.get(word);
      this.finish(
        constant === undefined ? (word as TokenKind) : "literal",
        start + word.length,
        constant,
      );
      return;
    }
    const pattern = this.joinsNames && !afterDot ? DOTTED_NAME : NAME;
    pattern.lastIndex = start;
    pattern.test(source);
    const end = pattern.lastIndex;
    if (end - start < 3 && isQuote(this.codeAt(end)) && this.prefixedString(end)) return;
    this.finish("name", end, source.slice(start, end));
  }

  private spells(word: string): boolean {
    for (let at = 1; at < word.length; at++) {
      if (word.charCodeAt(at) !== this.codeAt(this.start + at)) return false;
    }
    return !isWordPart(this.codeAt(this.start + word.length));
  }

  private prefixedString(open: number): boolean {
    const prefix = this.source.slice(this.start, open);
    if (prefix === "r" || prefix === "R") {
      this.string(open);
      return true;
    }
    const hint = stringPrefixHint(prefix);
    if (hint) throw syntaxError(hint, { start: this.start, end: open });
    return false;
  }

  private string(open: number): void {
    const { source, start } = this;
    const quotes = openingQuotes(source, open);
    const end = endOfString(source, open);
    if (end < 0) {
      const escaped = source.slice(open, -end).includes(`\\${quotes[0]}`);
      const hint = escaped ? " A backslash before a quote keeps it open, even after r." : "";
      throw syntaxError(`This string has no closing ${quotes}.${hint}`, { start, end: -end });
    }
    const from = open + quotes.length;
    const body = source.slice(from, end - quotes.length);
    this.finish("literal", end, decodeString(body, from, open > start));
  }

  private number(): void {
    let end = this.start;
    let value = 0;
    for (; isDigit(this.codeAt(end)); end++) value = value * 10 + this.codeAt(end) - ZERO;
    const isPlain = end - this.start === 1 || (value < 1e15 && this.codeAt(this.start) !== ZERO);
    const next = this.codeAt(end);
    if (isPlain && next !== DOT && !isWordPart(next)) this.finish("literal", end, value);
    else this.anyNumber();
  }

  private anyNumber(): void {
    const { source, start } = this;
    NUMBER.lastIndex = start;
    NUMBER.test(source);
    const end = NUMBER.lastIndex;
    const text = source.slice(start, end);
    if (isWordPart(this.codeAt(end))) this.checkWordAfterNumber(text, end);
    const digits = text.includes("_") ? text.replaceAll("_", "") : text;
    const value = Number(digits);
    if (/^(?!0x).*[.e]/i.test(digits)) {
      if (!Number.isFinite(value)) {
        throw new ExpressionError("overflow", "A float must be below 1.8e308.", { start, end });
      }
      this.finish("float", end, value);
    } else if (digits[0] === "0" && value > 0 && /^0\d/.test(digits)) {
      const message = `An int cannot start with 0. Write ${value}, or zfill(${value}, ${digits.length}) for padded text.`;
      throw withFix(
        syntaxError(message, { start, end }),
        { start, end },
        digits.replace(/^0+/, ""),
      );
    } else if (Number.isSafeInteger(value)) {
      this.finish("literal", end, value);
    } else {
      // The parser refuses whatever is past 2^63, so a longer number need not be read exactly.
      this.finish("literal", end, value < 2 ** 64 ? narrow(BigInt(digits)) : 2n ** 64n);
    }
  }

  private checkWordAfterNumber(number: string, from: number): void {
    NAME.lastIndex = from;
    const word = NAME.exec(this.source)?.[0] as string;
    const span = { start: this.start, end: from + word.length };
    if (KEYWORDS.some((keyword) => keyword === word)) return;
    if (this.kind === ":" && /^[df]$/.test(word)) throw syntaxError(FORMATTING, span);
    const hint =
      number.endsWith(".") && /^[a-z]{2}/.test(word)
        ? `To call a method on it, write (${number.slice(0, -1)}).${word}(…).`
        : "Write one such as 42, 1_000, 0x2A, 1.5 or 1e-3, and put text in quotes.";
    throw syntaxError(`${quoted(number + word)} is not a number. ${hint}`, span);
  }

  private punctuation(code: number): void {
    const { start } = this;
    const second = this.codeAt(start + 1);
    let double: TokenKind | undefined;
    if (second === EQUALS) double = WITH_EQUALS[code];
    else if (second === code) double = DOUBLED[code];
    const kind = double ?? SINGLES[code];
    if (!kind) throw strayCharacter(this.source, start);
    this.finish(kind, start + (double ? 2 : 1));
  }
}
