// Finds the strings and comments of Python and JavaScript.
import { endOfHole, HOLE, INERT, type Settings, setAll } from "./holes.js";

/** A hole, a comment, or the start of a string with its quote as the first group. */
const TOKENS = {
  python: /\0|#[^\n]*|(?:\b[rbfu]{1,2})?("""|'''|"|')/gi,
  javascript: /\0|\/\/[^\n]*|\/\*.*?(?:\*\/|$)|(?:\bString\.raw)?(["'`])/gs,
} as const;

export function scanCode(text: string, language: keyof typeof TOKENS): Settings {
  const settings: Settings = new Map();
  const tokens = new RegExp(TOKENS[language]);
  for (let found = tokens.exec(text); found; found = tokens.exec(text)) {
    const [token, quote] = found;
    const start = found.index;
    if (token === HOLE) {
      const extent = { start, end: endOfHole(text, start) };
      settings.set(start, { kind: "bare", opener: "", extent });
    } else if (quote) {
      const { end, isClosed } = endOfString(text, tokens.lastIndex, quote);
      const extent = { start, end };
      // A quote that nothing closes is most often part of a regular expression.
      const setting = isClosed ? ({ kind: "quoted", opener: token, extent } as const) : INERT;
      setAll(settings, text, extent, setting);
      tokens.lastIndex = end;
    } else {
      setAll(settings, text, { start, end: tokens.lastIndex }, INERT);
    }
  }
  return settings;
}

function endOfString(
  text: string,
  from: number,
  quote: string,
): { end: number; isClosed: boolean } {
  const endsWithLine = quote === "'" || quote === '"';
  for (let offset = from; offset < text.length; offset++) {
    if (text[offset] === "\\") offset++;
    else if (text.startsWith(quote, offset)) return { end: offset + quote.length, isClosed: true };
    else if (endsWithLine && text[offset] === "\n") return { end: offset, isClosed: false };
  }
  return { end: text.length, isClosed: false };
}
