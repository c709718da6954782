// C0 and C1 controls but the tab, the marks that reorder or break a line as it is displayed, and
// lone surrogates, which stand for the bytes of a name that is not UTF-8.
const UNSAFE = /[^\P{Cc}\t]|[\p{Cs}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;
const NAMED: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r" };

const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** One line of text that a terminal will show and not obey: controls become escapes. */
export function visible(text: string): string {
  return text.replace(UNSAFE, (character) => NAMED[character] ?? unicodeEscape(character));
}

/** JSON on one line. It also escapes the controls that `JSON.stringify` leaves raw. */
export function jsonLine(value: unknown): string {
  return JSON.stringify(value).replace(UNSAFE, unicodeEscape);
}

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;

export type Style = keyof typeof STYLES;

export type Paint = (style: Style, text: string) => string;

/** Colours text if `stream` is a terminal that wants it. Pass text through `visible` first. */
export function painterFor(stream: { isTTY: boolean }): Paint {
  const colour = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return (style, text) => (colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
}
