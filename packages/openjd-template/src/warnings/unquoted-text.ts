import type { Reporter } from "../common/diagnostics.js";
import { shorten } from "../common/wording.js";
import { expressionsOf, placeOf } from "../schema/fields.js";
import type { Expression, Field } from "../schema/model.js";
import type { FreeText } from "./free-text.js";
import { findHoles, HOLE, type Hole, type Shell } from "./shell-scripts.js";

const READERS = { sh: "the shell", cmd: "cmd.exe", pwsh: "PowerShell" } as const;
/** How far to look for the ends of a word or a line, so that a long one costs no more. */
const REACH = 200;

const sourceOf = (expression: Expression | undefined): string =>
  expression?.parsed?.expr.replace(/\s*\n\s*/g, " ") ?? "";

/** Warns of each place where a script takes in free text without a `repr_` function. */
export function warnOfUnquotedText(
  field: Field,
  shell: Shell,
  freeText: FreeText,
  reporter: Reporter,
): void {
  const expressions = expressionsOf(field);
  if (!expressions.some((expression) => freeText.has(expression))) return;
  const text = field.parts
    .map((part) => (typeof part === "string" ? part.replaceAll(HOLE, " ") : HOLE))
    .join("");
  for (const [index, hole] of findHoles(text, shell).entries()) {
    if (!reporter.wants("unquoted-text")) return;
    const expression = expressions[index];
    if (!expression || hole.context === "inert" || !freeText.has(expression)) continue;
    const before = text.slice(Math.max(0, hole.offset - REACH), hole.offset);
    const after = text.slice(hole.offset + 1, hole.offset + REACH);
    // Alone on its line, it is a piece of script that was asked for on purpose.
    const isAlone = /(?:^|\n)[ \t]*$/.test(before) && /^[ \t]*(?:\r?\n|$)/.test(after);
    if (hole.context === "bare" && isAlone) continue;
    const fix = fixFor(shell, hole, before, after, (distance) =>
      sourceOf(expressions[index + distance]),
    );
    const danger =
      hole.context === "bare"
        ? "a space or a quote"
        : `a ${hole.context === "'" || shell === "cmd" ? "quote" : "quote or a $"}`;
    const message = `${shorten(sourceOf(expression))} is free text, and ${danger} in it would change what ${READERS[shell]} runs. ${fix}`;
    reporter.warn("unquoted-text", message, placeOf(expression));
  }
}

/** `sourceAt` gives the text of this expression, and of those a few holes before or after it. */
function fixFor(
  shell: Shell,
  { context, offset, opened }: Hole,
  before: string,
  after: string,
  sourceAt: (distance: number) => string,
): string {
  const quoted = (code: string): string => `{{ repr_${shell}(${code}) }}`;
  const own = quoted(sourceAt(0));
  const isBare = context === "bare";
  const head = isBare
    ? (/[^\s=;|&<>(),'"]*$/.exec(before)?.[0] ?? "")
    : before.slice(Math.max(0, before.length - (offset - opened - 1)));
  const tail = isBare
    ? (/^[^\s;|&<>(),'"]*/.exec(after)?.[0] ?? "")
    : (after.split(context, 1)[0] ?? "");
  if (!head && !tail) return isBare ? `Write ${own}.` : `Write ${own}, without the quotes.`;
  if (shell === "sh") {
    return isBare
      ? `Write ${own}.`
      : `Step outside the quotes for it: write ${context}${own}${context}.`;
  }
  if (shell === "pwsh" && context === '"') return `Write $(${own}).`;
  // These two do not join a quoted piece to its neighbours, so the whole word must be quoted as one.
  const word = head + HOLE + tail;
  if (/[$%`\n]/.test(word) || word.length >= REACH) {
    return `Make a value of its own from it first, with ${own}.`;
  }
  let distance = 1 - head.split(HOLE).length;
  const pieces = word
    .split(/(\0)/)
    .filter(Boolean)
    .map((piece) => (piece === HOLE ? `string(${sourceAt(distance++)})` : JSON.stringify(piece)));
  return `Write ${quoted(pieces.join(" + "))} for the whole ${isBare ? "word" : "string, without the quotes"}.`;
}
