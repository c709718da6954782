// What to write in place of an expression that is not quoted as its reader needs.
import type { Span } from "../../common/diagnostics.js";
import type { Expression } from "../../schema/model.js";
import { type Hole, REACH, type Setting } from "./holes.js";
import { isShell, LANGUAGES, type Language } from "./languages.js";

/** One expression of a field, and all that is round it. */
export interface Spot {
  readonly language: Language;
  /** The field's text. */
  readonly text: string;
  readonly hole: Hole;
  readonly setting: Setting;
  /** The holes of the same word or string, this one among them. */
  readonly neighbours: readonly Hole[];
}

export interface Advice {
  readonly sentence: string;
  /** The change that the sentence asks for, as a span of the field's text and its replacement. */
  readonly change?: Span & { readonly text: string };
}

export const sourceOf = ({ parsed }: Expression): string =>
  parsed?.expr.replace(/\s*\n\s*/g, " ") ?? "";

const closerOf = ({ opener }: Setting): string => opener.replace(/^[\w.]+/, "");

/** Whether the expression is all of its word, or all that its quotes hold. */
export function fillsExtent({ hole, setting, text }: Spot): boolean {
  const { extent, opener } = setting;
  if (!extent || isGlued(text, setting)) return false;
  return (
    extent.start + opener.length === hole.start &&
    hole.end + closerOf(setting).length === extent.end
  );
}

/** In PowerShell, what looks like two strings side by side is one with a quote in it. */
function isGlued(text: string, { extent, opener }: Setting): boolean {
  return Boolean(opener && extent && [text[extent.start - 1], text[extent.end]].includes(opener));
}

/**
 * With EXPR. `content` is the code for the text that the reader should get, and `quoted` the code
 * that quotes it.
 */
export function adviseRepr(spot: Spot, content: string, quoted?: string): Advice {
  const { language, hole, setting } = spot;
  const { opener, extent } = setting;
  const repr = `repr_${LANGUAGES[language].reprs[0]}`;
  const own = `{{ ${quoted ?? `${repr}(${content})`} }}`;
  if (extent && fillsExtent(spot)) {
    const sentence = opener ? `Write ${own}, without the quotes.` : `Write ${own}.`;
    return { sentence, change: { ...extent, text: own } };
  }
  if (language === "sh") {
    const text = opener + own + opener;
    const sentence = opener ? `Step outside the quotes for it: write ${text}.` : `Write ${own}.`;
    return { sentence, change: { ...hole, text } };
  }
  if (language === "pwsh" && opener === '"') {
    return { sentence: `Write $(${own}).`, change: { ...hole, text: `$(${own})` } };
  }
  // The others do not join a quoted piece to its neighbours, so all must be quoted as one.
  const pieces = piecesOf(spot)?.map((piece) => {
    if (typeof piece === "string") return JSON.stringify(piece);
    return `string(${piece === hole ? content : sourceOf(piece.expression)})`;
  });
  if (!pieces || !extent)
    return { sentence: `Make a value of its own from it first, with ${own}.` };
  const text = `{{ ${repr}(${pieces.join(" + ")}) }}`;
  const whole = opener ? "string, without the quotes" : isShell(language) ? "word" : "value";
  return { sentence: `Write ${text} for the whole ${whole}.`, change: { ...extent, text } };
}

/** The quotes that let the most through. Between single ones and in a raw string, `\` is plain. */
const BEST_QUOTES: Readonly<Record<Language, readonly [string, string]>> = {
  sh: ["'", "'"],
  cmd: ['"', '"'],
  pwsh: ["'", "'"],
  python: ['r"', '"'],
  javascript: ["String.raw`", "`"],
  json: ['"', '"'],
  yaml: ["'", "'"],
};

/** Without EXPR, quotes are the best that a template can do. */
export function adviseQuotes(spot: Spot): Advice {
  const { language, text, hole, setting } = spot;
  const [open, close] = BEST_QUOTES[language];
  const better = `With the EXPR extension, repr_${LANGUAGES[language].reprs[0]}() quotes any text.`;
  const pieces = language === "sh" ? [hole] : piecesOf(spot);
  const span = language === "sh" ? hole : setting.extent;
  const literal = pieces?.filter((piece) => typeof piece === "string").join("") ?? "";
  if (!pieces || !span || literal.includes(close)) {
    return { sentence: `Write it between ${open} and ${close}. ${better}` };
  }
  const inside = pieces.map((each) =>
    typeof each === "string" ? each : text.slice(each.start, each.end),
  );
  const quoted = open + inside.join("") + close;
  return { sentence: `Write ${quoted}. ${better}`, change: { ...span, text: quoted } };
}

/** What the word or string is made of, unless its plain text means more than it spells. */
function piecesOf({ language, text, setting, neighbours }: Spot): (string | Hole)[] | undefined {
  const { extent, opener } = setting;
  if (!extent || extent.end - extent.start > 2 * REACH || isGlued(text, setting)) return undefined;
  if (language === "python" && /[bf]/i.test(opener)) return undefined;
  const pieces: (string | Hole)[] = [];
  let offset = extent.start + opener.length;
  for (const hole of neighbours) {
    pieces.push(text.slice(offset, hole.start), hole);
    offset = hole.end;
  }
  pieces.push(text.slice(offset, extent.end - closerOf(setting).length));
  const special = isShell(language) ? /[$%`^\n]/ : /[\\\n]|''|\$\{/;
  const isPlain = pieces.every((piece) => typeof piece !== "string" || !special.test(piece));
  return isPlain ? pieces.filter((piece) => piece !== "") : undefined;
}
