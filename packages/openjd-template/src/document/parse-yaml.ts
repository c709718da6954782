import { Composer, type CST, type Document, Parser, type YAMLError } from "yaml";
import type { ReportError } from "../common/diagnostics.js";
import { LIMITS } from "../common/limits.js";
import type { Source } from "../common/source.js";
import { grouped } from "../common/wording.js";
import { type Lex, lenientLexemes, strictLexemes } from "./lexemes.js";

const OPTIONS = {
  schema: "core",
  intAsBigInt: true,
  resolveKnownTags: false,
  // Its check takes quadratic time, so duplicate keys are found when the tree is built.
  uniqueKeys: false,
  // The core schema takes `!!float` only before a number with a point or an exponent.
  customTags: [
    { tag: "tag:yaml.org,2002:float", test: /^[-+]?\d+$/, default: false, resolve: Number },
  ],
} satisfies ConstructorParameters<typeof Composer>[0];

/** What a line with a syntax error may hold that explains it better than the parser does. */
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^ *(\t)/, "YAML cannot be indented with tabs. Indent this line with spaces."],
  [
    /^[ -]*(?:[\w$]+:)?([\u00a0\u3000])/,
    "This is a no-break or wide space, which YAML reads as text. Type an ordinary space.",
  ],
  [
    /^[ -]*(?:[\w$]+: +)?(\{\{)/,
    "YAML reads a value that starts with {{ as a mapping. Put the whole value in quotes.",
  ],
  [/^\s*(\/[/*])/, "A comment in YAML starts with #, and JSON has none."],
  [/^(```)/, "This is the fence of a Markdown code block. Delete this line and the closing one."],
];
const COLON = 'Check the indentation here, or put quotes round a value that holds ": ".';
const ADVICE: Partial<Record<YAMLError["code"], string>> = {
  BAD_DQ_ESCAPE: "Inside double quotes write a backslash as \\\\, or use single quotes.",
  BLOCK_AS_IMPLICIT_KEY: COLON,
  MULTILINE_IMPLICIT_KEY: COLON,
  TAG_RESOLVE_FAILED: "Put quotes round text that starts with !.",
};

/**
 * Parses YAML 1.2, and so JSON, within the limits. After a syntax error, `isSound` is false and
 * the document is the parser's best guess.
 */
export function parseYaml(
  source: Source,
  report: ReportError,
): { document: Document.Parsed; isSound: boolean } | undefined {
  const strict = compose(source, report, strictLexemes);
  if (!strict) return undefined;
  const isUnderindented = strict.document.errors.some(({ code, message }) => {
    return code === "BAD_INDENT" && message.startsWith("Flow");
  });
  // If this fails too, a bracket is more likely unclosed, which the strict reading shows best.
  const lenient = isUnderindented ? compose(source, () => {}, lenientLexemes) : undefined;
  const { document, second, error } = lenient && !lenient.error ? lenient : strict;
  if (error) {
    reportSyntaxError(source, error, report);
  } else if (second?.contents && second.contents.range[0] < second.contents.range[1]) {
    const message = "A second YAML document starts here. Give each document a file of its own.";
    report("yaml-syntax", message, source.place(second.range[0]));
  }
  return { document, isSound: !error };
}

interface Composed {
  readonly document: Document.Parsed;
  readonly second: Document.Parsed | undefined;
  readonly error: YAMLError | undefined;
}

function compose(source: Source, report: ReportError, lex: Lex): Composed | undefined {
  const tokens = tokenize(source, report, lex);
  if (!tokens) return undefined;
  const [document, second] = createComposer().compose(tokens, true, source.text.length);
  if (!document) return undefined;
  // Whatever follows the first syntax error is most often its echo.
  const error = [...document.errors, ...document.warnings]
    .filter(({ name, code }) => name !== "YAMLWarning" || code === "TAG_RESOLVE_FAILED")
    .reduce<YAMLError | undefined>((a, b) => (a && a.pos[0] <= b.pos[0] ? a : b), undefined);
  return { document, second, error };
}

/** The library makes an `Error` for every fault, which for a million of them exhausts the heap. */
function createComposer(): Composer {
  const composer = new Composer(OPTIONS);
  const record: (...fault: unknown[]) => void = Reflect.get(composer, "onError");
  let count = 0;
  return Object.assign(composer, {
    onError(...fault: unknown[]): void {
      if (count++ < 100) record(...fault);
    },
  });
}

/** Feeds the parser by hand, so as to stop as soon as the text proves too large or too deep. */
function tokenize(source: Source, report: ReportError, lex: Lex): CST.Token[] | undefined {
  const refuse = (code: string, message: string, offset: number): undefined => {
    report(code, message, source.place(Math.min(offset, source.text.length)));
  };
  if (source.text.length > LIMITS.characters) {
    const limit = grouped(LIMITS.characters);
    return refuse("document-too-large", `The text is longer than ${limit} characters.`, 0);
  }
  // YAML counts a lone CR as a line break, which the lexer does not.
  const text = source.text.replace(/\r(?!\n)/g, "\n");
  if (text.split("\n", LIMITS.lines + 1).length > LIMITS.lines) {
    return refuse(
      "document-too-large",
      `The text has more than ${grouped(LIMITS.lines)} lines.`,
      0,
    );
  }
  // The lexer uses some of these as marks of its own, and YAML allows none of them.
  const control = source.text.search(/[^\P{Cc}\t\n\r\x7f-\x9f]/u);
  if (control >= 0) {
    const hex = source.text.charCodeAt(control).toString(16).padStart(4, "0");
    const message = `A control character cannot stand in the text. Delete it, or write \\u${hex} inside double quotes.`;
    return refuse("yaml-syntax", message, control);
  }
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  let count = 0;
  for (const lexeme of lex(text)) {
    for (const token of parser.next(lexeme)) tokens.push(token);
    if (++count > LIMITS.tokens) {
      const message = `The text has more than ${grouped(LIMITS.tokens)} YAML tokens.`;
      return refuse("document-too-large", message, parser.offset);
    }
    // The stack also holds the document and the scalar in hand.
    if (parser.stack.length > LIMITS.nesting + 2) {
      return refuse("document-too-deep", TOO_DEEP, parser.offset);
    }
    // The rest would be one error a token.
    if (tokens.at(-1)?.type === "error") break;
  }
  return [...tokens, ...parser.end()];
}

export const TOO_DEEP = `Lists and mappings are nested more than ${LIMITS.nesting} deep.`;

function reportSyntaxError(source: Source, error: YAMLError, report: ReportError): void {
  const { text } = source;
  const start = Math.min(error.pos[0], text.length);
  const lineStart = start && text.lastIndexOf("\n", start - 1) + 1;
  const line =
    text.slice(lineStart, Math.min(start, lineStart + 800) + 200).split("\n", 1)[0] ?? "";
  for (const [pattern, message] of CAUSES) {
    const [found, fault = ""] = pattern.exec(line) ?? [];
    // JSON may be indented with anything.
    if (found === undefined || (fault === "\t" && /^\s*[{[]/.test(text))) continue;
    const end = lineStart + found.length;
    report("yaml-syntax", message, source.place(end - fault.length, end));
    return;
  }
  const cause = error.message.slice(0, 160).replace(/\s+/g, " ");
  const message = `This is not valid YAML or JSON. ${cause}. ${ADVICE[error.code] ?? ""}`;
  const end = Math.max(start, Math.min(error.pos[1], text.length));
  report("yaml-syntax", message.trimEnd(), source.place(start, end));
}
