import { type ParseOptions, rulesOf } from "../common/dialect.js";
import { requireText, type Span } from "../common/errors.js";
import type { Identifier } from "../syntax/tree.js";
import { closes, findLoops, type Loop, opens, type Token, tokenise } from "./tokens.js";

/** A place where an expression names a symbol or a loop variable. */
export interface NameUse {
  /** With its dots and any properties, but without a method that is called: `Param.File.stem`. */
  readonly name: string;
  /** From its first part through its last. */
  readonly span: Span;
  /** The words between the dots. */
  readonly parts: readonly Identifier[];
  /** If the first part is a loop variable, where its `for` names it. That place is a use too. */
  readonly loopVariable: Span | undefined;
}

/** The parser refuses deeper nesting, and looking further would take quadratic time. */
const MAX_LOOPS = 200;

/** The names in an expression, which may be half typed, in the order of the text. */
export function findNames(text: string, options?: ParseOptions): NameUse[] {
  requireText(text, "An expression");
  const { tokens } = tokenise(text, rulesOf(options?.dialect));
  const loops = findLoops(tokens);
  // The comprehensions round the current token, outermost first.
  const around: Loop[] = [];
  const uses: NameUse[] = [];
  for (const [at, { kind, within }] of tokens.entries()) {
    const opened = opens(kind) ? loops.get(at) : undefined;
    if (opened) around.push(opened);
    if (closes(kind) && loops.has(within)) around.pop();
    if (kind !== "name" || tokens[at - 1]?.kind === ".") continue;
    const parts = partsFrom(tokens, at);
    const [first, last] = [parts[0], parts.at(-1)];
    if (!first || !last) continue;
    const declared = declarationOf(tokens, at, around.slice(-MAX_LOOPS));
    uses.push({
      name: parts.map(({ name }) => name).join("."),
      span: { start: first.start, end: last.end },
      parts,
      loopVariable: declared && { start: declared.start, end: declared.end },
    });
  }
  return uses;
}

/** The dotted name that starts at a token, less a last word that is called. */
function partsFrom(tokens: readonly Token[], first: number): Identifier[] {
  const parts: Identifier[] = [];
  for (let at = first; tokens[at]?.kind === "name" && tokens[at + 1]?.kind !== "("; at += 2) {
    const { text, start, end } = tokens[at] as Token;
    parts.push({ name: text, start, end });
    if (tokens[at + 1]?.kind !== ".") break;
  }
  return parts;
}

/** A loop's variable is seen throughout its brackets, except in what it loops over. */
function declarationOf(
  tokens: readonly Token[],
  at: number,
  around: readonly Loop[],
): Token | undefined {
  const name = tokens[at]?.text;
  const loop = around.findLast(
    ({ variable, afterIterable }) =>
      tokens[variable]?.text === name && (at <= variable || at > afterIterable),
  );
  return loop && tokens[loop.variable];
}
