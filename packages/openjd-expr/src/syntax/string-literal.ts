import { quoted } from "../common/errors.js";
import { unitAt } from "../text/code-points.js";
import { characterNamed, hasNameTable } from "./character-names.js";
import { syntaxError } from "./hints.js";

/** The quotes that open the literal at `start`: one or three. */
export function openingQuotes(source: string, start: number): string {
  const quote = source[start] as string;
  return source.charAt(start + 1) === quote && source.charAt(start + 2) === quote
    ? quote.repeat(3)
    : quote;
}

/**
 * The offset after the literal whose quotes are at `start`. If it is not closed, the offset at
 * which that became clear, negated.
 */
export function endOfString(source: string, start: number): number {
  const quotes = openingQuotes(source, start);
  const quote = quotes.charCodeAt(0);
  for (let at = start + quotes.length; at < source.length; at++) {
    const code = unitAt(source, at);
    if (code === 0x5c) at += source.startsWith("\r\n", at + 1) ? 2 : 1;
    else if (code === quote && (quotes.length === 1 || source.startsWith(quotes, at)))
      return at + quotes.length;
    else if ((code === 0x0a || code === 0x0d) && quotes.length === 1) return -at;
  }
  return -source.length;
}

const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\",
  "'": "'",
  '"': '"',
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\n": "",
  "\r": "",
};

const HEX_DIGITS: Readonly<Record<string, number>> = { x: 2, u: 4, U: 8 };

const ESCAPE_OR_CR =
  /\r\n?|\\(?:\r\n|[0-7]{1,3}|x[\da-fA-F]{0,2}|u[\da-fA-F]{0,4}|U[\da-fA-F]{0,8}|N\{[^}]*\}|.)/gs;

function isPlain(body: string): boolean {
  for (let at = 0; at < body.length; at++) {
    const code = unitAt(body, at);
    if (code === 0x5c || code === 0x0d) return false;
  }
  return true;
}

/** The value of the text between a literal's quotes, which begins at `offset` in the source. */
export function decodeString(body: string, offset: number, raw: boolean): string {
  if (isPlain(body)) return body;
  if (raw) return body.includes("\r") ? body.replace(/\r\n?/g, "\n") : body;
  return body.replace(ESCAPE_OR_CR, (text, index: number) =>
    text[0] === "\r" ? "\n" : decodeEscape(text, offset + index),
  );
}

function decodeEscape(text: string, start: number): string {
  const letter = text[1] as string;
  const refuse = (message: string): never => {
    throw syntaxError(message, { start, end: start + text.length });
  };
  const forBackslash = "For a plain backslash, write \\\\ or use r'…'.";
  if (letter >= "0" && letter <= "7") return String.fromCharCode(Number.parseInt(text.slice(1), 8));
  if (letter === "N") {
    if (text.length === 2) refuse(`\\N needs a name, as in \\N{BULLET}. ${forBackslash}`);
    if (!hasNameTable()) refuse('\\N{…} needs import "@org/openjd-expr/unicode-names" here.');
    const name = text.slice(3, -1);
    return characterNamed(name) ?? refuse(`No Unicode character is named ${quoted(name)}.`);
  }
  const digits = HEX_DIGITS[letter];
  if (digits === undefined) return SIMPLE_ESCAPES[letter] ?? text;
  if (text.length < digits + 2) refuse(`\\${letter} needs ${digits} hex digits. ${forBackslash}`);
  const code = Number.parseInt(text.slice(2), 16);
  if (code > 0x10ffff) refuse("The last character of Unicode is \\U0010FFFF.");
  if (code >= 0xd800 && code <= 0xdfff) {
    refuse(`${text} is half of a UTF-16 pair. Write the whole character, as in \\U0001F600.`);
  }
  return String.fromCodePoint(code);
}
