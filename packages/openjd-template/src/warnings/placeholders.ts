// Placeholders in the syntax of other tools, which a template takes for plain text.
import type { Reporter } from "../common/diagnostics.js";
import { changeTo } from "../document/fixes.js";
import type { ScalarNode } from "../document/nodes.js";
import { placeInside } from "../document/positions.js";
import type { Scope } from "../evaluate/scope.js";
import type { Field } from "../schema/model.js";
import { holesOf, masked } from "./quoting/holes.js";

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
const ASSIGNED = new RegExp(String.raw`\b${GROUP}(?= {0,20}=| in )`, "g");
const JINJA =
  /\{%[-+]? {0,4}(?:if|for|set|raw|include|macro|block|with|end[a-z]+)\b|\{# [^\n]{0,200} #\}/;
/** A cheap test, since most fields have nothing to look at. */
const SUSPECT = /[$%#]|\{(?!\{) {0,4}\w|^\w+\.[\w.]+$/;

/** A field's text with its expressions blanked out, and where to report what is found in it. */
interface Search {
  readonly node: ScalarNode;
  readonly text: string;
  readonly scope: Scope;
  readonly reporter: Reporter;
}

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
  const hasSyntaxError = !holes.length && node.text.includes("{{");
  if (hasSyntaxError) return;
  const search = { node, text: masked(node.text, holes), scope, reporter };
  findSymbols(search);
  if (!isCode) findParameterNames(search);
  for (const { start } of holes) findDollarBefore(start, isCode, search);
  findJinjaTag(search);
}

function findSymbols(search: Search): void {
  const { text, scope } = search;
  if (LONE_SYMBOL.test(text) && scope.get(text)) warn(search, 0, text, text);
  // A PowerShell script may well have a $Job of its own.
  const assigned = new Set(text.match(ASSIGNED));
  for (const found of text.matchAll(OF_SYMBOLS)) {
    const dotted = nameIn(found);
    const symbol = scope.symbolOf(dotted) ?? (OUR_OWN.test(dotted) ? dotted : undefined);
    if (!symbol || assigned.has(dotted.split(".", 1)[0] ?? "")) continue;
    // In `$Param.Name.exr` the placeholder ends with the symbol.
    if (found[0] === `$${dotted}`) warn(search, found.index, `$${symbol}`, symbol);
    else warn(search, found.index, found[0], dotted);
  }
}

/** Finds `${Frame}`, where `Frame` is a parameter. */
function findParameterNames(search: Search): void {
  for (const found of search.text.matchAll(OF_WORDS)) {
    const name = nameIn(found);
    // Programs expand some such things by themselves: Houdini's $JOB, or a pattern's {frame}.
    if (!found[0].startsWith("$") || !/[a-z]/.test(name)) continue;
    const symbol = [`Task.Param.${name}`, `Param.${name}`].find((each) => search.scope.get(each));
    if (symbol) warn(search, found.index, found[0], symbol);
  }
}

/** Finds `${{ name }}`, which is how GitHub Actions write a placeholder. */
function findDollarBefore(start: number, isCode: boolean, { node, text, reporter }: Search): void {
  if (text[start - 1] !== "$" || /[\\$]/.test(text[start - 2] ?? "")) return;
  // Without that form's spaces, a script may mean to read the variable that the value names.
  if (isCode && node.text[start + "{{".length] !== " ") return;
  const message =
    "This $ stays in the text, in front of the value. A placeholder is {{ … }} alone.";
  const place = placeInside(node, start - 1, start);
  reporter.warn("plain-text", message, place, changeTo(node, "", start - 1, start));
}

function findJinjaTag({ node, text, reporter }: Search): void {
  const tag = JINJA.exec(text);
  if (!tag) return;
  const message =
    "A template has no Jinja tags, so this is plain text. With the EXPR extension, write {{ a if condition else b }} for a choice, {{ [f(x) for x in items].join(' ') }} for a loop, and `let` for a name.";
  reporter.warn("plain-text", message, placeInside(node, tag.index, tag.index + tag[0].length));
}

/** Each form has a group of its own, and only one of them has matched. */
const nameIn = (found: RegExpMatchArray): string => found.slice(1).join("");

function warn(
  { node, scope, reporter }: Search,
  start: number,
  written: string,
  symbol: string,
): void {
  if (!reporter.wants("plain-text")) return;
  const end = start + written.length;
  const meant = `{{ ${symbol} }}`;
  const fix = scope.symbolOf(symbol) ? changeTo(node, meant, start, end) : undefined;
  const message = `${written} is plain text, since a template replaces only what is inside {{ }}. Write ${meant}.`;
  reporter.warn("plain-text", message, placeInside(node, start, end), fix);
}
