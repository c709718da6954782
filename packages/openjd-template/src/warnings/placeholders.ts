// Placeholders in the syntax of other tools, which a template takes for plain text.
import type { Reporter } from "../common/diagnostics.js";
import type { ScalarNode } from "../document/nodes.js";
import { placeInside } from "../document/positions.js";
import type { Scope } from "../evaluate/scope.js";
import type { Field } from "../schema/model.js";
import { holesOf, masked } from "./quoting/holes.js";
import { replacement } from "./replacement.js";

const GROUP = "(?:Param|RawParam|Task|Env|Session|Job|Step)";
const DOTTED = String.raw`${GROUP}(?:\.\w{1,64}){1,3}`;
/** No other language is likely to have names that start like this. */
const OUR_OWN = /^(?:(?:Task\.)?(?:Raw)?Param|(?:Task|Env)\.File)\./;

/** `${name}`, `#{name}`, `{name}`, `$(name)`, `<%= name %>`, `%name%` and `$name`. */
function placeholdersOf(name: string): RegExp {
  const forms = [
    String.raw`[$#]?\{ {0,4}(${name}) {0,4}\}`,
    String.raw`\$\((${name})\)`,
    `<%= {0,4}(${name}) {0,4}%>`,
    `%(${name})%`,
    String.raw`\$(${name})`,
  ];
  return new RegExp(forms.join("|"), "g");
}

const OF_SYMBOLS = placeholdersOf(DOTTED);
const OF_WORDS = placeholdersOf(String.raw`\w{1,64}`);
const LONE_SYMBOL = new RegExp(`^${DOTTED}$`);
const JINJA =
  /\{%[-+]? {0,4}(?:if|for|set|raw|include|macro|block|with|end[a-z]+)\b|\{# [^\n]{0,200} #\}/;
/** A cheap test, since most fields have nothing to look at. */
const SUSPECT = /[$%#]|\{(?!\{) {0,4}\w|^\w+\.[\w.]+$/;

/** `isCode` says that a program will read the field, and may have variables of its own. */
export function warnOfPlaceholders(
  field: Field,
  scope: Scope,
  isCode: boolean,
  reporter: Reporter,
): void {
  const { node, form, parts } = field;
  const isSuspect = parts.some((part) => typeof part === "string" && SUSPECT.test(part));
  if (form !== "format-string" || !isSuspect || !reporter.wants("plain-text")) return;
  const holes = holesOf(field);
  if (!holes.length && node.text.includes("{{")) return;
  const text = masked(node.text, holes);
  const warn = (start: number, written: string, symbol: string): void =>
    warnOfPlaceholder(node, start, written, symbol, scope, reporter);

  if (LONE_SYMBOL.test(text) && scope.get(text)) warn(0, text, text);
  const ownVariables = new Set(text.match(/\b(?:Param|Task|Env|Session|Job|Step)(?= *=| in )/gi));
  for (const found of text.matchAll(OF_SYMBOLS)) {
    const dotted = found.slice(1).join("");
    const symbol = scope.symbolOf(dotted) ?? (OUR_OWN.test(dotted) ? dotted : undefined);
    if (!symbol || ownVariables.has(dotted.split(".", 1)[0] ?? "")) continue;
    // In `$Param.Name.exr` the placeholder ends with the symbol.
    const isOpenEnded = found[0] === `$${dotted}`;
    warn(found.index, isOpenEnded ? `$${symbol}` : found[0], isOpenEnded ? symbol : dotted);
  }
  for (const found of isCode ? [] : text.matchAll(OF_WORDS)) {
    const name = found.slice(1).join("");
    // Names in capitals are the variables that programs such as Houdini expand by themselves.
    const symbol = [`Task.Param.${name}`, `Param.${name}`].find((each) => scope.get(each));
    if (symbol && /[a-z]/.test(name) && found[0].startsWith("$"))
      warn(found.index, found[0], symbol);
  }

  for (const { start } of holes) {
    // In a script, $ before a replaced name can be meant to read the variable of that name.
    const isMeant =
      isCode &&
      !/^\{\{\s*repr_/.test(node.text.slice(start, start + 20)) &&
      node.text[start + 2] !== " ";
    if (text[start - 1] !== "$" || /[\\$]/.test(text[start - 2] ?? "") || isMeant) continue;
    const message =
      "This $ stays in the text, in front of the value. A placeholder is {{ … }} alone.";
    const place = placeInside(node, start - 1, start);
    reporter.warn(
      "plain-text",
      message,
      place,
      replacement(node, { start: start - 1, end: start }, ""),
    );
  }

  const tag = JINJA.exec(text);
  if (!tag) return;
  const message =
    "A template has no Jinja tags, so this is plain text. With the EXPR extension, write {{ a if condition else b }} for a choice, {{ [f(x) for x in items].join(' ') }} for a loop, and `let` for a name.";
  reporter.warn("plain-text", message, placeInside(node, tag.index, tag.index + tag[0].length));
}

function warnOfPlaceholder(
  node: ScalarNode,
  start: number,
  written: string,
  symbol: string,
  scope: Scope,
  reporter: Reporter,
): void {
  if (!reporter.wants("plain-text")) return;
  const end = start + written.length;
  const meant = `{{ ${symbol} }}`;
  const fix = scope.symbolOf(symbol) ? replacement(node, { start, end }, meant) : undefined;
  const message = `${written} is plain text, since a template replaces only what is inside {{ }}. Write ${meant}.`;
  reporter.warn("plain-text", message, placeInside(node, start, end), fix);
}
