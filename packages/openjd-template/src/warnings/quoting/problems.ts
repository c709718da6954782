// Whether an expression is quoted as the reader of its field needs.
import type { WarningCode } from "../../common/warning-codes.js";
import { shorten } from "../../common/wording.js";
import {
  type Advice,
  adviseQuotes,
  adviseRepr,
  fillsExtent,
  type Spot,
  sourceOf,
} from "./advice.js";
import { type Content, isFree } from "./contents.js";
import { REACH } from "./holes.js";
import { isShell, LANGUAGES, type Repr } from "./languages.js";

export interface Problem {
  readonly code: WarningCode;
  readonly cause: string;
  readonly advice: Advice;
  /** Whether the author can hardly have meant anything but what the advice gives. */
  readonly isCertain: boolean;
}

const QUOTES_FOR: Readonly<Record<Repr, string>> = {
  sh: "a POSIX shell",
  cmd: "cmd.exe",
  pwsh: "PowerShell",
  py: "Python",
  json: "JSON",
};

export function problemWithExpr(spot: Spot, content: Content): Problem | undefined {
  const { language, setting } = spot;
  const { ingredients } = content;
  const type = String(content.type).replace(/^unresolved\[(.*)]$/, "$1");
  // A list prints as JSON, which these languages read as a list.
  if (type.startsWith("list") && !isShell(language) && setting.kind === "bare") return undefined;
  const reprs = ingredients.filter((each): each is Repr => each in QUOTES_FOR);
  if (ingredients.some(isFree)) return freeText(spot, type, reprs.length > 0);
  const foreign = reprs.find((repr) => !LANGUAGES[language].reprs.includes(repr));
  if (foreign) return foreignRepr(spot, foreign, ingredients.includes("was-free"));
  return reprs[0] && setting.kind === "quoted" ? reprInQuotes(spot, reprs[0]) : undefined;
}

function freeText(spot: Spot, type: string, isPartlyQuoted: boolean): Problem | undefined {
  if (type !== "path" && isAloneOnLine(spot)) return undefined;
  const source = sourceOf(spot.hole.expression);
  return {
    code: "unquoted-text",
    cause: `${shorten(source)} is free text, and ${effectOf(spot)}.`,
    advice: adviseRepr(spot, source),
    isCertain: !isPartlyQuoted && (type === "string" || type === "path") && !feedsShell(spot),
  };
}

function foreignRepr(spot: Spot, repr: Repr, wasFree: boolean): Problem | undefined {
  const { language, hole, setting } = spot;
  const isOtherShell = isShell(language) && isShell(repr === "py" ? "python" : repr);
  if (!wasFree && !isOtherShell) return undefined;
  // Inside a longer string, or as JSON, the quoted text is most likely meant for another program.
  const isMistaken = repr !== "json" && (setting.kind === "bare" || fillsExtent(spot));
  const argument = isMistaken ? argumentOfRepr(spot) : undefined;
  return {
    code: "wrong-quoting",
    cause: `repr_${repr} quotes for ${QUOTES_FOR[repr]}, but ${LANGUAGES[language].reader} reads this text.`,
    advice: adviseRepr(spot, argument ?? sourceOf(hole.expression)),
    isCertain: argument !== undefined,
  };
}

function reprInQuotes(spot: Spot, repr: Repr): Problem {
  const source = sourceOf(spot.hole.expression);
  const cause = `repr_${repr} brings its own quotes, which do not work inside others.`;
  // Text that a second shell or parser will read has to be quoted once for each.
  if (feedsShell(spot)) {
    const sentence = `Build the whole command in one expression, and put repr_${repr}() round that too, with no quotes.`;
    return { code: "wrong-quoting", cause, advice: { sentence }, isCertain: false };
  }
  const argument = argumentOfRepr(spot);
  const isParsedAgain = spot.language === "python" && repr === "json";
  const advice = isParsedAgain
    ? adviseRepr(spot, source)
    : adviseRepr(spot, argument ?? source, source);
  return {
    code: "wrong-quoting",
    cause,
    advice,
    isCertain: argument !== undefined && !isParsedAgain,
  };
}

/** `mayBeWindows` says whether a path could have backslashes. */
export function problemWithoutExpr(
  spot: Spot,
  { ingredients }: Content,
  mayBeWindows: boolean,
): Problem | undefined {
  const { language, hole, setting } = spot;
  const source = shorten(sourceOf(hole.expression));
  const isPath = ingredients.includes("path");
  const problem = (cause: string): Problem => ({
    code: "unquoted-text",
    cause,
    advice: adviseQuotes(spot),
    isCertain: isPath,
  });
  if (setting.kind === "quoted") {
    const takesEscapes =
      language === "yaml"
        ? setting.opener === '"'
        : /python|javascript/.test(language) && !/r/i.test(setting.opener);
    if (!isPath || !takesEscapes || !mayBeWindows) return undefined;
    return problem(
      `${source} is a path, and between these quotes ${LANGUAGES[language].reader} takes a Windows path's backslashes for escapes.`,
    );
  }
  if (isPath) return problem(`${source} is a path with no quotes, and ${effectOf(spot)}.`);
  // In code, bare text is as often several arguments, or a number, as it is a mistake.
  const isValue = language === "yaml" && ingredients.includes("text") && !isAloneOnLine(spot);
  return isValue ? problem(`${source} is free text, and ${effectOf(spot)}.`) : undefined;
}

function effectOf({ language, setting: { opener } }: Spot): string {
  const { reader } = LANGUAGES[language];
  if (isShell(language)) {
    const quoted = opener === "'" || language === "cmd" ? "a quote" : "a quote or a $";
    return `${opener ? quoted : "a space or a quote"} in it would change what ${reader} runs`;
  }
  if (!opener && language !== "yaml") return `${reader} would not take it for a string`;
  if (!opener) return `a ": " or a " #" in it would change what ${reader} gets`;
  const hasEscapes = language === "yaml" ? opener === '"' : !/r/i.test(opener);
  return `a quote${hasEscapes ? " or a backslash" : ""} in it would change what ${reader} gets`;
}

/** Alone on its line, it is a piece of script that was asked for on purpose. */
function isAloneOnLine({ text, hole, setting }: Spot): boolean {
  const before = text.slice(Math.max(0, hole.start - REACH), hole.start);
  const after = text.slice(hole.end, hole.end + REACH);
  return (
    setting.kind === "bare" && /(?:^|\n)[ \t]*$/.test(before) && /^[ \t]*(?:\r?\n|$)/.test(after)
  );
}

/** Whether the string is a command for another shell, as in `bash -c "…"` or `ssh host "…"`. */
function feedsShell({ language, text, setting: { kind, extent } }: Spot): boolean {
  if (language !== "sh" || kind !== "quoted" || !extent) return false;
  const before = text.slice(Math.max(0, extent.start - REACH), extent.start);
  return /(?:sh(?: +-\w+)* +-\w*c|\beval|\btrap|\bssh\b.*) +$/.test(before);
}

/** The code inside an expression that is one call of a `repr_` function. */
function argumentOfRepr({ hole: { expression } }: Spot): string | undefined {
  const ast = expression.parsed?.ast;
  const isCall = ast?.kind === "call" && ast.name.startsWith("repr_");
  const isMethod = ast?.kind === "postfix" && ast.steps.at(-1)?.name.startsWith("repr_");
  const pattern = isCall ? /^repr_\w+\s*\((.*)\)$/s : /^(.*)\.repr_\w+\(\)$/s;
  return isCall || isMethod ? pattern.exec(sourceOf(expression))?.[1]?.trim() : undefined;
}
