import type { DialectRules } from "../dialect.js";
import { ExpressionError, quoted, type Span } from "../errors.js";
import { narrow } from "../values/int.js";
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

const WORDS = new Map<string, TokenKind>(KEYWORDS.map((word) => [word, word]));
for (const word of CONSTANTS.keys()) WORDS.set(word, "literal");

const NUMBER =
  /0x(?:_?[\da-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+|(?:\d(?:_?\d)*(?:\.(?:\d(?:_?\d)*)?)?|\.\d(?:_?\d)*)(?:e[+-]?\d(?:_?\d)*)?/iy;

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
const isQuote = (code: number): boolean => code === 0x27 || code === 0x22;
const isWordPart = (code: number): boolean =>
  (code >= 0x61 && code <= 0x7a) ||
  (code >= 0x41 && code <= 0x5a) ||
  code === 0x5f ||
  isDigit(code);

/** Reads one token at a time. It is itself the current token, so reading allocates nothing. */
export class Lexer implements Span {
  kind: TokenKind = "end";
  start = 0;
  end = 0;
  /** Where the token before this one ended. */
  previousEnd = 0;
  /** The value of a literal or a float; the text of a name. */
  value: LiteralNode["value"] = null;

  constructor(
    readonly source: string,
    readonly dialect: DialectRules,
  ) {}

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  next(): void {
    const afterDot = this.kind === ".";
    this.previousEnd = this.end;
    this.start = this.skipBlanks(this.end);
    const code = this.codeAt(this.start);
    if (code < 0) this.finish("end", this.start);
    else if (isDigit(code) || (code === 0x2e && isDigit(this.codeAt(this.start + 1))))
      this.number();
    else if (isWordPart(code)) this.word(afterDot);
    else if (isQuote(code)) this.string(this.start);
    else this.punctuation();
  }

  /** -1 past the end: a read out of bounds would make V8 throw away its optimised code. */
  private codeAt(offset: number): number {
    return offset < this.source.length ? this.source.charCodeAt(offset) : -1;
  }

  private finish(kind: TokenKind, end: number, value: LiteralNode["value"] = null): void {
    this.kind = kind;
    this.end = end;
    this.value = value;
  }

  private skipBlanks(from: number): number {
    for (let at = from; ; at++) {
      const code = this.codeAt(at);
      if (code === 0x23) at = this.endOfComment(at) - 1;
      else if (code === 0x5c && /[\r\n]/.test(this.source.charAt(at + 1))) at++;
      else if (code !== 0x20 && (code < 0x09 || code > 0x0d)) return at;
    }
  }

  private endOfComment(start: number): number {
    const end = start + this.source.slice(start).search(/[\r\n]|$/);
    if (this.dialect.pythonExtras) return end;
    throw laterDialectOnly("A comment", "Put it outside the expression.", { start, end });
  }

  private endOfWord(from: number): number {
    let end = from;
    while (isWordPart(this.codeAt(end))) end++;
    return end;
  }

  private word(afterDot: boolean): void {
    const end = this.endOfWord(this.start);
    const word = this.source.slice(this.start, end);
    if (isQuote(this.codeAt(end))) {
      const hint = stringPrefixHint(word);
      if (hint) throw syntaxError(hint, { start: this.start, end });
      if (word === "r" || word === "R") {
        this.string(end);
        return;
      }
    }
    // After a dot, a keyword is a name like any other: Param.if.
    const kind = (afterDot || word.length > 5 ? undefined : WORDS.get(word)) ?? "name";
    this.finish(kind, end, kind === "literal" ? CONSTANTS.get(word) : word);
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
      throw syntaxError(message, { start, end });
    } else if (Number.isSafeInteger(value)) {
      this.finish("literal", end, value);
    } else {
      // The parser refuses whatever is past 2^63, so a longer number need not be read exactly.
      this.finish("literal", end, value < 2 ** 64 ? narrow(BigInt(digits)) : 2n ** 64n);
    }
  }

  private checkWordAfterNumber(number: string, from: number): void {
    const span = { start: this.start, end: this.endOfWord(from) };
    const word = this.source.slice(from, span.end);
    if ((WORDS.get(word) ?? "literal") !== "literal") return;
    const hint =
      number.endsWith(".") && /^[a-z]{2}/.test(word)
        ? `To call a method on it, write (${number.slice(0, -1)}).${word}(…).`
        : "Write one such as 42, 1_000, 0x2A, 1.5 or 1e-3, and put text in quotes.";
    throw syntaxError(`${quoted(number + word)} is not a number. ${hint}`, span);
  }

  private punctuation(): void {
    const { source, start } = this;
    const first = source[start] as string;
    const second = this.codeAt(start + 1);
    let kind: TokenKind | undefined;
    if (second === 0x3d) kind = WITH_EQUALS.get(first);
    else if (second === 0x2a && first === "*") kind = "**";
    else if (second === 0x2f && first === "/") kind = "//";
    kind ??= SINGLES[source.charCodeAt(start)];
    if (!kind) throw strayCharacter(source, start);
    this.finish(kind, start + kind.length);
  }
}

const WITH_EQUALS = new Map<string, Double>([
  ["<", "<="],
  [">", ">="],
  ["=", "=="],
  ["!", "!="],
]);

const SINGLES: (Single | undefined)[] = [];
for (const single of "+-*/%<>()[],:.") SINGLES[single.charCodeAt(0)] = single as Single;
